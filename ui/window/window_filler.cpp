#include "ui/window/window_filler.h"

#include "ui/widgets/theme/icons.h"

#include <QAction>
#include <QDockWidget>
#include <QMainWindow>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace dynpert::ui {

WindowFiller::WindowFiller(QMainWindow& window, QSplitter& splitter)
    : QObject(&splitter), m_window(window), m_splitter(splitter)
{
}

QAction* WindowFiller::addCommand(QTabWidget& pane, const QString& name, const QString& text,
                                  const QKeySequence& keys)
{
    auto* command = new QAction(text, &pane);
    command->setObjectName(name);
    command->setShortcut(keys);
    command->setCheckable(true);
    connect(command, &QAction::triggered, this, [this, &pane](bool fills) {
        restore();
        if (fills)
            fillWith(pane);
    });
    connect(&pane, &QTabWidget::tabBarDoubleClicked, command, &QAction::trigger);
    m_commands.append(command);
    updateCommands();
    return command;
}

void WindowFiller::fillWith(QTabWidget& pane)
{
    m_filling = &pane;
    m_usualDocks = m_window.saveState();
    m_usualSplit = m_splitter.saveState();
    if (!pane.isAncestorOf(m_window.focusWidget()))
        pane.tabBar()->setFocus();
    for (QDockWidget* dock : m_window.findChildren<QDockWidget*>(Qt::FindDirectChildrenOnly))
        dock->hide();
    for (int index = 0; index < m_splitter.count(); ++index)
        m_splitter.widget(index)->setVisible(m_splitter.widget(index) == &pane);
    updateCommands();
}

void WindowFiller::restore()
{
    if (!m_filling)
        return;
    m_filling = nullptr;
    for (int index = 0; index < m_splitter.count(); ++index)
        m_splitter.widget(index)->show();
    m_window.restoreState(m_usualDocks);
    m_splitter.restoreState(m_usualSplit);
    updateCommands();
}

void WindowFiller::updateCommands()
{
    for (QAction* command : std::as_const(m_commands)) {
        const bool fills = command->parent() == m_filling;
        const QString keys = command->shortcut().toString(QKeySequence::NativeText);
        command->setChecked(fills);
        command->setIcon(icon(fills ? QStringLiteral("collapse") : QStringLiteral("expand")));
        command->setToolTip(fills ? tr("Bring the other views back (%1)").arg(keys)
                                  : tr("Let this view fill the window (%1)").arg(keys));
    }
}

} // namespace dynpert::ui
