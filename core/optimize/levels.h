#pragma once

#include "core/chain/sojourn.h"
#include "core/network/work_network.h"

namespace dynpert {

/// The activities and teams whose x a search chooses, as places in an Allocation. The searches call each of
/// them an activity.
using Holders = std::vector<int>;

/// All that take a resource: the activities, predecessors first, and then the teams.
Holders holdersOf(const Model& model);

/// For each of some Holders, the index of one of its levels.
using Choice = std::vector<int>;

/// The levels from `low` to `high`, both included.
struct Span {
    int low = 0;
    int high = 0;
    bool operator==(const Span&) const = default;
};
/// The levels that are open to each activity.
using Domain = std::vector<Span>;

/// The allocations that a discrete search chooses from. The vectors have an entry for each level; an
/// activity's levels lie together, by ascending x.
struct Levels {
    Domain all;
    std::vector<double> amounts; ///< x
    std::vector<double> costs;
    std::vector<double> changes;
    std::vector<Sojourn> laws; ///< all of one activity have as many phases, so one chain serves
    double fixedCost = 0;      ///< of all that takes no resource
    double budget = unlimited;
    /// In speed mode, the work that a team's activities bring it together must stay within its servers.
    struct SharedLoad {
        std::vector<double> busy; ///< by level; 0 for the activities of others
        double most = 0;
    };
    std::vector<SharedLoad> sharedLoads;
    /// Whether any allowed allocation is here, or no better than one that is.
    bool isComplete = false;

    std::vector<Sojourn> lawsOf(const Choice& choice) const;
    /// The levels whose x are closest to `wanted`.
    Choice nearest(const std::vector<double>& wanted) const;
    Choice lowest() const;
    /// The budget, with room for the rounding of a sum.
    double mostAffordable() const { return budget * (1 + 1e-12); }
};

double sumOver(const Choice& choice, const std::vector<double>& terms);

/// The x that each activity may have while the others have their least. Throws a Refusal when there are none.
std::vector<Range> openRanges(const Model& model, const Holders& holders);

/// An allocation within `ranges` that keeps every team stable with little resource. Only in speed mode is
/// that more than the low end of each. Throws a Refusal when the budget is too small for it.
Allocation leanestAllocation(const Model& model, const Holders& holders, const std::vector<Range>& ranges);

/// In servers mode, every count that matters. In speed mode, a grid on `ranges`, the baseline's x and
/// that in `kept`, unless it is empty.
Levels candidateLevels(const Model& model, const Holders& holders, const std::vector<Range>& ranges,
                       const std::vector<double>& kept);

/// The levels with the given x, which ascend for each activity. Throws a Refusal where a cost has no value.
Levels levelsAt(const Model& model, const Holders& holders, const std::vector<std::vector<double>>& amounts);
/// `points` moved into `range`, ascending, and without repeats and those at which the station is unstable.
std::vector<double> stableAmounts(const Response& response, Range range, std::vector<double> points);

/// An allocation for the whole project, from an x for each of `holders`.
Allocation allocationOf(const Model& model, const Holders& holders, const std::vector<double>& amounts);
std::vector<double> amountsOf(const Levels& levels, const Choice& choice);

} // namespace dynpert
