#pragma once

#include <QLineF>
#include <QList>
#include <QPolygonF>
#include <QRectF>

#include <optional>

namespace dynpert::ui {

/// Finds room for text in a plot, in pixels. The method is greedy point-feature label placement: each label
/// in turn takes the best of a fixed set of candidate positions, and is then an obstacle to those after it.
/// The textbook form tries only the positions that touch the point, and accepts the least overlap. This one
/// accepts no overlap at all: it goes on outward, and joins a distant label to its point by a leader line.
class LabelPlacer {
public:
    struct Placement {
        QRectF box;
        std::optional<QLineF> leader; ///< from the point to the box, unless the box stands right beside it
    };

    /// All labels stay within `area`.
    explicit LabelPlacer(const QRectF& area) : m_area(area) {}

    /// No label will lie on the line, but a leader may cross it.
    void avoidLine(const QPolygonF& polyline);
    /// The same for a shaded band, given by its outline.
    void avoidRegion(const QPolygonF& outline);
    /// The same for the symbol at a data point.
    void avoidSymbol(QPointF centre, double radius);

    /// Room for a label of `point`, whose symbol has this radius. Empty where there is none.
    std::optional<Placement> placeBeside(QPointF point, double radius, QSizeF size);
    /// Room for a legend: in a corner, or else along the lower or the upper edge. Empty where there is none.
    std::optional<QRectF> placeAtEdge(QSizeF size);

private:
    bool isFree(const QRectF& box) const;
    bool crossesLabel(const QLineF& leader) const;
    bool isBesideOtherSymbol(const QRectF& box, QPointF ownPoint) const;
    int linesCrossedBy(const QLineF& leader) const;
    /// A box that lies in `direction` from `corner`, pushed into the area where it would stick out.
    QRectF boxToward(QPointF corner, QPointF direction, QSizeF size) const;

    QRectF m_area;
    QList<QLineF> m_segments;
    QList<QPolygonF> m_regions;
    QList<QRectF> m_symbols;
    QList<QRectF> m_labels;
};

} // namespace dynpert::ui
