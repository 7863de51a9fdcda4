#pragma once

#include "core/model/project.h"

namespace dynpert {

/// Puts the project, and its baseline, in `mode`. The project may be half drawn or wrong.
///
/// An activity that has no entries for `mode` gets equivalent ones, with the same station and cost:
/// - m servers of mean time t become m fixed servers of mean time t·m/x at x = m, so that each x buys the
///   capacity that it bought before;
/// - fixed servers become the allocation, at the present mean time and an equal share of the cost each.
///   Unlimited ones become so many that almost no project waits.
///
/// A team's allocation becomes its fixed servers, and back. Its activities, and waits, keep a fixed time
/// until one with x is entered. A kind's own time keeps its ratio to the activity's.
///
/// An activity that was in `mode` before gets its earlier entries back, with any later edits that mean the
/// same in both modes: the server count, being a milestone, a mean time or cost without x, and a cost formula
/// that both modes shared.
void switchMode(Project& project, Mode mode);

/// An activity of `project` as that switch would leave it.
Activity inOtherMode(const Project& project, Activity activity);

} // namespace dynpert
