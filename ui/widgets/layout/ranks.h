#pragma once

#include "ui/widgets/layout/graph.h"

namespace dynpert::ui {

/// Each node's column, from 0. Every edge joins two different columns, but for a loop, and points right
/// unless it closes a cycle.
std::vector<int> ranksOf(const Graph& graph);

/// How often an edge passes a column on the way between its ends.
std::size_t columnsPassed(const Graph& graph, const std::vector<int>& ranks);

} // namespace dynpert::ui
