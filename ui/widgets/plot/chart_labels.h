#pragma once

#include "ui/widgets/plot/chart.h"

#include <QLineF>
#include <QRectF>

class QCustomPlot;
class QFont;

namespace dynpert::ui {

/// All text of a chart besides that of its axes, and where it stands, in pixels. None of it overlaps a
/// curve, a band, a symbol, the marker or other text.
struct ChartLabels {
    struct Label {
        QString text; ///< with line breaks where it is wrapped
        QRectF box;
        int series = 0;               ///< the index of the series that it belongs to
        std::optional<QLineF> leader; ///< leads to a note that could not stand beside its point
    };

    QRectF plotArea;                   ///< inside the axes
    std::optional<QRectF> markerTab;   ///< empty while the marker is out of sight
    std::optional<QRectF> legendFrame; ///< empty where the legend stands under the plot, or there is none
    std::vector<Label> legend;         ///< each box holds a sample of the line, and then the text
    std::vector<Label> notes;          ///< a note for which there is no room at all is left out
    std::vector<Label> barNames;       ///< each above its bar, for as many of the first bars as fit
    std::optional<Label> barsLeftOut;  ///< says how many did not fit
    double barThickness = 0;
};

/// Lays out `canvas`, which holds the curves of `chart`, and finds room for the labels. Where the legend has
/// none among the curves, the plot shrinks to make room under it. In a bar chart this sets the y axis.
ChartLabels placeLabels(QCustomPlot& canvas, const Chart& chart);

/// `text` with line breaks that keep it within `width` pixels, between words where it can.
QString wrappedText(const QString& text, const QFont& font, double width);

constexpr double noteDotRadius = 2.5;
/// The width of the sample of a line in the legend, with the gap after it.
constexpr double legendSampleRoom = 30;

} // namespace dynpert::ui
