#pragma once

#include "core/model/project.h"

#include <random>

namespace dynpert::test {

/// A project on the queues in servers mode, at loads up to `load`, with two or three teams and by chance
/// waits, own servers, milestones, chances, nested rework, kinds, priorities, a rule and irregular arrivals.
/// With `fixedTimes`, all times are multiples of a quarter, so that many events fall on one instant.
Project randomShop(std::mt19937& random, double load, bool fixedTimes = false);

/// A project on the queues, from the keys of its file after the format's own.
Project shopFrom(const char* keys);

} // namespace dynpert::test
