#include "core/optimize/levels.h"

#include "core/model/diagnosis.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

constexpr int gridPoints = 17;

/// A single server's Exp(μ − λ) is also Exp(μ), followed with probability ρ by Exp(μ − λ).
Sojourn inTwoPhases(const Station& station, StationModel model)
{
    if (station.servers > 1)
        return sojourn(station, model);
    return {2, station.meanTime, station.load(), 1 / station.spareRate()};
}

/// Whether more servers shorten the sojourn by no more than rounding does.
bool isSaturated(const Sojourn& law)
{
    return law.onward * law.second < 1e-11 * law.first;
}

/// Beyond saturation, only the cost and the change tell counts apart.
std::vector<double> serverCounts(const Model& model, int activity, Range range, std::size_t most,
                                 bool& isComplete)
{
    const Response& response = model.response(activity);
    std::vector<double> counts{range.low};
    while (counts.back() < range.high &&
           !isSaturated(inTwoPhases(response.station(counts.back()), model.project().stationModel))) {
        if (counts.size() == most) {
            isComplete = false;
            return counts;
        }
        counts.push_back(counts.back() + 1);
    }
    const double saturated = counts.back();
    const double pinned =
        model.baselineAllocation().empty() ? 0 : std::ceil(model.baselineAllocation()[activity]);
    const bool getsCheaper =
        std::ranges::any_of(probePoints({saturated, range.high}, gridPoints),
                            [&](double x) { return response.cost(std::ceil(x)) < response.cost(saturated); });
    const double last = getsCheaper ? range.high : std::min(pinned, range.high);
    while (counts.back() < last && counts.size() < most)
        counts.push_back(counts.back() + 1);
    if (counts.back() < last) {
        isComplete = false;
        counts.push_back(last);
    }
    return counts;
}

std::vector<double> speedGrid(const Model& model, int activity, Range range, double kept)
{
    std::vector<double> points = probePoints(range, gridPoints);
    points.push_back(kept);
    if (!model.baselineAllocation().empty())
        points.push_back(model.baselineAllocation()[activity]);
    for (double& point : points)
        point = std::clamp(point, range.low, range.high);
    std::ranges::sort(points);
    points.erase(std::unique(points.begin(), points.end()), points.end());
    std::erase_if(points, [&](double x) { return x != range.low && !model.response(activity).isStable(x); });
    return points;
}

} // namespace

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

std::vector<Range> openRanges(const Model& model, const WorkNetwork& network)
{
    std::vector<Range> ranges;
    double spare = model.project().budget.value_or(unlimited);
    bool isFeasible = true;
    for (const int activity : network.activities) {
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

Levels candidateLevels(const Model& model, const WorkNetwork& network, const std::vector<Range>& ranges,
                       const std::vector<double>& kept)
{
    const Project& project = model.project();
    const bool countsServers = project.mode == Mode::Servers;
    Levels levels{.budget = project.budget.value_or(unlimited), .isComplete = countsServers};
    if (countsServers)
        levels.budget = std::floor(levels.budget + 1e-9);
    for (std::size_t a = 0; a < model.size(); ++a)
        levels.fixedCost += model.response(a).isMilestone() ? model.response(a).cost(0) : 0;

    const std::size_t mostLevels = 64 + 50'000 / (1 + ranges.size());
    for (std::size_t a = 0; a < ranges.size(); ++a) {
        const int activity = network.activities[a];
        const Response& response = model.response(activity);
        const std::vector<double> amounts =
            countsServers ? serverCounts(model, activity, ranges[a], mostLevels, levels.isComplete)
                          : speedGrid(model, activity, ranges[a], kept[a]);
        const int first = static_cast<int>(levels.amounts.size());
        for (const double x : amounts) {
            const double cost = response.cost(x);
            if (!std::isfinite(cost))
                throw Refusal(
                    {{Severity::Invalid,
                      Message::tr("The cost of “%1” has no value at x = %2. Mend the formula or the bounds.")
                          .arg(project.activities[activity].label())
                          .arg(x),
                      Field::Cost, project.activities[activity].id}});
            levels.amounts.push_back(x);
            levels.costs.push_back(cost);
            levels.changes.push_back(model.changeCost(activity, x));
            levels.laws.push_back(countsServers && amounts.size() > 1
                                      ? inTwoPhases(response.station(x), project.stationModel)
                                      : sojourn(response.station(x), project.stationModel));
        }
        levels.all.push_back({first, static_cast<int>(levels.amounts.size()) - 1});
    }
    return levels;
}

Allocation allocationOf(const Model& model, const WorkNetwork& network, const std::vector<double>& amounts)
{
    Allocation allocation(model.size());
    for (std::size_t a = 0; a < amounts.size(); ++a)
        allocation[network.activities[a]] = amounts[a];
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
