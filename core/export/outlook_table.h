#pragma once

#include "core/export/findings.h"
#include "core/export/table.h"

namespace dynpert::exporting {

/// A row for each project under way, the most endangered first. `findings` have been through findOutlooks().
/// Throws the Refusal of an outlook that has no answer.
Table underWayTable(const Findings& findings);

} // namespace dynpert::exporting
