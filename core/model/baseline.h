#pragma once

#include "core/model/edits.h"

namespace dynpert {

/// Makes the network and its allocation the baseline. Where no allocation was entered, the least stable one
/// is written into the project, so that later edits do not move it. The project may be half drawn or wrong.
void pinBaseline(Project& project);
/// Removes the baseline, if there is one, and what the projects under way say of its deleted activities.
void unpinBaseline(Project& project);

/// The project as it was pinned, with no baseline of its own. `project` must have one.
Project pinnedProject(const Project& project);

/// Each holder's current x: the one entered, or else the least that is stable, or 0 where it takes no
/// resource. It is unknown for a holder that has no allocation and invalid entries.
std::vector<std::optional<double>> amountsHeld(const Project& project);
/// The same for the holders of the baseline, by id. `project` must have a baseline.
std::unordered_map<std::string, std::optional<double>> pinnedAmounts(const Project& project);

/// How a project's network differs from its baseline. Activities are named by id.
struct Disruption {
    std::vector<std::string> inserted; ///< in the project's order
    std::vector<std::string> deleted;  ///< in the baseline's order
    std::vector<std::string> altered;  ///< in both, but with different work, cost, team or fixed servers
    std::vector<Link> addedLinks;      ///< ascending, and including the links of inserted activities
    std::vector<Link> removedLinks;    ///< ascending, and including the links of deleted activities
    double freed = 0;                  ///< the resource that the deleted activities and teams had

    bool empty() const { return *this == Disruption(); }
    bool operator==(const Disruption&) const = default;
};

/// Empty without a baseline. The project may be half drawn or wrong.
Disruption disruptionOf(const Project& project);

} // namespace dynpert
