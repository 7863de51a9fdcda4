#pragma once

#include "core/model/model.h"

namespace dynpert {

/// The activities and teams whose x a search chooses, as indices into an Allocation. Ranges, amounts and
/// choices of levels have one entry for each of them, in this order. An amount is a value of x.
using Holders = std::vector<int>;

/// Every holder that takes a resource: the activities, predecessors first, and then the teams.
Holders holdersOf(const Model& model);

/// An allocation for the whole project, from an amount for each of `holders`. All others get 0.
Allocation allocationOf(const Model& model, const Holders& holders, const std::vector<double>& amounts);

/// The x that each holder may have, where its highest is what the budget leaves when all others have their
/// least. Throws a Refusal when no allocation is feasible.
std::vector<Range> feasibleRanges(const Model& model, const Holders& holders);

/// An allocation within `ranges` that keeps every team stable with little resource. In servers mode that is
/// the low end of each range. In speed mode a team's activities may need more, which a greedy rule deals out.
/// Throws a Refusal when the budget is too small for the result.
Allocation leanestAllocation(const Model& model, const Holders& holders, const std::vector<Range>& ranges);

} // namespace dynpert
