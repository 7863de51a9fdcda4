#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert::test {

/// A seeded project on the queues with so few allocations that all can be simulated. Its cv are from 0 to 2.
/// By turns it has a hard limit, a baseline with an inserted activity, and a budget.
Project smallQueueProject(unsigned seed, Mode mode);
/// The same for a randomShop() with teams, in servers mode. Each holder has three counts to choose from.
Project smallShopProject(unsigned seed);

struct Judgement {
    bool isWithinTolerance = false;
    bool keepsLimits = true; ///< by its true figures; a refusal keeps them
};

/// Compares `proposed`, or a refusal, with every allocation; in speed mode, with a fine grid of them. All are
/// simulated on random numbers of their own, and those near the best with up to the projects of `lastEffort`.
Judgement judgeByEnumeration(const Project& project, const std::optional<Allocation>& proposed,
                             int lastEffort);

/// The allocation that optimize() proposes; nothing where it refuses.
std::optional<Allocation> proposedFor(const Project& project);

} // namespace dynpert::test
