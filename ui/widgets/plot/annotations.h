#pragma once

#include "ui/widgets/plot/chart.h"

class QCustomPlot;

namespace dynpert::ui {

/// Faded while the series is outdated.
QColor seriesColour(const Chart::Series& series, const QPalette& palette);

/// Puts the rule and the notes of `chart` on `canvas`, where they hide least.
void annotate(QCustomPlot& canvas, const Chart& chart, const QPalette& palette);

/// Where the tab of `rule` is on a canvas that has been laid out.
QRectF ruleTab(const QCustomPlot& canvas, const Chart::Rule& rule);

} // namespace dynpert::ui
