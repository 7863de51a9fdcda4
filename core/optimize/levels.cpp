#include "core/optimize/levels.h"

#include "core/forecast/trial.h"
#include "core/model/diagnosis.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

constexpr int gridPoints = 17;

/// The most counts, over all activities, at which a cost that may fall is worked out.
constexpr double mostCountsPriced = 2'000'000;

Sojourn levelLaw(const Project& project, const Station& station, bool isAlone)
{
    const StationModel model =
        project.timeModel == TimeModel::Chain ? project.stationModel : StationModel::Exact;
    return project.mode == Mode::Servers && !isAlone ? sojournInTwoPhases(station, model)
                                                     : sojourn(station, model);
}

/// Whether more servers shorten the sojourn by less than the chain's rounding, or than any simulation can
/// show.
bool isSaturated(const Project& project, const Station& station)
{
    const double negligibleWait = project.timeModel == TimeModel::Chain ? 1e-11 : 1e-6;
    const Sojourn law = levelLaw(project, station, false);
    return law.onward * law.second < negligibleWait * law.first;
}

struct ServerCounts {
    std::vector<double> counts;
    bool isComplete = true;
};

/// Every count up to saturation, and up to the baseline's. Beyond those only the cost tells counts apart, so
/// there each count is listed that is cheaper than all before it. At most `mostPriced` are looked at.
ServerCounts serverCounts(const Model& model, int activity, Range range, std::size_t most, double mostPriced)
{
    const Response& response = model.response(activity);
    const double pinned = model.baselineAllocation().empty()
                              ? 0
                              : std::min(range.high, std::ceil(model.baselineAllocation()[activity]));
    std::vector<double> counts{range.low};
    while (counts.back() < range.high &&
           (counts.back() < pinned || !isSaturated(model.project(), response.station(counts.back())))) {
        if (counts.size() == most) {
            if (counts.back() < pinned)
                counts.push_back(pinned);
            return {std::move(counts), false};
        }
        counts.push_back(counts.back() + 1);
    }
    if (response.costNeverFalls())
        return {std::move(counts)};

    const auto last = static_cast<int>(std::min(range.high, counts.back() + mostPriced));
    bool isComplete = last == range.high;
    double cheapest = response.cost(counts.back());
    for (int x = static_cast<int>(counts.back()) + 1; x <= last; ++x) {
        const double cost = response.cost(x);
        if (!(cost < cheapest))
            continue;
        cheapest = cost;
        // Where the list is full, its last place goes to the cheapest.
        if (counts.size() > most) {
            counts.pop_back();
            isComplete = false;
        }
        counts.push_back(x);
    }
    return {std::move(counts), isComplete};
}

std::vector<double> speedGrid(const Model& model, int activity, Range range, std::optional<double> kept)
{
    std::vector<double> points = probePoints(range, gridPoints);
    if (kept)
        points.push_back(*kept);
    if (!model.baselineAllocation().empty())
        points.push_back(model.baselineAllocation()[activity]);
    return stableAmounts(model.response(activity), range, std::move(points));
}

void addSharedLoads(const Model& model, const Holders& holders, Levels& levels)
{
    const Staffing& staffing = model.staffing();
    for (const TeamIndex team : staffing.teams()) {
        Levels::SharedLoad load{std::vector<double>(levels.amounts.size()),
                                staffing.station(team, model.currentAllocation()).servers};
        double heaviest = 0;
        for (const std::size_t member : staffing.members(team)) {
            const Response& response = model.response(member);
            const auto place = std::ranges::find(holders, static_cast<int>(member));
            if (place == holders.end()) {
                load.most -= response.station(0).ownDemand().busy;
                continue;
            }
            const Span span = levels.all[place - holders.begin()];
            for (int level = span.low; level <= span.high; ++level)
                load.busy[level] = response.station(levels.amounts[level]).ownDemand().busy;
            heaviest += *std::max_element(load.busy.begin() + span.low, load.busy.begin() + span.high + 1);
        }
        if (heaviest > load.most)
            levels.sharedLoads.push_back(std::move(load));
    }
}

