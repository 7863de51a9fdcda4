#include "ui/widgets/plot/chart_drawing.h"

#include "ui/widgets/plot/custom_plot.h"
#include "ui/widgets/plot/label_overlay.h"

#include <QCoreApplication>

#include <algorithm>

namespace dynpert::ui {
namespace {

constexpr int curveSamples = 500;
/// A drawn curve may stray from its samples by this share of their range, which is a small part of a pixel.
constexpr double curveTolerance = 2e-4;

constexpr double whiskerEndSize = 6;

class PercentTicker : public QCPAxisTicker {
protected:
    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override
    {
        return QCoreApplication::translate("dynpert::ui::Text", "%1%")
            .arg(locale.toString(100 * tick, format.toLatin1(), precision));
    }
};

/// As many ticks as have room for their labels along `length` pixels.
int tickCountFor(const QCPAxis& axis, int length)
{
    constexpr int fewestTicks = 2;
    constexpr int mostTicks = 6;
    constexpr int linesPerHorizontalTick = 5;
    constexpr int linesPerVerticalTick = 3;
    const int lines = axis.orientation() == Qt::Horizontal ? linesPerHorizontalTick : linesPerVerticalTick;
    return std::clamp(length / (lines * axis.parentPlot()->fontMetrics().height()), fewestTicks, mostTicks);
}

void styleAxis(QCPAxis& axis, const Chart::Axis& described, const QPalette& palette)
{
    constexpr int mostDigits = 8;
    // A title is centred on its axis, which is shorter than the canvas by the other axis's labels.
    constexpr double titleShareOfCanvas = 0.8;
    const Theme theme = themeFor(palette);
    const QFont font = axis.parentPlot()->font();
    const QRect viewport = axis.parentPlot()->viewport();
    const int length = axis.orientation() == Qt::Horizontal ? viewport.width() : viewport.height();
    if (described.percent)
        axis.setTicker(QSharedPointer<PercentTicker>::create());
    else
        axis.setTicker(QSharedPointer<QCPAxisTicker>::create());
    axis.ticker()->setTickCount(tickCountFor(axis, length));
    const bool hasNumbers = described.names.isEmpty();
    axis.setVisible(hasNumbers);
    axis.grid()->setVisible(hasNumbers);
    axis.setRangeReversed(!hasNumbers);
    axis.setLabel(wrappedText(described.label, font, titleShareOfCanvas * length));
    axis.setLabelFont(font);
    axis.setLabelColor(palette.color(QPalette::Text));
    axis.setLabelPadding(2);
    axis.setTickLabelFont(font);
    axis.setTickLabelColor(theme.faintText);
    axis.setTickLabelPadding(3);
    axis.setNumberFormat(QStringLiteral("g"));
    axis.setNumberPrecision(mostDigits);
    axis.setBasePen(theme.line);
    axis.setTickPen(theme.line);
    axis.setTickLength(0, 3);
    axis.setSubTicks(false);
    axis.grid()->setPen(theme.grid);
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

/// Leaves out the samples that a straight line passes closely enough, since stroking takes most of a repaint.
/// This is cone intersection: a line grows for as long as some slope fits all of its samples.
QList<QPointF> simplifiedPolyline(const QList<QPointF>& samples)
{
    const auto [lowest, highest] = std::ranges::minmax_element(samples, {}, &QPointF::y);
    const double tolerance = curveTolerance * (highest->y() - lowest->y());
    QList<QPointF> corners{samples.front()};
    Range slopes{-unlimited, unlimited};
    for (qsizetype i = 1; i + 1 < samples.size(); ++i) {
        const QPointF here = samples[i] - corners.back();
        slopes = {std::max(slopes.low, (here.y() - tolerance) / here.x()),
                  std::min(slopes.high, (here.y() + tolerance) / here.x())};
        const QPointF next = samples[i + 1] - corners.back();
        if (const double slope = next.y() / next.x(); !(slope >= slopes.low && slope <= slopes.high)) {
            corners.append(samples[i]);
            slopes = {-unlimited, unlimited};
        }
    }
    corners.append(samples.back());
    return corners;
}

QCPGraph& addCurve(QCustomPlot& canvas, const std::function<double(double)>& curve)
{
    const QCPRange shown = canvas.xAxis->range();
    QList<QPointF> samples;
    for (int i = 0; i <= curveSamples; ++i) {
        const double x = std::lerp(shown.lower, shown.upper, static_cast<double>(i) / curveSamples);
        samples.append({x, curve(x)});
    }
    QCPGraph& graph = *canvas.addGraph();
    for (const QPointF& corner : simplifiedPolyline(samples))
        graph.addData(corner.x(), corner.y());
    return graph;
}

void addBand(QCustomPlot& canvas, const Chart::Series& series, bool isShare, QColor colour)
{
    const auto addEdge = [&](double side) {
        QCPGraph& edge = addCurve(canvas, [&](double x) {
            const double y = series.curve(x) + side * series.band(x);
            return isShare ? std::clamp(y, 0.0, 1.0) : y;
        });
        edge.setPen(Qt::NoPen);
        return &edge;
    };
    QCPGraph* lower = addEdge(-1);
    QCPGraph* upper = addEdge(1);
    constexpr float bandOpacity = 0.22F;
    colour.setAlphaF(bandOpacity);
    upper->setBrush(colour);
    upper->setChannelFillGraph(lower);
}

QCPGraph& addPoints(QCustomPlot& canvas, const Chart::Series& series, const QColor& colour)
{
    using enum Chart::Series::Shape;
    QCPGraph& graph = *canvas.addGraph();
    for (const QPointF& point : series.points)
        graph.addData(point.x(), point.y());
    if (series.shape == Steps)
        graph.setLineStyle(QCPGraph::lsStepLeft);
    else if (series.shape != Line)
        graph.setLineStyle(QCPGraph::lsNone);
    if (series.shape == Diamonds)
        graph.setScatterStyle(
            {QCPScatterStyle::ssDiamond, QPen(colour, 2), Qt::NoBrush, series.symbolSize()});
    else
        graph.setScatterStyle({QCPScatterStyle::ssDisc, colour, series.symbolSize()});
    return graph;
}

/// Draws `value` ± `error` along the value axis of `graph`, which is empty.
void drawWhisker(QCPGraph& graph, double key, double value, double error, const QColor& colour)
{
    graph.setData({key, key}, {value - error, value + error}, true);
    graph.setPen(colour);
    graph.setScatterStyle({QCPScatterStyle::ssPlus, whiskerEndSize});
}

void addSeries(QCustomPlot& canvas, const Chart::Series& series, bool isShare, const QPalette& palette)
{
    const QColor colour = series.colourOn(palette);
    if (series.curve && series.band)
        addBand(canvas, series, isShare, colour);
    QCPGraph& graph = series.curve ? addCurve(canvas, series.curve) : addPoints(canvas, series, colour);
    graph.setPen(series.pen(palette));
    for (int i = 0; i < series.errors.size(); ++i)
        drawWhisker(*canvas.addGraph(), series.points[i].x(), series.points[i].y(), series.errors[i], colour);
}

/// Draws the bars for whose names `labels` has found room.
void addBars(QCustomPlot& canvas, const Chart::Series& series, const ChartLabels& labels,
             const QPalette& palette)
{
    auto* bars = new QCPBars(canvas.yAxis, canvas.xAxis); // the canvas owns it
    bars->setWidthType(QCPBars::wtAbsolute);
    bars->setWidth(labels.barThickness);
    bars->setPen(series.colourOn(palette));
    bars->setBrush(series.colourOn(palette));
    for (int row = 0; row < std::ssize(labels.barNames); ++row) {
        const double value = series.points[row].x();
        bars->addData(row, value);
        if (row < series.errors.size())
            drawWhisker(*canvas.addGraph(canvas.yAxis, canvas.xAxis), row, value, series.errors[row],
                        palette.color(QPalette::Text));
    }
}

/// The values in sight, with some room round them.
QCPRange fittedRange(const QCustomPlot& canvas, bool fromZero)
{
    std::optional<QCPRange> all;
    for (const QCPAbstractPlottable* drawn : canvas.xAxis->plottables()) {
        bool found = false;
        const QCPRange values = drawn->getValueRange(found, QCP::sdBoth, canvas.xAxis->range());
        if (found)
            all = all.value_or(values).expanded(values);
    }
    const Range range = withRoom(all ? Range{all->lower, all->upper} : Range{0, 1}, fromZero);
    return {range.low, range.high};
}

/// A zoomed plot fits what is in sight, but stays within the range that the axis gives.
QCPRange yRangeOf(const QCustomPlot& canvas, const Chart::Axis& axis, bool isZoomed)
{
    if (!axis.range)
        return fittedRange(canvas, axis.fromZero);
    if (!isZoomed)
        return {axis.range->low, axis.range->high};
    const QCPRange inSight = fittedRange(canvas, false);
    return {std::max(inSight.lower, axis.range->low), std::min(inSight.upper, axis.range->high)};
}

/// Room for the marker's tab, and for the half of a tick's label that sticks out beyond an end of its axis.
QMargins leastMargins(const QCustomPlot& canvas, const Chart& chart)
{
    constexpr int roomRoundTab = 8;
    const int line = canvas.fontMetrics().height();
    if (chart.hasBars())
        return {line, line / 4, line, 0};
    return {0, chart.marker ? line + roomRoundTab : line / 2 + 1, line, 0};
}

} // namespace

ChartLabels drawChart(QCustomPlot& canvas, const Chart& chart, const QPalette& palette,
                      std::optional<Range> zoomed)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    canvas.setLocale(locale);
    canvas.setLayoutDirection(Qt::LeftToRight);
    canvas.setBackground(palette.brush(QPalette::Base));
    // Cached labels would keep the resolution of the screen that they were first drawn for.
    canvas.setPlottingHint(QCP::phCacheLabels, false);
    canvas.setAutoAddPlottableToLegend(false);
    canvas.clearPlottables();
    canvas.clearItems();

