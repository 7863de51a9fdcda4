#pragma once

#include "ui/widgets/layout/graph.h"

namespace dynpert::ui {

/// Breaks a long, thin layout into lines, as text is broken, where it would otherwise be too small to read in
/// the usual pane. A line ends only where few edges cross, and never between the two nodes of a pair in
/// `inOneLine`. Returns the nodes' new centres. The edges that cross a break then point back, and are for the
/// caller to route through the gap between the lines.
///
/// The nodes must be of one size, and `centres` in evenly spaced columns.
std::vector<QPointF> wrappedIntoLines(const Graph& graph, const std::vector<QPointF>& centres,
                                      const std::vector<std::pair<int, int>>& inOneLine);

/// The room between two lines.
constexpr double lineGap = 96;

} // namespace dynpert::ui
