#include "support/enumeration.h"

#include "core/model/baseline.h"
#include "core/model/diagnosis.h"
#include "core/optimize/tolerance.h"
#include "support/projects.h"
#include "support/shops.h"

#include <cmath>

namespace dynpert::test {
namespace {

constexpr std::uint64_t judgeSeed = 987;
constexpr int gridPoints = 40;

/// Every combination of one value from each list.
std::vector<Allocation> allCombinations(const std::vector<std::vector<double>>& values)
{
    std::vector<Allocation> all(1);
    for (const std::vector<double>& list : values) {
        std::vector<Allocation> longer;
        for (const double x : list) {
            for (const Allocation& start : all) {
                longer.push_back(start);
                longer.back().push_back(x);
            }
        }
        all = std::move(longer);
    }
    return all;
}

/// For each holder, points that divide its allowed range in equal ratios.
std::vector<Allocation> geometricGrid(const Model& model)
{
    std::vector<std::vector<double>> values;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        const Range range = model.response(holder).allowed().value_or(Range());
        std::vector<double>& points = values.emplace_back(1, range.low);
        if (range.high == 0)
            continue;
        for (int step = 1; step < gridPoints; ++step)
            points.push_back(range.low * std::pow(range.high / range.low, step / (gridPoints - 1.0)));
    }
    return allCombinations(values);
}

std::vector<Allocation> feasibleAllocations(const Model& model)
{
    std::vector<Allocation> all =
        model.project().mode == Mode::Servers ? allWholeAllocations(model) : geometricGrid(model);
    std::erase_if(all, [&](const Allocation& each) {
        return exceedsBudget(model.project(), totalOf(each)) || !model.teamsAreStable(each);
    });
    return all;
}

/// At its least x, its station has a load of at most 90%.
Activity randomActivity(std::mt19937& random, const Project& project, double cv)
{
    const double price = std::round(uniform(random, 10, 40)) / 10;
    Activity activity{.id = "A" + std::to_string(project.activities.size() + 1), .cv = cv};
    activity.terms.cost = roundTripNumber(price) + "*x";
    if (project.mode == Mode::Servers) {
        const double meanTime = std::round(uniform(random, 30, 180)) / 100;
        activity.terms.meanTime = roundTripNumber(meanTime);
        activity.terms.min = activity.terms.allocation = std::ceil(project.arrivalRate * meanTime / 0.9);
        activity.terms.max = *activity.terms.min + 3;
    } else {
        activity.servers = static_cast<double>(1 + random() % 3);
        activity.terms.meanTime = roundTripNumber(0.9 * activity.servers / project.arrivalRate) + "/x";
        activity.terms.min = activity.terms.allocation = 1;
        activity.terms.max = 3;
    }
    return activity;
}

/// Sets the deadline and the goals, and for some seeds a budget. Returns the leanest allocation.
Allocation setGoals(std::mt19937& random, unsigned seed, Project& project)
{
    // The goals lie between a lean staffing and an ample one.
    Allocation lean;
    Allocation middling;
    Allocation ample;
    const Model model(project);
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        const Range bounds = model.response(holder).bounds();
        lean.push_back(bounds.low);
        middling.push_back(std::min(bounds.high, bounds.low + 1));
        ample.push_back(bounds.high);
    }
    const auto roughly = [&](const Allocation& x) {
        return evaluate(Model(project), x, {.seed = seed, .isRough = true});
    };
    project.deadline = roughly(middling).distribution.quantile(uniform(random, 0.6, 0.95));
    const Figures ofLean = roughly(lean).figures;
    const Figures ofMiddling = roughly(middling).figures;
    const Figures ofAmple = roughly(ample).figures;
    for (const Objective objective :
         {Objective::Cost, Objective::Mean, Objective::Variance, Objective::OnTime}) {
        const double best = objective == Objective::Cost ? ofLean[objective] : ofAmple[objective];
        const double span = std::abs(ofMiddling[objective] - best) + 0.02 * best;
        project.goals[objective] = Goal{best, span * std::exp(uniform(random, -1, 1.5))};
    }
    // Two projects in five ask for the least cost under a hard limit.
    if (seed % 5 < 2) {
        const Objective limited = seed % 10 == 0 ? Objective::Mean : Objective::OnTime;
        project.goals = {};
        project.goals[Objective::Cost] = Goal{ofLean[Objective::Cost], 1};
        project.goals[limited] =
            Goal{std::lerp(ofMiddling[limited], ofLean[limited], uniform(random, -0.02, 0.5)), 0};
    }
    if (seed % 7 == 3)
        project.budget = totalOf(middling);
    return lean;
}

} // namespace

