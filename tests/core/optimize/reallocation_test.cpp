#include "core/model/baseline.h"
#include "core/model/edits.h"
#include "core/model/removal.h"
#include "core/optimize/reallocation.h"
#include "support/enumeration.h"
#include "support/projects.h"
#include "support/suite.h"

#include <map>

namespace dynpert::test {
namespace {

/// For each change cost, the least z among all allocations within the bounds and the budget.
std::map<double, double> leastZByChange(const Project& project)
{
    const Model model(project);
    std::map<double, double> least;
    for (const Allocation& allocation : allWholeAllocations(model)) {
        if (totalOf(allocation) > project.budget.value_or(unlimited))
            continue;
        const Forecast forecast = evaluate(model, allocation);
        const double z = attainmentBesidesChange(project, forecast)->value;
        const auto entry = least.try_emplace(forecast.figures[Objective::Change], z).first;
        entry->second = std::min(entry->second, z);
    }
    return least;
}

/// A project whose first activity has been deleted since the baseline, and whose last one has been inserted.
Project randomDisruption(std::mt19937& random)
{
    Project project = randomProject(random, randomLinks(random, 5, 0.4));
    for (Activity& activity : project.activities)
        activity.changeCost = static_cast<double>(1 + random() % 2);
    const Model model(project);
    const Figures figures = evaluate(model, model.currentAllocation()).figures;
    project.goals[Objective::Cost] = Goal{figures[Objective::Cost], uniform(random, 5, 50)};
    project.goals[Objective::Mean] = Goal{0.3 * figures[Objective::Mean], 1};
    project.goals[Objective::Change] = Goal{0, 1};
    Project earlier = project;
    removeActivities(earlier, {"5"}, Bridging::None);
    project.baseline = Baseline{earlier.activities};
    removeActivities(project, {"1"}, Bridging::KeepOrder);
    return project;
}

} // namespace

class ReallocationTest : public QObject {
    Q_OBJECT

private slots:
    void accountsForEveryMove()
    {
        using enum Transfer::Move::Kind;
        // The baseline has A1 5, A2 3, A3 5, A4 7 and A5 5. A unit of change costs 2 at A1 and A5, and 1
        // elsewhere. A1 gives up 1 and the deleted A2 its 3, while A3 gains 2 and the inserted activity 6.
        const Transfer transfer = transferTo(Model(knownCase("servers-1-disrupted")), {4, 7, 7, 5, 6});
        QCOMPARE(transfer.freed, 1.0 + 3);
        QCOMPARE(transfer.added, 2.0 + 6);
        QCOMPARE(transfer.cost, 2.0 + 2 + 6);
        QCOMPARE(transfer.moves.size(), 6);
        const auto told = [&](int i) {
            const Transfer::Move& move = transfer.moves[i];
            return std::tuple(move.id, move.kind, move.before, move.after, move.cost);
        };
        QVERIFY(told(0) == std::tuple("A1", Kept, 5, 4, 2));
        QVERIFY(told(4) == std::tuple("New", Inserted, 0, 6, 6));
        QVERIFY(told(5) == std::tuple("A2", Deleted, 3, 0, 0));
    }

    void evaluatesTheBaselineAsItWasPinned()
    {
        Project project = knownCase("fork-join");
        const Model before(project);
        pinBaseline(project);
        removeActivities(project, {project.activities[0].id}, Bridging::None);
        project.activities[0].terms.meanTime = "1000";
        QCOMPARE(evaluateBaseline(project).figures, evaluate(before, before.currentAllocation()).figures);
    }

    void tellsAnOverloadFromOtherRefusals()
    {
        const auto overloads = [](const QString& name) {
            try {
                const Model model(knownCase(name));
                evaluate(model, model.currentAllocation());
            } catch (const Refusal& refusal) {
                return isOverloadRefusal(refusal.problems());
            }
            return false;
        };
        QVERIFY(overloads("bad-overloaded"));
        QVERIFY(!overloads("bad-negative-time"));
    }

    void stepsMatchFullEnumeration()
    {
        std::mt19937 random(11);
        std::size_t longest = 0;
        for (int round = 0; round < 12; ++round) {
            const Project project = round == 0 ? knownCase("servers-1-disrupted") : randomDisruption(random);
            std::vector<std::pair<double, double>> frontier;
            for (const auto& [change, z] : leastZByChange(project)) {
                if (frontier.empty() || z < frontier.back().second - 1e-9)
                    frontier.emplace_back(change, z);
            }
            const std::vector<ChangeStep> steps = changeSteps(project, 24);
            QCOMPARE(steps.size(), frontier.size());
            for (std::size_t i = 0; i < steps.size(); ++i) {
                QCOMPARE(steps[i].figures[Objective::Change], frontier[i].first);
                COMPARE_NEAR(steps[i].z.value, frontier[i].second, 1e-7);
                QCOMPARE(steps[i].status, Status::Optimal);
                QCOMPARE(steps[i].gain.has_value(), i > 0);
                if (i > 0)
                    COMPARE_NEAR(*steps[i].gain * (frontier[i].first - frontier[i - 1].first),
                                 frontier[i - 1].second - frontier[i].second, 1e-6);
            }
            COMPARE_NEAR(optimizeAfresh(project).attainment.z, frontier.back().second, 1e-7);
            longest = std::max(longest, steps.size());
        }
        QVERIFY(longest >= 4);
    }

    void stepsInSpeedModeBeatRandomPlans()
    {
        Project project = knownCase("speed-1-disrupted");
        project.goals[Objective::Cost]->target = 20;
        const Model model(project);
        const std::vector<ChangeStep> steps = changeSteps(project, 6);
        QVERIFY(steps.size() >= 5);
        // The least change gives the new activity its least, and leaves the others alone.
        COMPARE_NEAR(steps.front().figures[Objective::Change], model.response(5).allowed()->low, 1e-4);
        COMPARE_NEAR(steps.back().z.value, optimizeAfresh(project).attainment.z, 1e-3);

        std::mt19937 random(13);
        int compared = 0;
        for (const ChangeStep& step : steps) {
            for (int round = 0; round < 40; ++round) {
                Allocation near = step.allocation;
                for (std::size_t a = 0; a < near.size(); ++a) {
                    const Range allowed = *model.response(a).allowed();
                    if (random() % 2 == 0)
                        near[a] = std::clamp(near[a] + uniform(random, -0.1, 0.1), allowed.low, allowed.high);
                }
                if (model.changeCost(near) > step.figures[Objective::Change] ||
                    totalOf(near) > *project.budget)
                    continue;
                ++compared;
                QVERIFY(attainmentBesidesChange(project, evaluate(model, near))->value > step.z.value - 1e-3);
            }
        }
        QVERIFY(compared >= 20);
    }
};

} // namespace dynpert::test

TEST_SUITE(reallocation_test, dynpert::test::ReallocationTest, QCoreApplication)
#include "reallocation_test.moc"
