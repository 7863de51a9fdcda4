#pragma once

#include <array>

namespace dynpert {

/// The keys that version 2 of the format adds. In a file of version 1 they mean nothing, and are kept as
/// unknown.
inline constexpr std::array projectKeysOfVersion2{"model", "teams",     "kinds", "arrival_cv", "cap",
                                                  "rule",  "under_way", "today", "calendar"};
inline constexpr std::array activityKeysOfVersion2{"team", "wait", "chance", "rework", "by_kind"};
inline constexpr std::array baselineKeysOfVersion2{"teams"};

} // namespace dynpert
