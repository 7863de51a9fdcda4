#pragma once

#include "core/model/problem.h"

namespace dynpert {

/// The message that `underWay` projects are more than a network of `activities` activities may have. Empty
/// where they are within the limit.
std::optional<Message> tooManyUnderWay(std::size_t underWay, std::size_t activities);

/// Adds what is invalid in the calendar and the projects under way.
void checkToday(const Project& project, Problems& problems);

} // namespace dynpert
