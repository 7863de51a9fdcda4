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

std::vector<Allocation> allAllocations(const Model& model)
{
    const bool isWhole = model.project().mode == Mode::Servers;
    std::vector<Allocation> all{{}};
    for (std::size_t a = 0; a < model.holderCount(); ++a) {
        const Range range = model.response(a).allowed().value_or(Range());
        const int steps =
            isWhole || range.high == 0 ? static_cast<int>(range.high - range.low) : gridPoints - 1;
        std::vector<Allocation> longer;
        for (const Allocation& allocation : all) {
            for (int step = 0; step <= steps; ++step)
                longer.emplace_back(allocation)
                    .push_back(isWhole || steps == 0
                                   ? range.low + step
                                   : range.low * std::pow(range.high / range.low, 1.0 * step / steps));
        }
        all = std::move(longer);
    }
    std::erase_if(all, [&](const Allocation& each) {
        return exceedsBudget(model.project(), totalOf(each)) || !model.teamsAreStable(each);
    });
    return all;
}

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

/// Returns the leanest allocation.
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
    const Figures few = roughly(lean).figures;
    const Figures some = roughly(middling).figures;
    const Figures many = roughly(ample).figures;
    for (const Objective objective :
         {Objective::Cost, Objective::Mean, Objective::Variance, Objective::OnTime}) {
        const double best = objective == Objective::Cost ? few[objective] : many[objective];
        const double span = std::abs(some[objective] - best) + 0.02 * best;
        project.goals[objective] = Goal{best, span * std::exp(uniform(random, -1, 1.5))};
    }
    if (seed % 5 < 2) {
        const Objective limited = seed % 10 == 0 ? Objective::Mean : Objective::OnTime;
        project.goals = {};
        project.goals[Objective::Cost] = Goal{few[Objective::Cost], 1};
        project.goals[limited] = Goal{std::lerp(some[limited], few[limited], uniform(random, -0.02, 0.5)), 0};
    }
    if (seed % 7 == 3)
        project.budget = totalOf(middling);
    return lean;
}

} // namespace

Project smallQueueProject(unsigned seed, Mode mode)
{
    std::mt19937 random(seed);
    Project project{.timeModel = TimeModel::Queues, .mode = mode, .arrivalRate = 2};
    const Links links = randomLinks(random, mode == Mode::Servers ? 4 + static_cast<int>(seed % 3) : 2, 0.5);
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
    const auto scoreOf = [&](const Trial& trial, double errors) {
        return function.score(
            worsened(worsened(trial.figures, Tolerance().at(trial.figures)), trial.errors, errors));
    };
    // An allocation is dropped only when, better by twice its error, it is worse than another worse by as
    // much.
    std::vector<Allocation> open = allAllocations(model);
    Score toMatch;
    for (int effort = 2; effort <= lastEffort && !open.empty(); ++effort) {
        const std::vector<Trial> trials = forecaster->trials(open, effort, {});
        Score surely{0, unlimited};
        toMatch = {};
        for (const Trial& trial : trials) {
            surely = scoreOf(trial, 2).beats(surely) ? scoreOf(trial, 2) : surely;
            toMatch = scoreOf(trial, 0).beats(toMatch) ? scoreOf(trial, 0) : toMatch;
        }
        std::vector<Allocation> kept;
        for (std::size_t i = 0; i < open.size(); ++i) {
            if (!surely.beats(scoreOf(trials[i], -2)))
                kept.push_back(open[i]);
        }
        open = std::move(kept);
    }
    if (!proposed)
        return {toMatch.violation > 0};
    const Score found = function.score(forecaster->trials({*proposed}, lastEffort + 1, {}).front().figures);
    return {found.violation == 0 && !toMatch.beats(found), found.violation == 0};
}

} // namespace dynpert::test
