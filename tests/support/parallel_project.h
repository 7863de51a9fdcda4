#pragma once

#include "core/model/project.h"

namespace dynpert::test {

/// Single servers side by side, with the ids "1", "2", …. Its chain has 2^`size` states.
inline Project inParallel(int size)
{
    Project project;
    for (int a = 1; a <= size; ++a)
        project.activities.push_back(
            {.id = std::to_string(a), .terms = {.meanTime = "0.5", .allocation = 1}});
    return project;
}

} // namespace dynpert::test
