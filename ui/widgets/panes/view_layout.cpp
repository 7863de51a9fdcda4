#include "ui/widgets/panes/view_layout.h"

#include "ui/widgets/theme/icons.h"

#include <QAction>
#include <QCoreApplication>
#include <QLabel>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>

namespace dynpert::ui {

QVBoxLayout* stackIn(QWidget& view, std::initializer_list<QWidget*> parts)
{
    auto* layout = new QVBoxLayout(&view);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* part : parts)
        layout->addWidget(part);
    layout->setStretch(layout->count() - 1, 1);
    return layout;
}

QWidget* stacked(std::initializer_list<QWidget*> parts)
{
    auto* stack = new QWidget;
    stackIn(*stack, parts);
    return stack;
}

QWidget* controlRow(std::initializer_list<QWidget*> controls, QWidget* stretched)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(6, 2, 4, 2);
    layout->setSpacing(10);
    for (QWidget* control : controls)
        layout->addWidget(control, control == stretched ? 1 : 0);
    return row;
}

QLabel* remarkLabel(const QString& objectName)
{
    auto* label = new QLabel;
    label->setObjectName(objectName);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QSplitter* sideBySide(QWidget* leading, QWidget* trailing, double leadingShare)
{
    auto* splitter = new QSplitter;
    splitter->addWidget(leading);
    splitter->addWidget(trailing);
    splitter->setChildrenCollapsible(false);
    // The splitter scales its sizes down to its width, and keeps their ratio.
    constexpr int widerThanAnyScreen = 10'000;
    splitter->setSizes(
        {qRound(widerThanAnyScreen * leadingShare), qRound(widerThanAnyScreen * (1 - leadingShare))});
    return splitter;
}

void setCornerButton(QTabWidget& tabs, QWidget* button)
{
    QWidget* corner = stacked({button});
    corner->setContentsMargins(4, 0, 4, 2);
    tabs.setCornerWidget(corner);
}

void addZoomActions(QWidget& view, const std::function<void(double)>& zoom, const std::function<void()>& fit)
{
    const auto add = [&](const QString& name, const QString& text, const QList<QKeySequence>& keys,
                         const std::function<void()>& run) {
        QAction* action = view.addAction(icon(name), text);
        action->setObjectName(view.objectName() + u'-' + name);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        QObject::connect(action, &QAction::triggered, &view, run);
    };
    constexpr double zoomPerStep = 1.4;
    add(QStringLiteral("zoom-in"), QCoreApplication::translate("dynpert::ui::Zoom", "Zoom in"),
        {Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn}, [zoom] { zoom(zoomPerStep); });
    add(QStringLiteral("zoom-out"), QCoreApplication::translate("dynpert::ui::Zoom", "Zoom out"),
        {Qt::Key_Minus, QKeySequence::ZoomOut}, [zoom] { zoom(1 / zoomPerStep); });
    add(QStringLiteral("fit"), QCoreApplication::translate("dynpert::ui::Zoom", "Show all"), {Qt::Key_0},
        fit);
    view.setContextMenuPolicy(Qt::ActionsContextMenu);
}

QWidget* actionButtons(const QWidget& view)
{
    auto* buttons = new QWidget;
    auto* layout = new QHBoxLayout(buttons);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QAction* action : view.actions()) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setObjectName(action->objectName() + QStringLiteral("-button"));
        button->setAccessibleName(action->text());
        button->setAutoRaise(true);
        layout->addWidget(button);
    }
    return buttons;
}

} // namespace dynpert::ui
