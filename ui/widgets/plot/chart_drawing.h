#pragma once

#include "ui/widgets/plot/chart_labels.h"

class QCustomPlot;
class QPaintDevice;

namespace dynpert::ui {

/// Replaces all that `canvas` holds with `chart`, in the colours of `palette` and the default locale.
/// `zoomed` is the part of the x axis to show, where not all; the y axis then fits what is in sight. It lays
/// the chart out for the canvas's viewport and returns where the labels are, but does not replot.
ChartLabels drawChart(QCustomPlot& canvas, const Chart& chart, const QPalette& palette,
                      std::optional<Range> zoomed = {});

/// Fills `device` with all of `chart`, in shapes and text that can be enlarged.
void paintChart(QPaintDevice& device, const Chart& chart, const QPalette& palette, const QFont& font);

} // namespace dynpert::ui
