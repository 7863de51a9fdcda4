#include "ui/widgets/plot/chart_drawing.h"

#include "ui/widgets/plot/annotations.h"
#include "ui/widgets/plot/custom_plot.h"

#include <QCoreApplication>

#include <numeric>

namespace dynpert::ui {
namespace {

constexpr int curveSamples = 500;
/// A drawn curve may stray from its samples by this share of their range, which is a small part of a pixel.
constexpr double curveTolerance = 2e-4;

class PercentTicker : public QCPAxisTicker {
protected:
    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override
    {
        return QCoreApplication::translate("dynpert::ui::Text", "%1%")
            .arg(locale.toString(100 * tick, format.toLatin1(), precision));
    }
};

/// Names at whole numbers, thinned out and shortened to the room that there is.
class NameTicker : public QCPAxisTicker {
public:
    NameTicker(const QCustomPlot& canvas, QStringList names) : m_canvas(canvas), m_names(std::move(names)) {}

protected:
    double getTickStep(const QCPRange& range) override
    {
        // The axis is not laid out yet, so the other axis's labels are guessed at.
        const double perName = std::max(1, m_canvas.viewport().width() - 70) / range.size();
        const double step = std::ceil(4 * m_canvas.fontMetrics().averageCharWidth() / perName);
        m_room = static_cast<int>(step * perName) - 4;
        return step;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        const QFontMetrics metrics = m_canvas.fontMetrics();
        const auto fitted = [&](const QString& text) {
            return metrics.elidedText(text, Qt::ElideRight, m_room);
        };
        const QString name = m_names.value(qRound(tick));
        // Names often start alike, so the second word gets a line of its own.
        const qsizetype space = name.indexOf(u' ');
        if (space < 0 || metrics.horizontalAdvance(name) <= m_room)
            return fitted(name);
        return fitted(name.left(space)) + u'\n' + fitted(name.mid(space + 1));
    }

private:
    const QCustomPlot& m_canvas;
    QStringList m_names;
    int m_room = 0;
};

void styleAxis(QCPAxis& axis, const Chart::Axis& described, const QPalette& palette)
{
    const Theme theme = themeFor(palette);
    const QFont font = axis.parentPlot()->font();
    const bool isNamed = !described.names.isEmpty();
    if (isNamed)
        axis.setTicker(QSharedPointer<NameTicker>::create(*axis.parentPlot(), described.names));
    else if (described.percent)
        axis.setTicker(QSharedPointer<PercentTicker>::create());
    else
        axis.setTicker(QSharedPointer<QCPAxisTicker>::create());
    axis.grid()->setVisible(!isNamed);
    axis.setLabel(described.label);
    axis.setLabelFont(font);
    axis.setLabelColor(palette.color(QPalette::Text));
    axis.setLabelPadding(2);
    axis.setTickLabelFont(font);
    axis.setTickLabelColor(theme.faintText);
    axis.setTickLabelPadding(3);
    axis.setNumberFormat(QStringLiteral("g"));
    axis.setNumberPrecision(8);
    axis.setBasePen(theme.line);
    axis.setTickPen(theme.line);
    axis.setTickLength(0, 3);
    axis.setSubTicks(false);
    axis.grid()->setPen(theme.grid);
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

void styleLegend(QCustomPlot& canvas, const Chart& chart, const QPalette& palette)
{
    QCPLegend& legend = *canvas.legend;
    QColor backing = palette.color(QPalette::Base);
    backing.setAlphaF(0.85F);
    legend.setBrush(backing);
    legend.setBorderPen(themeFor(palette).grid);
    legend.setTextColor(palette.color(QPalette::Text));
    legend.setFont(canvas.font());
    legend.setIconSize(26, 16);
    legend.setRowSpacing(0);
    legend.setMargins({5, 2, 5, 2});
    legend.setVisible(legend.itemCount() > 0);
    canvas.axisRect()->insetLayout()->setMargins({6, 6, 6, 6});
    canvas.axisRect()->insetLayout()->setInsetAlignment(0, chart.legend);
}

/// Leaves out the samples that a straight line passes closely enough, since stroking takes most of a repaint.
/// Each line is drawn on for as long as some slope fits all of its samples.
QList<QPointF> cornersOf(const QList<QPointF>& samples)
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
    for (const QPointF& corner : cornersOf(samples))
        graph.addData(corner.x(), corner.y());
    return graph;
}

void addBand(QCustomPlot& canvas, const Chart::Series& series, bool ofShares, QColor colour)
{
    const auto addEdge = [&](double side) {
        QCPGraph& edge = addCurve(canvas, [&](double x) {
            const double y = series.curve(x) + side * series.band(x);
            return ofShares ? std::clamp(y, 0.0, 1.0) : y;
        });
        edge.setPen(Qt::NoPen);
        return &edge;
    };
    QCPGraph* lower = addEdge(-1);
    QCPGraph* upper = addEdge(1);
    colour.setAlphaF(0.22F);
    upper->setBrush(colour);
    upper->setChannelFillGraph(lower);
}

QCPGraph& addPoints(QCustomPlot& canvas, const Chart::Series& series, const QColor& colour)
{
    using enum Chart::Series::Shape;
    QCPGraph& graph = *canvas.addGraph();
    for (const QPointF& point : series.points)
        graph.addData(point.x(), point.y());
    graph.setLineStyle(series.shape == Line    ? QCPGraph::lsLine
                       : series.shape == Steps ? QCPGraph::lsStepLeft
                                               : QCPGraph::lsNone);
    if (series.shape == Diamonds)
        graph.setScatterStyle({QCPScatterStyle::ssDiamond, QPen(colour, 2), Qt::NoBrush, 14});
    else
        graph.setScatterStyle({QCPScatterStyle::ssDisc, colour, 6});
    return graph;
}

/// The part of a unit of x that the bars of the series `index` take; 0 to 0 for any other shape.
Range barSlot(const Chart& chart, int index)
{
    const auto hasBars = [](const Chart::Series& one) { return one.shape == Chart::Series::Shape::Bars; };
    if (!hasBars(chart.series[index]))
        return {};
    const auto first = chart.series.begin();
    const double width = 0.76 / static_cast<double>(std::ranges::count_if(chart.series, hasBars));
    const double low = -0.38 + width * static_cast<double>(std::count_if(first, first + index, hasBars));
    return {low, low + width};
}

void addSeries(QCustomPlot& canvas, const Chart& chart, int index, const QPalette& palette)
{
    const Chart::Series& series = chart.series[index];
    const QColor colour = seriesColour(series, palette);
    const Range slot = barSlot(chart, index);
    const double shift = std::midpoint(slot.low, slot.high);
    // The canvas owns all that is made on its axes.
    QCPAbstractPlottable* drawn = nullptr;
    const bool hasBars = series.shape == Chart::Series::Shape::Bars;
    if (hasBars) {
        auto* bars = new QCPBars(canvas.xAxis, canvas.yAxis);
        for (const QPointF& point : series.points)
            bars->addData(point.x() + shift, point.y());
        bars->setWidth(0.9 * (slot.high - slot.low));
        bars->setPen(colour);
        bars->setBrush({colour, series.style == Qt::SolidLine ? Qt::SolidPattern : Qt::BDiagPattern});
        drawn = bars;
    } else {
        if (series.curve && series.band)
            addBand(canvas, series, chart.y.percent, colour);
        drawn = series.curve ? &addCurve(canvas, series.curve) : &addPoints(canvas, series, colour);
        drawn->setPen(QPen(colour, 2, series.style, Qt::FlatCap));
    }
    drawn->setName(series.name);
    if (!series.name.isEmpty())
        drawn->addToLegend();
    for (int i = 0; i < series.errors.size(); ++i) {
        const QPointF point = series.points[i];
        QCPGraph& whisker = *canvas.addGraph();
        whisker.setData({point.x() + shift, point.x() + shift},
                        {point.y() - series.errors[i], point.y() + series.errors[i]}, true);
        whisker.setPen(hasBars ? palette.color(QPalette::Text) : colour);
        whisker.setScatterStyle({QCPScatterStyle::ssPlus, 6});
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

} // namespace

void drawChart(QCustomPlot& canvas, const Chart& chart, const QPalette& palette, std::optional<Range> zoomed)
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
    for (int i = 0; i < std::ssize(chart.series); ++i)
        addSeries(canvas, chart, i, palette);
    QCPRange values = fittedRange(canvas, chart.y.fromZero && !(zoomed && chart.y.range));
    if (const std::optional<Range>& whole = chart.y.range) {
        values = zoomed ? QCPRange(std::max(values.lower, whole->low), std::min(values.upper, whole->high))
                        : QCPRange(whole->low, whole->high);
    }
    canvas.yAxis->setRange(values);

    styleAxis(*canvas.xAxis, chart.x, palette);
    styleAxis(*canvas.yAxis, chart.y, palette);
    styleLegend(canvas, chart, palette);
    canvas.axisRect()->setMinimumMargins({0, chart.rule ? canvas.fontMetrics().height() + 8 : 10, 14, 0});
    annotate(canvas, chart, palette);
}

void paintChart(QPaintDevice& device, const Chart& chart, const QPalette& palette, const QFont& font)
{
    QCustomPlot canvas;
    canvas.setFont(font);
    drawChart(canvas, chart, palette);
    QCPPainter painter(&device);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    painter.setLayoutDirection(Qt::LayoutDirectionAuto); // each label has its own
    canvas.toPainter(&painter, device.width(), device.height());
}

} // namespace dynpert::ui
