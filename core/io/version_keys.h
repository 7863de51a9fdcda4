#pragma once

#include <array>

namespace dynpert {

/// The keys that version 2 of the format has for what this release cannot model. A file of that version which
/// uses one is refused, since ignoring it would give a wrong answer. In version 1 they mean nothing.
constexpr std::array unmodelledProjectKeys{"teams", "kinds", "arrival_cv", "cap", "rule", "under_way"};
constexpr std::array unmodelledActivityKeys{"team", "wait", "chance", "rework", "by_kind"};

} // namespace dynpert
