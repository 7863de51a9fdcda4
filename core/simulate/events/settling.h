#pragma once

#include "core/simulate/events/watched_run.h"

namespace dynpert {

/// What a pilot run shows of a shop.
struct Settling {
    Pace pace; ///< the slower of what the loads tell and what the run showed
    bool hasSettled = false;
    bool isHeldByCap = false; ///< most of the time, projects waited outside
    /// Set where the backlog keeps growing, or where under a cap it built up and never cleared.
    std::optional<BacklogGrows> growth;
};

/// Loads below 1 do not prove that a shop keeps up, and they say too little of its pace under a cap or a
/// rule. So this runs it from empty, and counts how often the number of projects swings from well below its
/// mean to well above. A stable shop swings about once in a relaxation time, and one whose backlog grows does
/// not swing at all. The run doubles until it has seen enough swings, or has taken `effort`, in visits of the
/// sweep. Its random numbers are always the same, so the verdict does not depend on a seed.
Settling settle(const Routing& routing, const Shop& shop, double effort, const Control& control);

/// Whether the shop is of a sort that can be unstable with every load below 1.
bool mayNotKeepUp(const Routing& routing);

/// Names the cause of `growth`. `enoughCap` is a cap that is known to keep up.
Problem backlogProblem(const Model& model, const Routing& routing, const Shop& shop,
                       const BacklogGrows& growth, std::optional<double> enoughCap);

/// The least cap above `tooLow` under which the shop is seen to settle, if any does.
std::optional<double> leastCapThatKeepsUp(Routing routing, const Shop& shop, double tooLow,
                                          const Control& control);

} // namespace dynpert
