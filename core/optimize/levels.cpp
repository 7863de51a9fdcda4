#include "core/optimize/levels.h"

#include "core/network/work_network.h"
#include "core/optimize/numerical_tolerances.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

constexpr int speedGridPoints = 17;

/// In servers mode, each holder may have so many levels, and besides an even share of the shared ones.
constexpr std::size_t ownLevels = 64;
constexpr std::size_t sharedLevels = 50'000;
/// The most server counts, over all holders, at which a cost that may fall is worked out.
constexpr double mostCountsPriced = 2'000'000;

/// A mean wait below this share of the work is lost in the chain's rounding, or in a simulation's noise.
constexpr double negligibleWaitOnChain = 1e-11;
constexpr double negligibleWaitOnQueues = 1e-6;

StationModel stationModelOfLevels(const Project& project)
{
    return project.timeModel == TimeModel::Chain ? project.stationModel : StationModel::Exact;
}

/// Where a holder has several server counts to choose from, all get two phases, even a single server.
Sojourn levelLaw(const Project& project, const Station& station, std::size_t levelCount)
{
    if (project.mode == Mode::Servers && levelCount > 1)
        return sojournInTwoPhases(station, stationModelOfLevels(project));
    return sojourn(station, stationModelOfLevels(project));
}

/// Whether the wait is so short that more servers would gain nothing.
bool hasNegligibleWait(const Project& project, const Station& station)
{
    const double share =
        project.timeModel == TimeModel::Chain ? negligibleWaitOnChain : negligibleWaitOnQueues;
    const Sojourn law = sojournInTwoPhases(station, stationModelOfLevels(project));
    return law.continuation * law.second < share * law.first;
}

struct ServerCounts {
    std::vector<double> counts;
    bool isComplete = true; ///< no count that can be the best is left out
};

/// Lists every count until the wait is negligible and the baseline's count is reached. Beyond that only the
/// cost tells counts apart, so a count is listed only if it is cheaper than all before it. The list has about
/// `mostListed` entries at most, and `mostPriced` further counts are looked at.
ServerCounts serverCounts(const Model& model, int holder, Range range, std::size_t mostListed,
                          double mostPriced)
{
    const AllocationResponse& response = model.response(holder);
    const Allocation& baseline = model.baselineAllocation();
    const double baselineCount = baseline.empty() ? 0 : std::min(range.high, std::ceil(baseline[holder]));
    const auto nextCountMatters = [&](double count) {
        return count < baselineCount || !hasNegligibleWait(model.project(), response.station(count));
    };
    std::vector<double> counts{range.low};
    while (counts.back() < range.high && nextCountMatters(counts.back())) {
        if (counts.size() == mostListed) {
            if (counts.back() < baselineCount)
                counts.push_back(baselineCount);
            return {.counts = std::move(counts), .isComplete = false};
        }
        counts.push_back(counts.back() + 1);
    }
    if (response.costNeverFalls())
        return {.counts = std::move(counts), .isComplete = true};

    const auto lastPriced = static_cast<int>(std::min(range.high, counts.back() + mostPriced));
    bool isComplete = lastPriced == range.high;
    double cheapest = response.cost(counts.back());
    for (int x = static_cast<int>(counts.back()) + 1; x <= lastPriced; ++x) {
        const double cost = response.cost(x);
        if (cost < cheapest) {
            cheapest = cost;
            // Where the list is full, its last place goes to the cheapest count.
            if (counts.size() > mostListed) {
                counts.pop_back();
                isComplete = false;
            }
            counts.push_back(x);
        }
    }
    return {std::move(counts), isComplete};
}

Levels serverLevels(const Model& model, const Holders& holders, const std::vector<Range>& ranges)
{
    const std::size_t mostListed = ownLevels + sharedLevels / (1 + ranges.size());
    const auto costsThatMayFall =
        std::ranges::count_if(holders, [&](int holder) { return !model.response(holder).costNeverFalls(); });
    const double mostPriced = mostCountsPriced / std::max(1.0, static_cast<double>(costsThatMayFall));
    bool isComplete = true;
    std::vector<std::vector<double>> amounts;
    for (std::size_t h = 0; h < ranges.size(); ++h) {
        ServerCounts found = serverCounts(model, holders[h], ranges[h], mostListed, mostPriced);
        isComplete = isComplete && found.isComplete;
        amounts.push_back(std::move(found.counts));
    }
    Levels levels = levelsAt(model, holders, amounts);
    levels.isComplete = isComplete;
    return levels;
}

Levels speedLevels(const Model& model, const Holders& holders, const std::vector<Range>& ranges,
                   const std::vector<double>& included)
{
    std::vector<std::vector<double>> amounts;
    for (std::size_t h = 0; h < ranges.size(); ++h) {
        std::vector<double> points = logSpacedPoints(ranges[h], speedGridPoints);
        if (!included.empty())
            points.push_back(included[h]);
        if (!model.baselineAllocation().empty())
            points.push_back(model.baselineAllocation()[holders[h]]);
        amounts.push_back(stableAmounts(model.response(holders[h]), ranges[h], std::move(points)));
    }
    return levelsAt(model, holders, amounts);
}

