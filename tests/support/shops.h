#pragma once

#include "core/model/project.h"

#include <random>

namespace dynpert::test {

/// A random project on the queues in servers mode, with two or three teams and loads up to `load`. It may
/// also have waits, own servers, milestones, chances, nested rework, kinds, priorities, any rule and
/// irregular arrivals. With `fixedTimes`, all times are multiples of a quarter, so that many events fall on
/// one instant.
Project randomShop(std::mt19937& random, double load, bool fixedTimes = false);

/// A project on the queues. `keys` is the JSON of its file, without the braces and without "format",
/// "version" and "model".
Project shopFrom(const char* keys);

} // namespace dynpert::test
