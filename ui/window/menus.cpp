#include "ui/window/menus.h"

#include "ui/widgets/notices/tone_label.h"
#include "ui/widgets/theme/icons.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace dynpert::ui {
namespace {

QAction* separatorFor(QWidget* holder)
{
    auto* separator = new QAction(holder);
    separator->setSeparator(true);
    return separator;
}

/// Keeps plain keys for an open menu, where they choose an item. The canvas has them as shortcuts, which
/// would come first.
class MenuKeys final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::ShortcutOverride ||
            !(qobject_cast<QMenu*>(watched) || qobject_cast<QMenuBar*>(watched)))
            return false;
        if (static_cast<QKeyEvent*>(event)->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier))
            return false;
        event->accept();
        return true;
    }
};

} // namespace

Menus::Menus(QMainWindow& window) : m_window(window)
{
    qApp->installEventFilter(new MenuKeys(&window));
    QMenuBar* bar = window.menuBar();
    divide(bar->addMenu(tr("&File")),
           {Group::FileOpen, Group::FileSave, Group::FileExchange, Group::FileClose});
    divide(bar->addMenu(tr("&Edit")), {Group::EditHistory, Group::EditNetwork});
    divide(bar->addMenu(tr("&View")), {Group::ViewCanvas, Group::ViewTabs, Group::ViewWindow});
    divide(bar->addMenu(tr("&Network")), {Group::Network});
    divide(bar->addMenu(tr("&Plan")),
           {Group::PlanModel, Group::PlanGoals, Group::PlanBaseline, Group::PlanToday, Group::PlanMethod});
    divide(bar->addMenu(tr("E&xamples")), {Group::Examples, Group::ExampleRecords});
    divide(bar->addMenu(tr("&Help")), {Group::Help});

    QToolBar* tools = window.addToolBar(tr("Toolbar"));
    tools->setObjectName("toolBar");
    tools->setMovable(false);
    tools->toggleViewAction()->setVisible(false);
    divide(tools,
           {Group::ToolFile, Group::ToolHistory, Group::ToolCanvas, Group::ToolPlan, Group::ToolModel});
}

void Menus::divide(QWidget* holder, std::initializer_list<Group> groups)
{
    for (const Group group : groups) {
        m_ends[group] = separatorFor(holder);
        holder->addAction(m_ends[group]);
    }
    holder->actions().constLast()->setVisible(false);
}

QAction* Menus::add(Group group, QAction* action)
{
    QAction* end = m_ends.at(group);
    auto* holder = static_cast<QWidget*>(end->parent());
    holder->insertAction(end, action ? action : separatorFor(holder));
    // Everybody knows the icons for files and undo; ours need their words.
    if (action && (group == Group::ToolCanvas || group == Group::ToolPlan)) {
        if (auto* button =
                qobject_cast<QToolButton*>(static_cast<QToolBar*>(holder)->widgetForAction(action)))
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    return action;
}

void Menus::add(Group group, const QList<QAction*>& actions)
{
    for (QAction* action : actions)
        add(group, action);
}

void Menus::addSwitch(Group group, const QString& title, const QList<QAction*>& choices)
{
    QAction* end = m_ends.at(group);
    auto* label = new ToneLabel(&Theme::faintText);
    label->setText(title);
    label->setMargin(4);
    static_cast<QToolBar*>(end->parent())->insertWidget(end, label);
    add(group, choices);
}

QAction* Menus::add(Group group, const Command& command, const std::function<void()>& run)
{
    auto* action = new QAction(command.text, &m_window);
    action->setObjectName(command.name);
    action->setShortcut(command.keys);
    if (!command.icon.isEmpty())
        action->setIcon(icon(command.icon));
    QObject::connect(action, &QAction::triggered, &m_window, run);
    return add(group, action);
}

} // namespace dynpert::ui
