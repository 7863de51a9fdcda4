#pragma once

#include "ui/widgets/layout/graph_layout.h"

namespace dynpert::ui {

/// A plainer layout than dot's, in near-linear time: columns by longest path, and rows by barycentres. No two
/// nodes overlap. Throws Cancelled on a stop.
GraphLayout layeredLayout(const Graph& graph, const Control& control = {});

} // namespace dynpert::ui