    const Range shown = zoomed.value_or(chart.span());
    canvas.xAxis->setRange(shown.low, shown.high);
    if (!chart.hasBars()) {
        for (const Chart::Series& series : chart.series)
            addSeries(canvas, series, chart.y.percent, palette);
        canvas.yAxis->setRange(yRangeOf(canvas, chart.y, zoomed.has_value()));
    }
    styleAxis(*canvas.xAxis, chart.x, palette);
    styleAxis(*canvas.yAxis, chart.y, palette);
    canvas.axisRect()->setMinimumMargins(leastMargins(canvas, chart));

    ChartLabels labels = placeLabels(canvas, chart);
    if (chart.hasBars())
        addBars(canvas, chart.series.front(), labels, palette);
    addLabelOverlay(canvas, chart, labels, palette);
    return labels;
}

void paintChart(QPaintDevice& device, const Chart& chart, const QPalette& palette, const QFont& font)
{
    QCustomPlot canvas;
    canvas.setFont(font);
    canvas.setViewport({0, 0, device.width(), device.height()});
    drawChart(canvas, chart, palette);
    QCPPainter painter(&device);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    painter.setLayoutDirection(Qt::LayoutDirectionAuto); // each label takes the direction of its text
    canvas.toPainter(&painter, device.width(), device.height());
}

} // namespace dynpert::ui
