#include "ui/window/contents.h"

#include "ui/editor/canvas/network_view.h"
#include "ui/editor/forms/activity_form.h"
#include "ui/editor/forms/project_form.h"
#include "ui/editor/problems/problems_list.h"
#include "ui/editor/table/entry_table.h"
#include "ui/views/arcs/arc_view.h"
#include "ui/views/completion/completion_view.h"
#include "ui/views/goals/goal_panel.h"
#include "ui/views/insight/tradeoffs_view.h"
#include "ui/views/insight/what_if_view.h"
#include "ui/views/reallocation/reallocation_view.h"
#include "ui/views/simulation/model_comparison.h"
#include "ui/views/simulation/model_switch.h"
#include "ui/views/states/states_view.h"
#include "ui/views/stations/stations_view.h"
#include "ui/views/today/today_view.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/icons.h"
#include "ui/window/appearance.h"
#include "ui/window/export_actions.h"
#include "ui/window/file_actions.h"
#include "ui/window/help_actions.h"
#include "ui/window/import_actions.h"
#include "ui/window/language/language_menu.h"
#include "ui/window/main_window.h"
#include "ui/window/method_menu.h"
#include "ui/window/shop_bar.h"
#include "ui/window/status_bar.h"
#include "ui/window/today_actions.h"

#include <QMenu>

