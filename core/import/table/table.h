#pragma once

#include "core/import/plan.h"
#include "core/import/table/mapping.h"

namespace dynpert::importing {

/// The plan on `sheet`, which is one of `sheets`. The others may describe its teams. Throws a Refusal that
/// names the row, the column and the cause for each cell that cannot be read, or could be read in two ways.
Plan readTable(const std::vector<Sheet>& sheets, const Sheet& sheet, const Mapping& mapping);

} // namespace dynpert::importing
