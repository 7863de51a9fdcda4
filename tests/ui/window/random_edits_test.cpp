#include "core/io/project_file.h"
#include "core/model/edits.h"
#include "core/model/flow_edits.h"
#include "core/model/mode_switch.h"
#include "core/model/removal.h"
#include "core/model/team_edits.h"
#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/window_driver.h"
#include "ui/document/allocation_commands.h"
#include "ui/views/simulation/model_comparison.h"
#include "ui/widgets/notices/tone_label.h"
#include "ui/widgets/plot/plot.h"
#include "ui/window/run_window.h"

#include <QApplication>
#include <QTabWidget>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

namespace {

int below(std::mt19937& random, std::size_t count)
{
    return static_cast<int>(random() % count);
}

void editNetwork(Project& project, std::mt19937& random)
{
    const auto anyId = [&] { return project.activities[below(random, project.activities.size())].id; };
    const std::string one = anyId();
    const Link link{anyId(), anyId()};
    const int kind = below(random, 5);
    if (kind == 0 && project.activities.size() < 7)
        insertIntoLink(project, addActivity(project), link);
    else if (kind == 1 && project.activities.size() > 3)
        removeActivities(project, {one}, below(random, 2) == 0 ? Bridging::None : Bridging::KeepOrder);
    else if (kind == 2)
        changeId(project, one, freshId(project));
    else if (!addLink(project, link))
        removeLink(project, link);
}

/// Now and then it overloads a station or breaks a formula.
void editEntries(Project& project, std::mt19937& random)
{
    Activity& activity = project.activities[below(random, project.activities.size())];
    const std::array times{"0.05", "1/12", "0.08", "0.11", "0.15", "0.18", "0.02", "0.09", "0", "0.4", "1/("};
    const Objective objective = allObjectives[below(random, allObjectives.size())];
    const std::array<std::function<void()>, 7> edits{
        [&] { activity.terms.meanTime = times[below(random, times.size())]; },
        [&] { activity.terms.allocation = 2 + below(random, 3); },
        [&] { activity.name = "<b>\"é\" %" + std::to_string(below(random, 9)); },
        [&] {
            activity.position = Position{uniform(random, 0, 900), uniform(random, 0, 400)};
        },
        [&] { project.deadline = uniform(random, 0.2, 4); },
        [&] {
            project.goals[objective] = Goal{uniform(random, 0, 1), uniform(random, 0.1, 1)};
        },
        [&] { project.goals[objective].reset(); }};
    edits[below(random, edits.size())]();
}

void editShop(Project& project, std::mt19937& random)
{
    Activity& activity = project.activities[below(random, project.activities.size())];
    const std::string id = activity.id;
    const Link back{id, project.activities[below(random, project.activities.size())].id};
    const std::string team = std::array{"Mechanics", "Painters", "<b>%1"}[below(random, 3)];
    const std::string kind =
        project.kinds.empty() ? "" : project.kinds[below(random, project.kinds.size())].id;
    const std::array<std::function<void()>, 14> edits{
        [&] {
            assignTeam(project, {id, back.to}, team);
        },
        [&] { assignTeam(project, {id}, team); },
        [&] { leaveTeams(project, {id}); },
        [&] { removeTeam(project, std::string(activity.team)); },
        [&] { setWait(project, id, !activity.isWait); },
        [&] { activity.chance = below(random, 3) / 2.0; },
        [&] {
            if (!reworkObstacle(project, back))
                setRework(project, back);
        },
        [&] { activity.rework.reset(); },
        [&] { addKind(project, "<i>", below(random, 3)); },
        [&] { removeKind(project, kind); },
        [&] {
            if (!kind.empty())
                editForKind(activity, kind, [](KindTerms& own) { own.chance = 0; });
        },
        [&] {
            project.cap = below(random, 2) == 0 ? std::nullopt : std::optional<double>(1 + below(random, 30));
        },
        [&] { project.rule = allRules[below(random, allRules.size())]; },
        [&] { switchMode(project, project.mode == Mode::Servers ? Mode::Speed : Mode::Servers); }};
    edits[below(random, edits.size())]();
}

/// `project` without what no figure depends on.
Project essence(Project project, bool withGoals)
{
    for (Activity& activity : project.activities) {
        activity.name.clear();
        activity.position.reset();
    }
    for (Team& team : project.teams)
        team.name.clear();
    if (!withGoals)
        project.goals = {};
    return project;
}

template <typename Result>
bool isFresh(const Job<Result>& job, const Project& project, bool withGoals)
{
    return job.project() && essence(*job.project(), withGoals) == essence(project, withGoals);
}

/// Names what the window shows as current, though it was computed for another project.
QString staleIn(WindowDriver& window)
{
    const Project& project = window.document().project();
    const Results& results = window.results();
    const bool evaluated = isFresh(results.current(), project, false);
    const bool proposed = isFresh(results.proposal(), project, true);
    const bool simulated = isFresh(window.findChild<ModelComparison*>()->job(), project, false);
    if ((results.current().isCurrent() && !evaluated) || (results.proposal().isCurrent() && !proposed) ||
        (results.objectiveRanges().isCurrent() && !isFresh(results.objectiveRanges(), project, false)))
        return "a job";
    if ((!window.find<ToneLabel>("meanGoal/currentFigure").isDimmed() && !evaluated) ||
        (!window.find<ToneLabel>("meanGoal/proposedFigure").isDimmed() && !proposed))
        return "the goal panel";
    for (const Chart::Series& series : window.find<Plot>("completionPlot").chart().series) {
        const bool ofAllocation = series.colour == &Theme::alternative ? simulated : evaluated;
        if (!series.outdated && !(series.colour == &Theme::proposal ? proposed : ofAllocation))
            return "the plot";
    }
    return {};
}

} // namespace

