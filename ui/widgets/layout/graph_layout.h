#pragma once

#include "core/support/control.h"
#include "ui/widgets/layout/pieces.h"

namespace dynpert::ui {

/// Lays each piece out with Graphviz or, where that is missing or would be slow, with layeredLayout(). Use
/// one for each graph: it allows Graphviz a few runs and a few seconds in all. It throws Cancelled on a stop.
PieceLayouter bestLayouter(const Control& control);

/// Lays all of `graph` out with bestLayouter(). It blocks, for a few seconds at worst, so call it in a Job.
GraphLayout layOut(const Graph& graph, const Control& control = {});

} // namespace dynpert::ui
