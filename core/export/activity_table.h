#pragma once

#include "core/export/table.h"
#include "core/model/project.h"

namespace dynpert::exporting {

/// A row for each activity, with its entries for the project's mode as they were typed. It imports to the
/// same activities, so its header is English in every language.
Table activityTable(const Project& project);
/// A row for each team, and one for each kind, in the same manner.
Table teamTable(const Project& project);
Table kindTable(const Project& project);
/// The activities, and then any teams and kinds. An import of these gives them all back.
std::vector<Table> entryTables(const Project& project);

} // namespace dynpert::exporting
