#pragma once

#include "core/support/control.h"
#include "ui/widgets/layout/graph.h"

#include <chrono>
#include <optional>

namespace dynpert::ui {

/// Runs Graphviz `dot` as a process, which is given numbers and never a user's text. Empty when dot is
/// missing, fails, or takes longer than `patience`. Throws Cancelled on a stop.
std::optional<GraphLayout> dotLayout(const Graph& graph, std::chrono::milliseconds patience,
                                     const Control& control = {});

} // namespace dynpert::ui
