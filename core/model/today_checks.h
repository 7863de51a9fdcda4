#pragma once

#include "core/model/problem.h"

namespace dynpert {

/// Why a project of so many activities cannot have so many projects under way; empty when it can.
std::optional<Message> tooManyUnderWay(std::size_t underWay, std::size_t activities);

/// Adds what is invalid in the calendar and the projects under way.
void checkToday(const Project& project, Problems& problems);

} // namespace dynpert
