#pragma once

#include "ui/widgets/plot/chart_labels.h"

namespace dynpert::ui {

/// Adds a layer over the curves of `canvas` that paints the marker, the legend, the notes and the bars'
/// names, where `labels` has placed them.
void addLabelOverlay(QCustomPlot& canvas, const Chart& chart, const ChartLabels& labels,
                     const QPalette& palette);

} // namespace dynpert::ui
