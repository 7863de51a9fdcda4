#pragma once

#include "core/simulate/events/monitored_run.h"

namespace dynpert {

/// The problem to show for `growth`, with its mend. It blames the cap where the backlog is outside it, and
/// otherwise the rule. `enoughCap` is a cap that is known to keep up.
Problem backlogProblem(const Model& model, const Routing& routing, const Shop& shop,
                       const BacklogGrows& growth, std::optional<double> enoughCap);

} // namespace dynpert
