#include "ui/editor/canvas/actions.h"

#include "ui/widgets/theme/icons.h"

#include <QAction>
#include <QWidget>

namespace dynpert::ui::canvas {

Actions::Actions(QWidget& view)
{
    using Keys = QList<QKeySequence>;
    const auto make = [&](const char* name, const QString& text, const Keys& keys,
                          const char* picture = nullptr) {
        QAction* action = view.addAction(text);
        action->setObjectName(QLatin1String(name));
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setShortcutVisibleInContextMenu(true);
        if (picture)
            action->setIcon(icon(QLatin1String(picture)));
        return action;
    };
    const auto standard = [](QKeySequence::StandardKey key) { return QKeySequence::keyBindings(key); };

    add = make("addActivity", tr("&Add Activity"), {Qt::CTRL | Qt::Key_I}, "add");
    addSuccessor = make("addSuccessor", tr("Add &Successor"), {Qt::Key_S});
    addPredecessor = make("addPredecessor", tr("Add &Predecessor"), {Qt::Key_P});
    addParallel = make("addParallel", tr("Add Parallel &Branch"), {Qt::Key_B});
    insert = make("insertActivity", tr("&Insert Activity into Link"), {Qt::Key_I});
    linkTo = make("linkTo", tr("&Link To…"), {Qt::Key_L});
    nextLink = make("nextLink", tr("Select &Next Link"), {Qt::Key_N});
    rename = make("renameActivity", tr("Rena&me"), {Qt::Key_F2, Qt::Key_Return, Qt::Key_Enter});
    remove = make("deleteSelection", tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace}, "delete");
    const QKeySequence shiftDelete(Qt::SHIFT | Qt::Key_Delete);
    bridge = make("deleteAndBridge", tr("Delete and Brid&ge the Gap"),
                  {Qt::CTRL | Qt::Key_Delete, shiftDelete, Qt::CTRL | Qt::Key_Backspace});
    bridge->setStatusTip(tr("Deletes the activities, and links their predecessors to their successors"));
    // Shift+Delete is an old key for Cut too, and a key with two commands would run neither.
    Keys cutKeys = standard(QKeySequence::Cut);
    cutKeys.removeAll(shiftDelete);
    cut = make("cutActivities", tr("Cu&t"), cutKeys, "cut");
    copy = make("copyActivities", tr("&Copy"), standard(QKeySequence::Copy), "copy");
    paste = make("pasteActivities", tr("&Paste"), standard(QKeySequence::Paste), "paste");
    duplicate = make("duplicateActivities", tr("Duplicat&e"), {Qt::CTRL | Qt::Key_D});
    selectAll = make("selectAllActivities", tr("Se&lect All"), standard(QKeySequence::SelectAll));
    find = make("findActivity", tr("&Find Activity…"), standard(QKeySequence::Find), "find");
    arrange = make("arrange", tr("A&rrange"), {Qt::CTRL | Qt::Key_L}, "arrange");
    arrange->setStatusTip(tr("Lays the network out from left to right"));
    snap = make("snapToGrid", tr("Snap to &Grid"), {}, "grid");
    snap->setCheckable(true);
    snap->setChecked(true);
    zoomIn = make("zoomIn", tr("Zoom &In"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal, Qt::Key_Plus},
                  "zoom-in");
    zoomOut = make("zoomOut", tr("Zoom &Out"), {Qt::CTRL | Qt::Key_Minus, Qt::Key_Minus}, "zoom-out");
    actualSize = make("actualSize", tr("Actual Si&ze"), {Qt::CTRL | Qt::Key_1});
    fit = make("fitNetwork", tr("Fit to &Window"), {Qt::CTRL | Qt::Key_0, Qt::Key_Home}, "fit");
    fitSelection = make("fitSelection", tr("Fit &Selection"), {Qt::Key_F});
    criticalPaths = make("criticalPaths", tr("&Critical Paths"), {Qt::Key_C}, "critical");
    criticalPaths->setStatusTip(tr("Lights the paths that most often decide when a project ends"));
    criticalPaths->setCheckable(true);
    hideRest = make("hideRest", tr("&Hide All but Critical Paths"), {Qt::Key_H});
    hideRest->setCheckable(true);
    for (QAction* action : {add, find, arrange})
        action->setShortcutContext(Qt::WindowShortcut);
}

void Actions::enableFor(std::size_t activities, std::size_t selectedActivities,
                        std::size_t selectedLinks) const
{
    const auto enable = [](std::initializer_list<QAction*> actions, bool enabled) {
        for (QAction* action : actions)
            action->setEnabled(enabled);
    };
    enable({selectAll, find, arrange, fit}, activities > 0);
    enable({addSuccessor, addPredecessor, linkTo, bridge, cut, copy, duplicate}, selectedActivities > 0);
    enable({addParallel, rename}, selectedActivities == 1);
    enable({remove, fitSelection}, selectedActivities + selectedLinks > 0);
    enable({nextLink}, selectedActivities + selectedLinks == 1);
    enable({insert}, selectedLinks == 1);
}

} // namespace dynpert::ui::canvas
