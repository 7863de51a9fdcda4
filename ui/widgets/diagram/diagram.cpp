#include "ui/widgets/diagram/diagram.h"

#include "ui/widgets/layout/graph_layout.h"
#include "ui/widgets/theme/theme.h"

#include <QFontMetricsF>
#include <QPainter>

namespace dynpert::ui {
namespace {

constexpr int labelFlags = int{Qt::AlignCenter} | int{Qt::TextWordWrap} | int{Qt::TextDontClip};
constexpr double labelWidth = 92;
constexpr double arrowSize = 8;
/// Below this scale no text can be read, and leaving it out keeps large diagrams quick.
constexpr double leastScaleWithText = 0.3;
/// More edges than this are drawn jagged from afar, since smoothing them takes longer than a frame.
constexpr std::size_t mostSmoothEdges = 1000;

QFont emboldened(QFont font)
{
    font.setBold(true);
    return font;
}

QPolygonF arrowheadOf(const QPainterPath& path)
{
    const QPointF tip = path.currentPosition();
    const QPointF before =
        path.pointAtPercent(path.percentAtLength(std::max(0.0, path.length() - arrowSize)));
    QLineF back(tip, before);
    back.setLength(arrowSize);
    const QPointF across = QPointF(-back.dy(), back.dx()) * 0.42;
    return {{tip, back.p2() + across, back.p2() - across}};
}

/// Nothing for an edge that is not lit.
std::optional<QColor> litColourOf(int edge, const Diagram::Lights& lights, const Theme& theme)
{
    if (lights.dormant.contains(edge))
        return theme.warning;
    if (lights.active.contains(edge))
        return theme.good;
    return std::nullopt;
}

void paintEdge(QPainter& painter, const Diagram& diagram, int index, const QPalette& palette,
               const Theme& theme, const Diagram::Lights& lights, bool detailed)
{
    const Diagram::Edge& edge = diagram.edges[index];
    const std::optional<QColor> litColour = litColourOf(index, lights, theme);
    const bool lit = litColour.has_value();
    const QColor colour = litColour.value_or(theme.faintText);
    const double pixel = 1 / painter.worldTransform().m11();
    if (lights.selected.contains(index)) {
        const QColor halo = blend(palette.color(QPalette::Base), palette.color(QPalette::Highlight), 0.35);
        painter.strokePath(edge.path, QPen(halo, std::max(9.0, 6 * pixel), Qt::SolidLine, Qt::RoundCap));
    }
    if (!detailed) {
        painter.strokePath(edge.path, QPen(lit ? colour : theme.line, lit ? 3 * pixel : 0));
        return;
    }
    painter.strokePath(edge.path, QPen(colour, lit ? 2.8 : 1.3, edge.style, Qt::FlatCap));
    painter.setPen(QPen(colour, lit ? 2 : 0.5));
    painter.setBrush(colour);
    painter.drawPolygon(arrowheadOf(edge.path));
}

void paintLabel(QPainter& painter, const Diagram& diagram, int index, const QPalette& palette,
                const Theme& theme, const Diagram::Lights& lights)
{
    const Diagram::Edge& edge = diagram.edges[index];
    const std::optional<QColor> litColour = litColourOf(index, lights, theme);
    // The layout keeps edges off the labels, except in the densest graphs. There they pass behind.
    painter.fillRect(edge.label.adjusted(1, 1, -1, -3), palette.color(QPalette::Base));
    painter.setPen(litColour.value_or(palette.color(QPalette::Text)));
    painter.setFont(litColour ? emboldened(diagram.font) : diagram.font);
    painter.drawText(edge.label, labelFlags, lights.dormant.contains(index) ? edge.text + u'*' : edge.text);
}

} // namespace

void Diagram::arrange(const Control& control)
{
    font.setPixelSize(13);
    const QFontMetricsF metrics(font);
    // A label keeps room for being lit.
    const QFontMetricsF litMetrics(emboldened(font));
    // Where many edges cross, they need more room between the columns to be told apart. Each edge beyond the
    // number of nodes closes a loop, and so may cause crossings.
    constexpr std::size_t mostLoopsWhenPlain = 30;
    const bool isTangled = edges.size() > nodes.size() + mostLoopsWhenPlain;
    Graph graph{.roundNodes = roundNodes, .nodeGap = 16, .rankGap = isTangled ? 70.0 : 30.0};
    for (const Node& node : nodes) {
        const double width = std::max(26.0, metrics.size(0, node.text).width() + (roundNodes ? 10 : 16));
        const double height = 26 + metrics.lineSpacing() * static_cast<double>(node.text.count(u'\n'));
        graph.nodes.emplace_back(width, roundNodes ? width : height);
    }
    for (const Edge& edge : edges) {
        control.checkpoint();
        const QRectF room = litMetrics.boundingRect({0, 0, labelWidth, 0}, labelFlags, edge.text + u'*');
        graph.edges.push_back(
            {edge.from, edge.to, edge.text.isEmpty() ? QSizeF() : room.size() + QSizeF(2, 0)});
    }

    const GraphLayout layout = layOut(graph, control);
    bounds = {};
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        nodes[i].box = rectAround(layout.nodes[i], graph.nodes[i]);
        bounds |= nodes[i].box;
    }
    for (std::size_t i = 0; i < edges.size(); ++i) {
        Edge& edge = edges[i];
        edge.path = layout.edges[i].path;
        edge.label = edge.text.isEmpty() ? QRectF() : rectAround(layout.edges[i].label, graph.edges[i].label);
        edge.bounds = edge.path.boundingRect().adjusted(-6, -6, 6, 6) | edge.label;
        bounds |= edge.bounds;
    }
    bounds.adjust(-8, -8, 8, 8);
}

