#include "ui/widgets/plot/chart_labels.h"

#include "ui/widgets/plot/custom_plot.h"
#include "ui/widgets/plot/label_placement.h"

#include <QCoreApplication>
#include <QTextLayout>

#include <algorithm>

namespace dynpert::ui {
namespace {

using PlacedLabel = ChartLabels::Label;

constexpr int axisPadding = 4;
constexpr double legendPadding = 4;
constexpr double legendEntryGap = 12;

QSizeF textSize(const QCustomPlot& canvas, const QString& text)
{
    return QFontMetricsF(canvas.font()).size(0, text);
}

QPointF pixelOn(const QCustomPlot& canvas, QPointF point)
{
    return {canvas.xAxis->coordToPixel(point.x()), canvas.yAxis->coordToPixel(point.y())};
}

/// Leaves `roomBelow` pixels free under the x axis and its title. Returns the area inside the axes.
QRectF layOutAxes(QCustomPlot& canvas, double roomBelow)
{
    canvas.xAxis->setPadding(axisPadding + qCeil(roomBelow));
    for (const auto phase :
         {QCPLayoutElement::upPreparation, QCPLayoutElement::upMargins, QCPLayoutElement::upLayout})
        canvas.plotLayout()->update(phase);
    return canvas.axisRect()->rect();
}

QPolygonF polylineOf(const QCPGraph& graph)
{
    QPolygonF polyline;
    for (const QCPGraphData& sample : *graph.data()) {
        const QPointF pixel = graph.coordsToPixels(sample.key, sample.value);
        if (graph.lineStyle() == QCPGraph::lsStepLeft && !polyline.isEmpty())
            polyline << QPointF(pixel.x(), polyline.constLast().y());
        polyline << pixel;
    }
    return polyline;
}

/// A placer that knows all that is drawn inside the axes.
LabelPlacer placerFor(const QCustomPlot& canvas, const Chart& chart)
{
    const QRectF area = canvas.axisRect()->rect();
    LabelPlacer placer(area);
    for (int i = 0; i < canvas.graphCount(); ++i) {
        const QCPGraph& graph = *canvas.graph(i);
        const QPolygonF polyline = polylineOf(graph);
        if (const QCPGraph* otherEdge = graph.channelFillGraph()) {
            QPolygonF outline = polylineOf(*otherEdge);
            std::reverse(outline.begin(), outline.end());
            outline.append(polyline);
            placer.avoidRegion(outline);
        } else if (graph.lineStyle() != QCPGraph::lsNone && graph.pen().style() != Qt::NoPen) {
            placer.avoidLine(polyline);
        }
        if (graph.scatterStyle().isNone())
            continue;
        for (const QCPGraphData& sample : *graph.data())
            placer.avoidSymbol(graph.coordsToPixels(sample.key, sample.value),
                               graph.scatterStyle().size() / 2);
    }
    for (const Chart::Series& series : chart.series) {
        for (const Chart::Note& note : series.notes)
            placer.avoidSymbol(pixelOn(canvas, note.at), noteDotRadius);
    }
    if (chart.marker) {
        const double x = canvas.xAxis->coordToPixel(chart.marker->x);
        placer.avoidLine(QList<QPointF>{QPointF(x, area.top()), QPointF(x, area.bottom())});
    }
    return placer;
}

QRectF markerTabOn(const QCustomPlot& canvas, const Chart::Marker& marker)
{
    constexpr QSizeF padding(12, 2);
    constexpr double gap = 3;
    const QSizeF size = textSize(canvas, marker.text) + padding;
    const QRect area = canvas.axisRect()->rect();
    const double centred = canvas.xAxis->coordToPixel(marker.x) - size.width() / 2;
    // Further left than the plot, it would lie on the y axis's top label.
    const double left =
        std::min(std::max<double>(centred, area.left()), canvas.viewport().width() - size.width() - gap);
    return {QPointF(std::max(left, 0.0), area.top() - size.height() - gap), size};
}

/// The legend's entries from (0, 0) on, in rows at most `rowWidth` wide. With 0, each has a row of its own.
std::vector<PlacedLabel> legendEntries(const QCustomPlot& canvas, const Chart& chart, double rowWidth)
{
    const double widestText = canvas.viewport().width() - 2 * legendPadding - legendSampleRoom;
    std::vector<PlacedLabel> entries;
    QPointF next;
    double bottom = 0;
    for (int series = 0; series < std::ssize(chart.series); ++series) {
        if (chart.series[series].name.isEmpty())
            continue;
        const QString text = wrappedText(chart.series[series].name, canvas.font(), widestText);
        const QSizeF size = textSize(canvas, text) + QSizeF(legendSampleRoom, 0);
        if (next.x() + size.width() > rowWidth)
            next = {0, bottom};
        entries.push_back({text, {next, size}, series});
        next.rx() += size.width() + legendEntryGap;
        bottom = std::max(bottom, entries.back().box.bottom());
    }
    return entries;
}

QSizeF sizeOfLabels(const std::vector<PlacedLabel>& labels)
{
    QRectF bounds;
    for (const PlacedLabel& label : labels)
        bounds |= label.box;
    return bounds.size();
}

void shiftLabels(std::vector<PlacedLabel>& labels, QPointF offset)
{
    for (PlacedLabel& label : labels)
        label.box.translate(offset);
}

/// Returns the placer for the notes, since the plot may have shrunk.
LabelPlacer placeLegend(QCustomPlot& canvas, const Chart& chart, ChartLabels& labels)
{
    LabelPlacer placer = placerFor(canvas, chart);
    labels.legend = legendEntries(canvas, chart, 0);
    if (labels.legend.empty())
        return placer;
    labels.legendFrame =
        placer.placeAtEdge(sizeOfLabels(labels.legend) + 2 * QSizeF(legendPadding, legendPadding));
    if (labels.legendFrame) {
        shiftLabels(labels.legend, labels.legendFrame->topLeft() + QPointF(legendPadding, legendPadding));
        return placer;
    }
    const QSizeF whole = canvas.viewport().size();
    labels.legend = legendEntries(canvas, chart, whole.width() - 2 * legendPadding);
    const QSizeF size = sizeOfLabels(labels.legend);
    shiftLabels(labels.legend,
                {(whole.width() - size.width()) / 2, whole.height() - size.height() - legendPadding / 2});
    labels.plotArea = layOutAxes(canvas, size.height());
    return placerFor(canvas, chart);
}

struct NoteInSight {
    QString text;
    QPointF point; ///< in pixels
    double radius = 0;
    int series = 0;
};

std::vector<NoteInSight> notesInSight(const QCustomPlot& canvas, const Chart& chart, const QRectF& plotArea)
{
    std::vector<NoteInSight> notes;
    for (int index = 0; index < std::ssize(chart.series); ++index) {
        const Chart::Series& series = chart.series[index];
        const double radius = series.curve ? noteDotRadius : series.symbolSize() / 2;
        for (const Chart::Note& note : series.notes) {
            const QPointF point = pixelOn(canvas, note.at);
            if (plotArea.adjusted(-1, -1, 1, 1).contains(point))
                notes.push_back({note.text, point, radius, index});
        }
    }
    return notes;
}

/// The first labels can wall a later point in. So where one finds no room, all are placed again with that one
/// first, and the attempt that placed the most is kept.
std::vector<PlacedLabel> placeNotes(const QCustomPlot& canvas, std::vector<NoteInSight> notes,
                                    const LabelPlacer& withoutNotes)
{
    constexpr int mostAttempts = 4;
    std::vector<PlacedLabel> best;
    for (int attempt = 0; attempt < mostAttempts && best.size() < notes.size(); ++attempt) {
        LabelPlacer placer = withoutNotes;
        std::vector<PlacedLabel> placed;
        std::vector<NoteInSight> nextOrder;
        for (const NoteInSight& note : notes) {
            const auto room = placer.placeBeside(note.point, note.radius, textSize(canvas, note.text));
            if (room)
                placed.push_back({note.text, room->box, note.series, room->leader});
            nextOrder.insert(room ? nextOrder.end() : nextOrder.begin(), note);
        }
        if (placed.size() > best.size())
            best = std::move(placed);
        notes = std::move(nextOrder);
    }
    return best;
}

/// Each bar gets a row of the same height, in which its name stands above it and has all of the plot's width.
void placeBarNames(QCustomPlot& canvas, const Chart& chart, ChartLabels& labels)
{
    constexpr double thinnestBar = 8;
    constexpr double thickestBar = 28;
    constexpr double rowGap = 4;
    constexpr double nameInset = 3;
    constexpr double gapUnderName = 1.5;
    const QStringList& names = chart.y.names;
    const QRectF area = labels.plotArea;
    const double lineHeight = QFontMetricsF(canvas.font()).height();
    double nameHeight = lineHeight;
    for (const QString& name : names) {
        const QString text = wrappedText(name.simplified(), canvas.font(), area.width() - 2 * nameInset);
        const QSizeF size = textSize(canvas, text);
        const auto rows = static_cast<qsizetype>(labels.barNames.size()) + 1;
        const double rowHeight = std::max(nameHeight, size.height()) + thinnestBar + rowGap;
        const double needed = static_cast<double>(rows) * rowHeight + (rows < names.size() ? lineHeight : 0);
        if (needed > area.height() && rows > 1)
            break;
        nameHeight = std::max(nameHeight, size.height());
        labels.barNames.push_back({text, {QPointF(), size}});
    }

    double height = area.height();
    if (const qsizetype leftOut = names.size() - std::ssize(labels.barNames); leftOut > 0) {
        const QString text = QCoreApplication::translate("dynpert::ui::Plot", "… and %L1 more").arg(leftOut);
        height -= lineHeight;
        labels.barsLeftOut = {text,
                              {area.topLeft() + QPointF(nameInset, height - 1), textSize(canvas, text)}};
    }
    const double roomPerRow = height / static_cast<double>(labels.barNames.size());
    labels.barThickness = std::clamp(roomPerRow - nameHeight - rowGap, thinnestBar, thickestBar);
    const double rowHeight = std::max(nameHeight + labels.barThickness + rowGap,
                                      std::min(roomPerRow, nameHeight + 2 * thickestBar));
    // The names stand at the side where the bars start.
    const bool startsAtRight =
        std::ranges::none_of(chart.series.front().points, [](QPointF bar) { return bar.x() > 0; });
    const double right = std::min(canvas.xAxis->coordToPixel(0), area.right() - nameInset);
    double nameBottom = area.top() + nameHeight;
    for (PlacedLabel& name : labels.barNames) {
        name.box.moveBottomLeft({area.left() + nameInset, nameBottom});
        if (startsAtRight && right > name.box.right())
            name.box.moveRight(right);
        nameBottom += rowHeight;
    }
    // One unit of y is one row, and the middle of the first bar is at 0.
    const double top = -(nameHeight + gapUnderName + labels.barThickness / 2) / rowHeight;
    canvas.yAxis->setRange(top, top + area.height() / rowHeight);
}

} // namespace

ChartLabels placeLabels(QCustomPlot& canvas, const Chart& chart)
{
    ChartLabels labels{.plotArea = layOutAxes(canvas, 0)};
    if (chart.hasBars()) {
        placeBarNames(canvas, chart, labels);
        return labels;
    }
    const LabelPlacer placer = placeLegend(canvas, chart, labels);
    labels.notes = placeNotes(canvas, notesInSight(canvas, chart, labels.plotArea), placer);
    if (chart.marker && canvas.xAxis->range().contains(chart.marker->x))
        labels.markerTab = markerTabOn(canvas, *chart.marker);
    return labels;
}

QString wrappedText(const QString& text, const QFont& font, double width)
{
    if (QFontMetricsF(font).horizontalAdvance(text) <= width)
        return text;
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QTextLayout layout(text, font);
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << text.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines.join(u'\n');
}

} // namespace dynpert::ui