/// Greedily: each step goes to the activity that it relieves most for each unit of x.
void relieveTeam(const Model& model, TeamIndex team, const Allocation& highest, Allocation& allocation)
{
    constexpr double stepShare = 0.01;
    constexpr double leastX = 0.1; // to take a share of
    const auto busyAt = [&](std::size_t a, double x) {
        return model.response(a).station(x).ownDemand().busy;
    };
    while (!keepsMargin(model.staffing().station(team, allocation), stabilityMargin(model.project()))) {
        std::optional<Step> best;
        double mostRelief = -unlimited;
        for (const std::size_t a : model.staffing().members(team)) {
            const double x = allocation[a];
            const double next = std::min(highest[a], x + stepShare * std::max(x, leastX));
            if (const double relief = (busyAt(a, x) - busyAt(a, next)) / (next - x);
                next > x && relief > mostRelief) {
                mostRelief = relief;
                best = Step{a, next};
            }
        }
        if (!best)
            return;
        allocation[best->holder] = best->x;
    }
}

} // namespace

Holders holdersOf(const Model& model)
{
    Holders holders = topologicalOrder(model.predecessors());
    for (std::size_t holder = model.size(); holder < model.holderCount(); ++holder)
        holders.push_back(static_cast<int>(holder));
    std::erase_if(holders, [&](int holder) { return !model.response(holder).takesResource(); });
    return holders;
}

Allocation leanestAllocation(const Model& model, const Holders& holders, const std::vector<Range>& ranges)
{
    Allocation leanest(model.holderCount());
    Allocation highest = leanest;
    for (std::size_t a = 0; a < holders.size(); ++a) {
        leanest[holders[a]] = ranges[a].low;
        highest[holders[a]] = ranges[a].high;
    }
    for (const TeamIndex team : model.staffing().teams())
        relieveTeam(model, team, highest, leanest);
    if (model.teamsAreStable(leanest) && !exceedsBudget(model.project(), totalOf(leanest)))
        return leanest;
    refuseErrors(feasibilityProblems(model));
    throw Refusal(Message::tr("No allocation within the budget of %1 was found that keeps every team stable. "
                              "Raise the budget, or give the teams more servers.")
                      .arg(model.project().budget.value_or(0)),
                  Severity::NoAnswer, Field::Budget);
}

std::vector<Sojourn> Levels::lawsOf(const Choice& choice) const
{
    std::vector<Sojourn> chosen;
    chosen.reserve(choice.size());
    for (const int level : choice)
        chosen.push_back(laws[level]);
    return chosen;
}

Choice Levels::nearest(const std::vector<double>& wanted) const
{
    Choice choice;
    for (std::size_t a = 0; a < all.size(); ++a) {
        const auto closest =
            std::ranges::min_element(amounts.begin() + all[a].low, amounts.begin() + all[a].high + 1, {},
                                     [&](double x) { return std::abs(x - wanted[a]); });
        choice.push_back(static_cast<int>(closest - amounts.begin()));
    }
    return choice;
}

Choice Levels::lowest() const
{
    Choice choice;
    for (const Span span : all)
        choice.push_back(span.low);
    return choice;
}

double sumOver(const Choice& choice, const std::vector<double>& terms)
{
    double sum = 0;
    for (const int level : choice)
        sum += terms[level];
    return sum;
}

std::vector<Range> openRanges(const Model& model, const Holders& holders)
{
    std::vector<Range> ranges;
    double spare = model.project().budget.value_or(unlimited);
    bool isFeasible = true;
    for (const int activity : holders) {
        const std::optional<Range> allowed = model.response(activity).allowed();
        isFeasible = isFeasible && allowed;
        ranges.push_back(allowed.value_or(Range()));
        spare -= ranges.back().low;
    }
    if (!isFeasible || spare < 0)
        refuseErrors(feasibilityProblems(model));
    spare = std::max(0.0, model.project().mode == Mode::Servers ? std::floor(spare + 1e-9) : spare);
    for (Range& range : ranges)
        range.high = std::min(range.high, range.low + spare);
    return ranges;
}

