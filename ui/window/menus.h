#pragma once

#include <QAction>
#include <QCoreApplication>

#include <functional>
#include <map>

class QMainWindow;

namespace dynpert::ui {

/// A run of actions between two separators of a menu or of the toolbar.
enum class Group {
    FileOpen,
    FileSave,
    FileExchange, ///< imports and exports
    FileClose,
    EditHistory,
    EditNetwork,
    ViewCanvas,
    ViewTabs,
    ViewWindow,
    Network,
    PlanModel,
    PlanGoals,
    PlanBaseline,
    PlanToday,
    PlanMethod,
    Examples,
    ExampleRecords,
    Help,
    ToolFile,
    ToolHistory,
    ToolCanvas,
    ToolPlan,
    ToolModel,
};

/// A window's menu bar and toolbar.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Menus)

public:
    explicit Menus(QMainWindow& window);

    /// Each puts its actions at the end of `group`. A null action is a separator.
    QAction* add(Group group, QAction* action);
    void add(Group group, const QList<QAction*>& actions);

    /// Puts `choices`, of which one is checked, side by side into a group of the toolbar, after `title`.
    void addSwitch(Group group, const QString& title, const QList<QAction*>& choices);

    struct Command {
        QString name; ///< the object name
        QString text;
        QKeySequence keys;
        QString icon;
    };
    QAction* add(Group group, const Command& command, const std::function<void()>& run);

private:
    void divide(QWidget* holder, std::initializer_list<Group> groups);

    QMainWindow& m_window;
    std::map<Group, QAction*> m_ends; ///< the separator after each group, owned by its menu or toolbar
};

} // namespace dynpert::ui
