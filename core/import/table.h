#pragma once

#include "core/import/mapping.h"
#include "core/import/plan.h"

namespace dynpert::importing {

/// The plan in `sheet`. Throws a Refusal that names the row, the column and the cause for each cell that
/// cannot be read, or could be read in two ways.
Plan readTable(const Sheet& sheet, const Mapping& mapping);

} // namespace dynpert::importing