std::vector<Allocation> allWholeAllocations(const Model& model)
{
    std::vector<std::vector<double>> counts(model.holderCount());
    for (std::size_t holder = 0; holder < counts.size(); ++holder) {
        const Range range = model.response(holder).allowed().value_or(Range());
        for (auto x = static_cast<int>(range.low); x <= range.high; ++x)
            counts[holder].push_back(x);
    }
    return allCombinations(counts);
}

Project smallQueueProject(unsigned seed, Mode mode)
{
    std::mt19937 random(seed);
    Project project{.timeModel = TimeModel::Queues, .mode = mode, .arrivalRate = 2};
    const AdjacencyLists links =
        randomLinks(random, mode == Mode::Servers ? 4 + static_cast<int>(seed % 3) : 2, 0.5);
    // Steady work, erratic work, or any.
    const Range cvs = std::array{Range{0, 0.4}, Range{1, 2}, Range{0, 2}}[random() % 3];
    for (const std::vector<int>& before : links) {
        Activity activity =
            randomActivity(random, project, std::round(10 * uniform(random, cvs.low, cvs.high)) / 10);
        for (const int earlier : before)
            activity.after.push_back("A" + std::to_string(earlier + 1));
        project.activities.push_back(std::move(activity));
    }

    const Allocation lean = setGoals(random, seed, project);
    if (seed % 4 == 1) {
        pinBaseline(project);
        project.baseline->activities.pop_back();
        project.goals[Objective::Change] =
            Goal{lean.back(), project.goals[Objective::Cost]->weight * uniform(random, 0.2, 1)};
    }
    return project;
}

Project smallShopProject(unsigned seed)
{
    std::mt19937 random(seed);
    Project project = randomShop(random, 0.88);
    for (Kind& kind : project.kinds)
        kind.deadline.reset();
    const Allocation lean = Model(project).currentAllocation();
    for (std::size_t holder = 0; holder < lean.size(); ++holder) {
        const std::string cost = roundTripNumber(std::round(uniform(random, 10, 40)) / 10) + "*x";
        if (lean[holder] > 0)
            visitHolder(project, holder, [&](auto& each) {
                each.terms.cost = cost;
                each.terms.min = lean[holder];
                each.terms.max = lean[holder] + 2;
            });
    }
    setGoals(random, seed, project);
    return project;
}

std::optional<Allocation> proposedFor(const Project& project)
{
    try {
        return optimize(Model(project)).forecast.allocation;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

Judgement judgeByEnumeration(const Project& project, const std::optional<Allocation>& proposed,
                             int lastEffort)
{
    const Model model(project);
    const ObjectiveFunction function = objectiveFunctionOf(goalsInUse(project));
    const std::unique_ptr<Forecaster> forecaster = makeForecaster(model, {.seed = judgeSeed});
    // The score of a trial whose figures are worse by the tolerance, and then by `halfWidths` times their
    // errors.
    const auto tolerantScore = [&](const Trial& trial, double halfWidths) {
        const Figures tolerated = worsenedBy(trial.figures, Tolerance().at(trial.figures));
        return function.score(worsenedBy(tolerated, trial.errors, halfWidths));
    };
    // An allocation is dropped only when its optimistic score is worse than another's pessimistic one.
    constexpr double pessimistic = 2;
    constexpr double optimistic = -2;
    std::vector<Allocation> open = feasibleAllocations(model);
    Score toMatch;
    for (int effort = 2; effort <= lastEffort && !open.empty(); ++effort) {
        const std::vector<Trial> trials = forecaster->trials(open, effort, {});
        Score bestPessimistic{.violation = 0, .z = unlimited};
        toMatch = {};
        for (const Trial& trial : trials) {
            if (const Score score = tolerantScore(trial, pessimistic); score.beats(bestPessimistic))
                bestPessimistic = score;
            if (const Score score = tolerantScore(trial, 0); score.beats(toMatch))
                toMatch = score;
        }
        std::vector<Allocation> kept;
        for (std::size_t i = 0; i < open.size(); ++i) {
            if (!bestPessimistic.beats(tolerantScore(trials[i], optimistic)))
                kept.push_back(open[i]);
        }
        open = std::move(kept);
    }
    if (!proposed)
        return {.isWithinTolerance = !toMatch.keepsLimits()};
    const Score found = function.score(forecaster->trials({*proposed}, lastEffort + 1, {}).front().figures);
    return {.isWithinTolerance = found.keepsLimits() && !toMatch.beats(found),
            .keepsLimits = found.keepsLimits()};
}

} // namespace dynpert::test
