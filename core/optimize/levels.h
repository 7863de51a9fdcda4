#pragma once

#include "core/chain/sojourn.h"
#include "core/optimize/holders.h"

namespace dynpert {

// A discrete search picks each holder's x from a list of candidates, which are called its levels. The levels
// of all holders are numbered in one sequence, in which each holder's lie together, by ascending x.

/// The number of one level for each holder.
using LevelChoice = std::vector<int>;

/// The levels from `low` to `high`, both included.
struct LevelRange {
    int low = 0;
    int high = 0;

    bool contains(int level) const { return level >= low && level <= high; }
};
/// The levels that are open to each holder.
using Domain = std::vector<LevelRange>;

/// The candidate levels of all holders, and the constraints that tie the holders together.
struct Levels {
    /// In speed mode, the work that a team's activities bring it must stay within its servers.
    struct TeamCapacity {
        std::vector<double> busyServers; ///< for each level; 0 for the activities of other teams
        double servers = 0;              ///< less those that activities without an x keep busy
    };

    Domain domain; ///< all levels of each holder

    // These four have an entry for each level.
    std::vector<double> amounts; ///< x
    std::vector<double> costs;
    std::vector<double> changeCosts;
    /// The levels of one holder all have the same number of phases, so one chain serves every choice.
    std::vector<Sojourn> laws;

    double fixedCost = 0; ///< the cost of the activities and teams that have no levels
    double budget = unlimited;
    std::vector<TeamCapacity> teamCapacities; ///< only those that some choice would exceed
    /// Whether every feasible allocation is either a choice of these levels or no better than one. Only then
    /// does a proof for the levels hold for the project.
    bool isComplete = false;

    std::vector<double> amountsOf(const LevelChoice& choice) const;
    std::vector<Sojourn> lawsOf(const LevelChoice& choice) const;
    /// The levels whose x are closest to `wanted`.
    LevelChoice nearest(const std::vector<double>& wanted) const;
    LevelChoice lowest() const;
    /// The budget, with room for the rounding of a sum.
    double mostAffordable() const;
};

/// The sum of the chosen levels' entries in `terms`, which has one for each level.
double sumOver(const LevelChoice& choice, const std::vector<double>& terms);

/// In servers mode, every count within `ranges` that can be the best. In speed mode, a grid on `ranges` to
/// which the baseline's x and the x in `included` are added. `included` may be empty.
Levels candidateLevels(const Model& model, const Holders& holders, const std::vector<Range>& ranges,
                       const std::vector<double>& included = {});

/// The levels with the given x, which ascend for each holder. Throws a Refusal where a cost has no value.
Levels levelsAt(const Model& model, const Holders& holders, const std::vector<std::vector<double>>& amounts);

/// `points` moved into `range` and sorted. Repeats are dropped, and so is each x above the low end at which
/// the station is unstable.
std::vector<double> stableAmounts(const AllocationResponse& response, Range range,
                                  std::vector<double> points);

} // namespace dynpert
