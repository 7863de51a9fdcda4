#pragma once

#include "core/io/json_entries.h"

namespace dynpert {

/// The days of the week in a project file, from Monday on.
inline constexpr std::array weekdayWords{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};

/// Takes the keys "today", "calendar" and "under_way" of a project file.
Today readToday(JsonEntries& entries, Problems& warnings);

} // namespace dynpert
