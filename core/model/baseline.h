#pragma once

#include "core/model/edits.h"

namespace dynpert {

/// Makes the network and its allocation the baseline. An allocation that was left open is written down, so
/// that it no longer follows later edits. The project may be half drawn or wrong.
void pinBaseline(Project& project);
/// Removes the baseline, if there is one, and what the projects under way say of its deleted activities.
void unpinBaseline(Project& project);

/// The project as it was pinned, with no baseline of its own. `project` must have one.
Project pinnedProject(const Project& project);

/// What each holder has: its allocation, the least that is stable, or 0 where it takes no resource. Nothing
/// where it has no allocation and its entries are invalid.
std::vector<std::optional<double>> amountsHeld(const Project& project);
/// What each holder of the baseline had, by id.
std::unordered_map<std::string, std::optional<double>> pinnedAmounts(const Project& project);

/// How a project's network differs from its baseline. Activities are named by id.
struct Disruption {
    std::vector<std::string> inserted; ///< in the project's order
    std::vector<std::string> deleted;  ///< in the baseline's order
    std::vector<std::string> altered;  ///< kept, with other work, another cost, team or fixed server count
    std::vector<Link> addedLinks;      ///< ascending; those of inserted activities too
    std::vector<Link> removedLinks;    ///< ascending; those of deleted activities too
    double freed = 0;                  ///< the resource that the deleted activities and teams had

    bool empty() const { return *this == Disruption(); }
    bool operator==(const Disruption&) const = default;
};

/// Empty without a baseline. The project may be half drawn or wrong.
Disruption disruptionOf(const Project& project);

} // namespace dynpert