namespace dynpert::ui {
namespace {

void addHistoryActions(MainWindow& window)
{
    const QUndoStack& history = window.document().undoStack();
    const auto offer = [&](QAction* action, const QString& name, const QList<QKeySequence>& keys) {
        action->setObjectName(name);
        action->setIcon(icon(name));
        action->setShortcuts(keys);
        window.menus().add(Group::EditHistory, action);
        window.menus().add(Group::ToolHistory, action);
    };
    offer(history.createUndoAction(&window), "undo", {Qt::CTRL | Qt::Key_Z});
    offer(history.createRedoAction(&window), "redo",
          {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
}

void addEditors(MainWindow& window)
{
    auto* network = window.addView<NetworkView>(Area::Editors, "network", MainWindow::tr("Network"));
    window.menus().add(Group::EditNetwork, network->editActions());
    window.menus().add(Group::Network, network->networkActions());
    window.menus().add(Group::ViewCanvas, network->viewActions());
    window.menus().add(Group::ToolCanvas, network->toolActions());
    QObject::connect(network, &NetworkView::wantsToBeSeen, &window,
                     [&window, network] { window.workspace().reveal(network); });
    network->setFocus();
    window.addView<EntryTable>(Area::Editors, "activities", MainWindow::tr("Activities"));
}

/// The canvas lights its critical paths by whichever job simulates the document's allocation.
void feedCriticalPaths(NetworkView& network, ModelComparison& comparison, const Results& results)
{
    const auto feed = [&network, &comparison] {
        const bool isComing =
            comparison.simulates() ? comparison.isDue() : comparison.simulation().isRunning();
        network.followSimulation(comparison.simulation(), isComing);
    };
    QObject::connect(&comparison.job(), &JobBase::changed, &network, feed);
    QObject::connect(&results.current(), &JobBase::changed, &network, feed);
    QObject::connect(&network, &NetworkView::simulationWanted, &comparison, [&comparison] {
        if (comparison.precision() == 0)
            comparison.setPrecision(usualPrecision);
    });
    feed();
}

void addResultViews(MainWindow& window)
{
    Workspace& workspace = window.workspace();
    auto* comparison = new ModelComparison(window.document(), window.results(), &workspace);
    feedCriticalPaths(*workspace.findChild<NetworkView*>(), *comparison, window.results());
    window.addView<CompletionView>(Area::Results, "completion", MainWindow::tr("Completion time"))
        ->addComparison(*comparison);
    window.addView<ArcView>(Area::Results, "arcs", MainWindow::tr("AoA network"));
    window.addView<StatesView>(Area::Results, "states", MainWindow::tr("States"));
    workspace.add(Area::Results, new StationsView(window.document(), window.results(), *comparison),
                  "stations", MainWindow::tr("Stations"));
    window.addView<TradeoffsView>(Area::Results, "tradeoffs", MainWindow::tr("Trade-offs"));
    window.addView<WhatIfView>(Area::Results, "whatIf", MainWindow::tr("What if"));
    window.addView<ReallocationView>(Area::Results, "reallocation", MainWindow::tr("Reallocation"));
}

/// Its tab is there only while the project has rows for it, or the user has asked for it.
EntryTable* addShopTable(MainWindow& window, Owner owner, const QString& name, const QString& title)
{
    Workspace& workspace = window.workspace();
    Document& document = window.document();
    auto* table = new EntryTable(document, window.results(), owner);
    workspace.add(Area::Editors, table, name, title);
    const auto follow = [&workspace, &document, table, owner] {
        workspace.setTabWanted(table, rowCountOf(owner, document.project()) > 0);
    };
    QObject::connect(&document, &Document::changed, table, follow);
    follow();
    return table;
}

void addPanels(MainWindow& window)
{
    EntryTable* teams = addShopTable(window, Owner::Team, "teams", MainWindow::tr("Teams"));
    EntryTable* kinds = addShopTable(window, Owner::Kind, "kinds", MainWindow::tr("Kinds"));
    window.workspace().setEditorsCorner(new ShopBar(window.document()));
    auto* project = window.addView<ProjectForm>(Area::Left, "project", MainWindow::tr("Project"));
    auto* activity = window.addView<ActivityForm>(Area::Left, "activity", MainWindow::tr("Activity"));
    auto* problems = window.addView<ProblemsList>(Area::Left, "problems", MainWindow::tr("Problems"));
    auto* goals = window.addView<GoalPanel>(Area::Right, "goals", MainWindow::tr("Goals"));
    window.menus().add(Group::PlanGoals, goals->suggestActions());
    window.menus().add(Group::PlanGoals, goals->applyAction());
    window.menus().add(Group::PlanBaseline, {goals->pinAction(), goals->unpinAction()});
    window.menus().add(Group::ToolPlan, goals->pinAction());

    Workspace& workspace = window.workspace();
    const Document* document = &window.document();
    QObject::connect(project, &ProjectForm::teamsRequested, &workspace,
                     [&workspace, teams] { workspace.reveal(teams); });
    QObject::connect(project, &ProjectForm::kindsRequested, &workspace,
                     [&workspace, kinds] { workspace.reveal(kinds); });
    workspace.keepDockFittedTo(problems);
    QObject::connect(problems, &ProblemsList::problemsChanged, &workspace, [&workspace, problems] {
        const int count = problems->problemCount();
        workspace.retitle(problems, Text::withUnit(MainWindow::tr("Problems"),
                                                   count > 0 ? Text::number(count) : QString()));
        workspace.refitDock();
    });
    QObject::connect(problems, &ProblemsList::placeRequested, &workspace,
                     [=, &workspace](const QString& id, Field field) {
                         const auto lead = [&](auto* view) {
                             workspace.reveal(view);
                             view->showPlace(id, field);
                         };
                         if (field == Field::Goal)
                             lead(goals);
                         else if (field == Field::Today)
                             workspace.reveal(workspace.findChild<TodayView*>());
                         else if (field == Field::Kinds)
                             lead(kinds);
                         else if (id.isEmpty() || field == Field::MinUtilization)
                             lead(project);
                         else if (findById(document->project().teams, id.toStdString()))
                             lead(teams);
                         else
                             lead(activity);
                     });
}

void addModelSwitch(MainWindow& window)
{
    const auto* models =
        new ModelSwitch(window.document(), window.workspace().banners(), &window.workspace());
    window.menus().add(Group::PlanModel, models->actions());
    window.menus().addSwitch(Group::ToolModel, MainWindow::tr("Model"), models->actions());
}

void addLayoutActions(MainWindow& window)
{
    Menus& menus = window.menus();
    menus.add(Group::ViewTabs, window.workspace().viewActions());
    menus.add(Group::ViewTabs, {"resetLayout", MainWindow::tr("&Reset Layout")},
              [&window] { window.workspace().resetLayout(); });
    menus.add(Group::ViewWindow, makeAppearanceMenu(&window)->menuAction());
    menus.add(Group::ViewWindow, (new LanguageMenu(&window))->menuAction());
}

void addStatus(MainWindow& window)
{
    Menus& menus = window.menus();
    Results& results = window.results();
    auto* methods = new MethodMenu(window.document(), results, &window);
    menus.add(Group::PlanMethod, methods->menuAction());
    menus.add(Group::PlanMethod, {"recompute", MainWindow::tr("Re&compute"), Qt::Key_F5, "refresh"},
              [&results] { results.recompute(); });
    auto* status = new StatusBar(window.document(), results, methods);
    window.setStatusBar(status);
    menus.add(Group::PlanMethod, status->cancelAction());
    QObject::connect(&window.files(), &FileKeeper::saved, status, [status](const QString& path) {
        status->showMessage(MainWindow::tr("Saved to %1").arg(path), 3000);
    });
}

} // namespace

void addContents(MainWindow& window)
{
    addFileActions(window);
    addHistoryActions(window);
    addEditors(window);
    addImportActions(window);
    addResultViews(window);
    addTodayViews(window);
    addExportActions(window);
    addPanels(window);
    addModelSwitch(window);
    addLayoutActions(window);
    addStatus(window);
    addHelpActions(window);
}

} // namespace dynpert::ui