std::vector<Levels::TeamCapacity> teamCapacitiesOf(const Model& model, const Holders& holders,
                                                   const Levels& levels)
{
    const Staffing& staffing = model.staffing();
    std::vector<Levels::TeamCapacity> capacities;
    for (const TeamIndex team : staffing.teams()) {
        Levels::TeamCapacity capacity{.busyServers = std::vector<double>(levels.amounts.size()),
                                      .servers = staffing.station(team, model.currentAllocation()).servers};
        std::vector<double>& busy = capacity.busyServers;
        double mostBusy = 0;
        for (const std::size_t member : staffing.members(team)) {
            const AllocationResponse& response = model.response(member);
            const auto place = std::ranges::find(holders, static_cast<int>(member));
            if (place == holders.end()) {
                capacity.servers -= response.station(0).ownDemand().busy;
                continue;
            }
            const LevelRange range = levels.domain[place - holders.begin()];
            for (int level = range.low; level <= range.high; ++level)
                busy[level] = response.station(levels.amounts[level]).ownDemand().busy;
            mostBusy += *std::max_element(busy.begin() + range.low, busy.begin() + range.high + 1);
        }
        if (mostBusy > capacity.servers)
            capacities.push_back(std::move(capacity));
    }
    return capacities;
}

/// The cost of all that has no levels. The chain's searches give a wait one level, which then carries its
/// cost.
double costWithoutLevels(const Model& model, const Holders& holders)
{
    std::vector<bool> hasLevels(model.holderCount());
    for (const int holder : holders)
        hasLevels[holder] = true;
    double cost = 0;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        if (!model.response(holder).takesResource() && !hasLevels[holder])
            cost += model.response(holder).cost(0);
    }
    return cost;
}

} // namespace

std::vector<double> Levels::amountsOf(const LevelChoice& choice) const
{
    return picked(amounts, choice);
}

std::vector<Sojourn> Levels::lawsOf(const LevelChoice& choice) const
{
    return picked(laws, choice);
}

LevelChoice Levels::nearest(const std::vector<double>& wanted) const
{
    LevelChoice choice;
    for (std::size_t h = 0; h < domain.size(); ++h) {
        const auto distance = [&](double x) { return std::abs(x - wanted[h]); };
        const auto closest = std::ranges::min_element(amounts.begin() + domain[h].low,
                                                      amounts.begin() + domain[h].high + 1, {}, distance);
        choice.push_back(static_cast<int>(closest - amounts.begin()));
    }
    return choice;
}

LevelChoice Levels::lowest() const
{
    LevelChoice choice;
    for (const LevelRange range : domain)
        choice.push_back(range.low);
    return choice;
}

double Levels::mostAffordable() const
{
    return budget * (1 + sumRounding);
}

double sumOver(const LevelChoice& choice, const std::vector<double>& terms)
{
    double sum = 0;
    for (const int level : choice)
        sum += terms[level];
    return sum;
}

std::vector<double> stableAmounts(const AllocationResponse& response, Range range, std::vector<double> points)
{
    for (double& point : points)
        point = std::clamp(point, range.low, range.high);
    std::ranges::sort(points);
    points.erase(std::unique(points.begin(), points.end()), points.end());
    std::erase_if(points, [&](double x) { return x != range.low && !response.isStable(x); });
    return points;
}

Levels candidateLevels(const Model& model, const Holders& holders, const std::vector<Range>& ranges,
                       const std::vector<double>& included)
{
    if (model.project().mode == Mode::Servers)
        return serverLevels(model, holders, ranges);
    return speedLevels(model, holders, ranges, included);
}

Levels levelsAt(const Model& model, const Holders& holders, const std::vector<std::vector<double>>& amounts)
{
    const Project& project = model.project();
    Levels levels{.fixedCost = costWithoutLevels(model, holders),
                  .budget = project.budget.value_or(unlimited)};
    if (project.mode == Mode::Servers)
        levels.budget = std::floor(levels.budget + wholeNumberSlack);

    for (std::size_t h = 0; h < amounts.size(); ++h) {
        const int holder = holders[h];
        const AllocationResponse& response = model.response(holder);
        const int firstLevel = static_cast<int>(levels.amounts.size());
        for (const double x : amounts[h]) {
            const double cost = response.cost(x);
            if (!std::isfinite(cost))
                throw Refusal(
                    {{Severity::Invalid,
                      Message::tr("The cost of “%1” has no value at x = %2. Mend the formula or the bounds.")
                          .arg(holderLabel(project, holder))
                          .arg(x),
                      Field::Cost, holderId(project, holder)}});
            levels.amounts.push_back(x);
            levels.costs.push_back(cost);
            levels.changeCosts.push_back(model.changeCost(holder, x));
            levels.laws.push_back(levelLaw(project, response.station(x), amounts[h].size()));
        }
        levels.domain.push_back({firstLevel, static_cast<int>(levels.amounts.size()) - 1});
    }
    if (project.mode == Mode::Speed)
        levels.teamCapacities = teamCapacitiesOf(model, holders, levels);
    return levels;
}

} // namespace dynpert
