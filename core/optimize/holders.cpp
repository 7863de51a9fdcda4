#include "core/optimize/holders.h"

#include "core/forecast/trial.h"
#include "core/model/diagnosis.h"
#include "core/optimize/numerical_tolerances.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// Raises the x of the team's activities until the team is stable, or all are at their `highest`. Each small
/// step goes to the activity where a unit of x takes most work off the team.
void relieveTeam(const Model& model, TeamIndex team, const Allocation& highest, Allocation& allocation)
{
    constexpr double stepShare = 0.01;
    // A share of an x of 0 would be no step at all.
    constexpr double leastStepBase = 0.1;
    const auto busyServers = [&](std::size_t activity, double x) {
        return model.response(activity).station(x).ownDemand().busy;
    };
    while (!keepsMargin(model.staffing().station(team, allocation), stabilityMargin(model.project()))) {
        std::optional<AllocationStep> best;
        double mostRelief = -unlimited;
        for (const std::size_t activity : model.staffing().members(team)) {
            const double x = allocation[activity];
            const double next = std::min(highest[activity], x + stepShare * std::max(x, leastStepBase));
            if (next <= x)
                continue;
            const double relief = (busyServers(activity, x) - busyServers(activity, next)) / (next - x);
            if (relief > mostRelief) {
                mostRelief = relief;
                best = AllocationStep{activity, next};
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

Allocation allocationOf(const Model& model, const Holders& holders, const std::vector<double>& amounts)
{
    Allocation allocation(model.holderCount());
    for (std::size_t h = 0; h < amounts.size(); ++h)
        allocation[holders[h]] = amounts[h];
    return allocation;
}

std::vector<Range> feasibleRanges(const Model& model, const Holders& holders)
{
    std::vector<Range> ranges;
    double spare = model.project().budget.value_or(unlimited);
    bool isFeasible = true;
    for (const int holder : holders) {
        const std::optional<Range> allowed = model.response(holder).allowed();
        if (!allowed)
            isFeasible = false;
        ranges.push_back(allowed.value_or(Range()));
        spare -= ranges.back().low;
    }
    if (!isFeasible || spare < 0)
        refuseErrors(feasibilityProblems(model));
    if (model.project().mode == Mode::Servers)
        spare = std::floor(spare + wholeNumberSlack);
    spare = std::max(0.0, spare);
    for (Range& range : ranges)
        range.high = std::min(range.high, range.low + spare);
    return ranges;
}

Allocation leanestAllocation(const Model& model, const Holders& holders, const std::vector<Range>& ranges)
{
    Allocation leanest(model.holderCount());
    Allocation highest(model.holderCount());
    for (std::size_t h = 0; h < holders.size(); ++h) {
        leanest[holders[h]] = ranges[h].low;
        highest[holders[h]] = ranges[h].high;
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

} // namespace dynpert