void Diagram::paint(QPainter& painter, const QPalette& palette, const Lights& lights,
                    const QRectF& exposed) const
{
    const Theme theme = themeFor(palette);
    const bool detailed = painter.worldTransform().m11() >= leastScaleWithText;
    painter.save();
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.setRenderHint(QPainter::Antialiasing, detailed || edges.size() < mostSmoothEdges);
    for (int i = 0; i < std::ssize(edges); ++i) {
        if (edges[i].bounds.intersects(exposed))
            paintEdge(painter, *this, i, palette, theme, lights, detailed);
    }
    for (int i = 0; detailed && i < std::ssize(edges); ++i) {
        if (edges[i].label.intersects(exposed))
            paintLabel(painter, *this, i, palette, theme, lights);
    }
    painter.setFont(font);
    for (int i = 0; i < std::ssize(nodes); ++i) {
        const Node& node = nodes[i];
        if (!node.box.adjusted(-2, -2, 2, 2).intersects(exposed))
            continue;
        const bool lit = lights.nodes.contains(i);
        const double radius = roundNodes ? node.box.height() / 2 : 6;
        painter.setPen(QPen(theme.faintText, detailed ? 1.3 : 0));
        painter.setBrush(palette.brush(lit ? QPalette::Highlight : QPalette::Window));
        painter.drawRoundedRect(node.box, radius, radius);
        if (!detailed)
            continue;
        if (node.isFinal)
            painter.drawRoundedRect(node.box.adjusted(2.5, 2.5, -2.5, -2.5), radius - 2.5, radius - 2.5);
        painter.setPen(palette.color(lit ? QPalette::HighlightedText : QPalette::WindowText));
        painter.drawText(node.box, Qt::AlignCenter, node.text);
    }
    painter.restore();
}

int Diagram::nodeAt(QPointF point) const
{
    const auto found =
        std::ranges::find_if(nodes, [&](const Node& node) { return node.box.contains(point); });
    return found == nodes.end() ? -1 : static_cast<int>(found - nodes.begin());
}

int Diagram::edgeAt(QPointF point) const
{
    QPainterPathStroker stroker;
    stroker.setWidth(10);
    const auto found = std::ranges::find_if(edges, [&](const Edge& edge) {
        return edge.bounds.contains(point) &&
               (edge.label.contains(point) || stroker.createStroke(edge.path).contains(point));
    });
    return found == edges.end() ? -1 : static_cast<int>(found - edges.begin());
}

} // namespace dynpert::ui