std::vector<double> stableAmounts(const Response& response, Range range, std::vector<double> points)
{
    for (double& point : points)
        point = std::clamp(point, range.low, range.high);
    std::ranges::sort(points);
    points.erase(std::unique(points.begin(), points.end()), points.end());
    std::erase_if(points, [&](double x) { return x != range.low && !response.isStable(x); });
    return points;
}

Levels candidateLevels(const Model& model, const Holders& holders, const std::vector<Range>& ranges,
                       const std::vector<double>& kept)
{
    const bool countsServers = model.project().mode == Mode::Servers;
    const std::size_t mostLevels = 64 + 50'000 / (1 + ranges.size());
    const auto mayFall = std::ranges::count_if(
        holders, [&](int activity) { return !model.response(activity).costNeverFalls(); });
    bool isComplete = countsServers;
    std::vector<std::vector<double>> amounts;
    for (std::size_t a = 0; a < ranges.size(); ++a) {
        const int activity = holders[a];
        if (countsServers) {
            ServerCounts found = serverCounts(model, activity, ranges[a], mostLevels,
                                              mostCountsPriced / std::max(1.0, static_cast<double>(mayFall)));
            isComplete = isComplete && found.isComplete;
            amounts.push_back(std::move(found.counts));
        } else {
            amounts.push_back(
                speedGrid(model, activity, ranges[a], kept.empty() ? std::nullopt : std::optional(kept[a])));
        }
    }
    Levels levels = levelsAt(model, holders, amounts);
    levels.isComplete = isComplete;
    return levels;
}

Levels levelsAt(const Model& model, const Holders& holders, const std::vector<std::vector<double>>& amounts)
{
    const Project& project = model.project();
    std::vector<bool> isChosen(model.holderCount());
    for (const int holder : holders)
        isChosen[holder] = true;
    Levels levels{.budget = project.budget.value_or(unlimited)};
    if (project.mode == Mode::Servers)
        levels.budget = std::floor(levels.budget + 1e-9);
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        // The chain's searches have a level for a wait.
        if (!model.response(holder).takesResource() && !isChosen[holder])
            levels.fixedCost += model.response(holder).cost(0);
    }

    for (std::size_t a = 0; a < amounts.size(); ++a) {
        const int activity = holders[a];
        const Response& response = model.response(activity);
        const int first = static_cast<int>(levels.amounts.size());
        for (const double x : amounts[a]) {
            const double cost = response.cost(x);
            if (!std::isfinite(cost))
                throw Refusal(
                    {{Severity::Invalid,
                      Message::tr("The cost of “%1” has no value at x = %2. Mend the formula or the bounds.")
                          .arg(holderLabel(project, activity))
                          .arg(x),
                      Field::Cost, holderId(project, activity)}});
            levels.amounts.push_back(x);
            levels.costs.push_back(cost);
            levels.changes.push_back(model.changeCost(activity, x));
            levels.laws.push_back(levelLaw(project, response.station(x), amounts[a].size() == 1));
        }
        levels.all.push_back({first, static_cast<int>(levels.amounts.size()) - 1});
    }
    if (project.mode == Mode::Speed)
        addSharedLoads(model, holders, levels);
    return levels;
}

Allocation allocationOf(const Model& model, const Holders& holders, const std::vector<double>& amounts)
{
    Allocation allocation(model.holderCount());
    for (std::size_t a = 0; a < amounts.size(); ++a)
        allocation[holders[a]] = amounts[a];
    return allocation;
}

std::vector<double> amountsOf(const Levels& levels, const Choice& choice)
{
    std::vector<double> amounts;
    for (const int level : choice)
        amounts.push_back(levels.amounts[level]);
    return amounts;
}

} // namespace dynpert
