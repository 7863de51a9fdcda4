#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert::test {

/// Every allocation of whole numbers within the holders' allowed ranges, whatever the budget. The first
/// holder varies fastest, so the leanest comes first and the amplest last.
std::vector<Allocation> allWholeAllocations(const Model& model);

/// A seeded project on the queues with so few allocations that all can be simulated. Its cv are from 0 to 2.
/// Depending on the seed it has a hard limit, a baseline with an inserted activity, and a budget.
Project smallQueueProject(unsigned seed, Mode mode);
/// The same for a randomShop() with teams, in servers mode. Each holder has three counts to choose from.
Project smallShopProject(unsigned seed);

struct Judgement {
    bool isWithinTolerance = false;
    bool keepsLimits = true; ///< by its true figures; a refusal keeps them
};

/// Compares `proposed`, or a refusal where it is empty, with every feasible allocation; in speed mode, with a
/// fine grid of them. All are simulated on random numbers that no search has seen, and the allocations near
/// the best with efforts up to `lastEffort`.
Judgement judgeByEnumeration(const Project& project, const std::optional<Allocation>& proposed,
                             int lastEffort);

/// The allocation that optimize() proposes; nothing where it refuses.
std::optional<Allocation> proposedFor(const Project& project);

} // namespace dynpert::test