class RandomEditsTest : public QObject {
    Q_OBJECT

private slots:
    void thousandsOfEditsWhileJobsRun()
    {
        const PrivateHome home;
        prepareApplication();
        WindowDriver window;
        Document& document = window.document();
        QUndoStack& history = document.undoStack();
        const Project first = knownCase("six-stations");
        document.reset(first);
        // The project after each step of the history, kept whole.
        std::vector<Project> versions{first};
        std::mt19937 random(2024);
        int compared = 0;
        for (int turn = 1; turn <= 2500; ++turn) {
            const int kind = below(random, 100);
            const Snapshot before = document.snapshot();
            if (kind < 22)
                history.undo();
            else if (kind < 36)
                history.redo();
            else if (kind < 38)
                pinCurrentAsBaseline(document, window.results());
            else if (kind < 40)
                document.select({before->activities[below(random, before->activities.size())].id});
            else
                document.edit("Edit", [&](Project& project) {
                    (kind < 60 ? editNetwork : editEntries)(project, random);
                });
            if (kind >= 36 && document.snapshot() != before) {
                versions.resize(history.index());
                versions.push_back(document.project());
            }
            QVERIFY2(document.project() == versions.at(history.index()), qPrintable(QString::number(turn)));
            QCOMPARE(staleIn(window), QString());
            if (turn % 8 == 0) {
                QCoreApplication::processEvents();
                QCOMPARE(staleIn(window), QString());
            }
            if (turn % 50 != 0)
                continue;
            QVERIFY(parseProject(serializeProject(document.project())).project == document.project());
            for (const char* name : {"editors", "results"}) {
                auto& tabs = window.find<QTabWidget>(name);
                tabs.setCurrentIndex(turn / 50 % tabs.count());
            }
            const Job<Forecast>& current = window.results().current();
            QVERIFY(QTest::qWaitFor([&] { return !current.isRunning(); }, 120'000));
            if (current.isCurrent()) {
                const Model model(document.project());
                COMPARE_NEAR(current.result()->figures[Objective::OnTime],
                             evaluate(model, model.currentAllocation()).figures[Objective::OnTime], 1e-8);
                ++compared;
            }
        }
        QVERIFY2(compared >= 10, qPrintable(QString::number(compared)));
        history.setIndex(0);
        QVERIFY(document.project() == first);
    }

    void editsOfAShopAreUndoneSavedAndShownInEveryView()
    {
        const PrivateHome home;
        prepareApplication();
        WindowDriver window;
        Document& document = window.document();
        QUndoStack& history = document.undoStack();
        Project first = loadProject(":/examples/repair-shop.dynpert").project;
        first.arrivalRate /= 2;
        std::mt19937 random(2026);
        for (int round = 0; round < 6; ++round) {
            document.reset(first);
            for (int turn = 0; turn < 25; ++turn) {
                const Project before = document.project();
                document.select({before.activities[below(random, before.activities.size())].id});
                document.showKind(before.kinds.empty() || turn % 2 == 0 ? "" : before.kinds.back().id);
                if (turn == 10)
                    pinCurrentAsBaseline(document, window.results());
                else
                    document.edit("Edit", [&](Project& project) {
                        (turn % 4 == 3 ? editNetwork : editShop)(project, random);
                    });
                const Project after = document.project();
                QCOMPARE(serializeProject(parseProject(serializeProject(after)).project),
                         serializeProject(after));
                if (after != before) {
                    history.undo();
                    QVERIFY(document.project() == before);
                    history.redo();
                    QVERIFY(document.project() == after);
                }
                for (QTabWidget* tabs : window.findChildren<QTabWidget*>())
                    tabs->setCurrentIndex(below(random, tabs->count()));
                QTest::qWait(20);
                QCOMPARE(staleIn(window), QString());
            }
        }
    }
};

TEST_SUITE(random_edits_test, RandomEditsTest, QApplication)
#include "random_edits_test.moc"
