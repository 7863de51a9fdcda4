#pragma once

#include "core/support/control.h"
#include "ui/widgets/layout/graph.h"

namespace dynpert::ui {

/// Sugiyama's layered drawing, in near-linear time and so plainer than dot's. A node's column is its longest
/// path from a start. Its row is found by barycentre sweeps, which here order a column and set its heights at
/// once; the textbook does the two in separate steps. No two nodes overlap, and no edge crosses a label
/// unless the graph is too dense to give every edge a lane. Throws Cancelled on a stop.
GraphLayout layeredLayout(const Graph& graph, const Control& control = {});

} // namespace dynpert::ui
