#pragma once

#include "core/import/imported_schedule.h"
#include "core/import/table/mapping.h"

namespace dynpert::importing {

/// The schedule on `sheet`, which is one of `sheets`. The others may describe its teams. Throws a Refusal
/// that names the row, the column and the cause for each cell that cannot be read, or could be read in two
/// ways.
ImportedSchedule readTable(const std::vector<SourceSheet>& sheets, const SourceSheet& sheet,
                           const Mapping& mapping);

} // namespace dynpert::importing
