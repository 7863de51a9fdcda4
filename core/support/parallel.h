#pragma once

#include "core/support/control.h"

#include <cstddef>

namespace dynpert {

/// Calls `work` for 0 to `count` − 1, in no fixed order, on the calling thread and as many more as `control`
/// allows. Checks for a stop before each call, and passes the first exception on. Starting the threads takes
/// some tens of microseconds.
void parallelFor(std::size_t count, const Control& control, const std::function<void(std::size_t)>& work);

} // namespace dynpert
