#pragma once

#include "ui/document/results.h"

namespace dynpert::test {

/// Runs the event loop until no watched job is running. False if that takes minutes.
[[nodiscard]] bool settle(const ui::Results& results);

} // namespace dynpert::test
