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
/// Otherwise its earlier entries return, with those edits made since that mean the same in both modes: the
/// server count, being a milestone, a mean time or cost without x, and a cost formula that both modes shared.
void switchMode(Project& project, Mode mode);

} // namespace dynpert
