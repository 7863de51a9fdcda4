#pragma once

#include "core/import/imported_schedule.h"
#include "core/import/table/mapping.h"

namespace dynpert::importing {

/// Throws a Refusal where the sheet is too large, the durations are not known, or the user must settle a
/// doubt.
void checkMapping(const SourceSheet& sheet, const Mapping& mapping);

/// Lists each role that was guessed from a column's content.
void noteGuesses(const SourceSheet& sheet, const Mapping& mapping, Notes& notes);

} // namespace dynpert::importing
