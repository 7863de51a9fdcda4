#pragma once

#include "ui/plot/chart.h"

class QCustomPlot;

namespace dynpert::ui {

/// Replaces all that `canvas` holds with `chart`, in the colours of `palette` and the default locale.
/// `zoomed` is the part of the x axis to show, where not all; the y axis then fits what is in sight. It does
/// not replot.
void drawChart(QCustomPlot& canvas, const Chart& chart, const QPalette& palette,
               std::optional<Range> zoomed = {});

/// Where the tab of `rule` is on a canvas that has been laid out.
QRectF ruleTab(const QCustomPlot& canvas, const Chart::Rule& rule);

} // namespace dynpert::ui
