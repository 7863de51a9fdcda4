#include "ui/widgets/plot/label_placement.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace dynpert::ui {
namespace {

/// Half the width of the thickest line, and a pixel of air.
constexpr double labelClearance = 2;
constexpr int candidateDirections = 16;
constexpr double ringSpacing = 5;
/// A label further than this from its symbol could be taken for that of another point.
constexpr double widestGapWithoutLeader = 7;
/// A label would rather stand this many pixels further away than have its leader cross one more line.
constexpr double crossingPenalty = 25;
/// And this many further than stand right beside another point, whose label it would seem to be.
constexpr double ambiguityPenalty = 40;
constexpr double legendInset = 5;
constexpr int legendPositionsPerEdge = 24;

/// By the separating axis theorem: they are apart if their bounds are, or if all corners of the box lie on
/// one side of the segment.
bool segmentMeetsBox(const QLineF& segment, const QRectF& box)
{
    const bool boundsMeet = std::max(segment.x1(), segment.x2()) >= box.left() &&
                            std::min(segment.x1(), segment.x2()) <= box.right() &&
                            std::max(segment.y1(), segment.y2()) >= box.top() &&
                            std::min(segment.y1(), segment.y2()) <= box.bottom();
    if (!boundsMeet)
        return false;
    const auto side = [&](QPointF corner) {
        return segment.dx() * (corner.y() - segment.y1()) - segment.dy() * (corner.x() - segment.x1());
    };
    const auto [least, most] = std::minmax(
        {side(box.topLeft()), side(box.topRight()), side(box.bottomLeft()), side(box.bottomRight())});
    return least <= 0 && most >= 0;
}

QPointF nearestPointOf(const QRectF& box, QPointF point)
{
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

/// Unit vectors round the circle. The first points down and to the right, where a rising curve leaves room.
QPointF candidateDirection(int index)
{
    const double angle = std::numbers::pi / 4 + 2 * std::numbers::pi * index / candidateDirections;
    return {std::cos(angle), std::sin(angle)};
}

/// Where a box of this length starts on one axis, if it lies to the side of `from` that `heading` gives.
double startToward(double from, double heading, double length)
{
    constexpr double straightAcross = 0.1; // less than any slanted direction has
    if (std::abs(heading) < straightAcross)
        return from - length / 2;
    return heading > 0 ? from : from - length;
}

} // namespace

void LabelPlacer::avoidLine(const QPolygonF& polyline)
{
    for (qsizetype i = 1; i < polyline.size(); ++i)
        m_segments.append({polyline[i - 1], polyline[i]});
}

void LabelPlacer::avoidRegion(const QPolygonF& outline)
{
    avoidLine(outline);
    m_regions.append(outline);
}

void LabelPlacer::avoidSymbol(QPointF centre, double radius)
{
    m_symbols.append({centre - QPointF(radius, radius), centre + QPointF(radius, radius)});
}

bool LabelPlacer::isFree(const QRectF& box) const
{
    const QRectF padded = box.adjusted(-labelClearance, -labelClearance, labelClearance, labelClearance);
    const auto overlaps = [&](const QRectF& other) { return padded.intersects(other); };
    const auto crosses = [&](const QLineF& segment) { return segmentMeetsBox(segment, padded); };
    const auto surrounds = [&](const QPolygonF& region) {
        return region.containsPoint(box.center(), Qt::OddEvenFill);
    };
    return m_area.contains(box) && std::ranges::none_of(m_labels, overlaps) &&
           std::ranges::none_of(m_symbols, overlaps) && std::ranges::none_of(m_segments, crosses) &&
           std::ranges::none_of(m_regions, surrounds);
}

bool LabelPlacer::crossesLabel(const QLineF& leader) const
{
    return std::ranges::any_of(m_labels, [&](const QRectF& box) { return segmentMeetsBox(leader, box); });
}

bool LabelPlacer::isBesideOtherSymbol(const QRectF& box, QPointF ownPoint) const
{
    constexpr double gap = widestGapWithoutLeader;
    const QRectF surroundings = box.adjusted(-gap, -gap, gap, gap);
    return std::ranges::any_of(m_symbols, [&](const QRectF& symbol) {
        return surroundings.intersects(symbol) && !symbol.contains(ownPoint);
    });
}

int LabelPlacer::linesCrossedBy(const QLineF& leader) const
{
    return static_cast<int>(std::ranges::count_if(m_segments, [&](const QLineF& segment) {
        return leader.intersects(segment) == QLineF::BoundedIntersection;
    }));
}

QRectF LabelPlacer::boxToward(QPointF corner, QPointF direction, QSizeF size) const
{
    const QRectF inner = m_area.adjusted(1, 1, -1, -1); // so that rounding cannot put the box outside
    const double left = startToward(corner.x(), direction.x(), size.width());
    const double top = startToward(corner.y(), direction.y(), size.height());
    return {QPointF(std::max(inner.left(), std::min(left, inner.right() - size.width())),
                    std::max(inner.top(), std::min(top, inner.bottom() - size.height()))),
            size};
}

std::optional<LabelPlacer::Placement> LabelPlacer::placeBeside(QPointF point, double radius, QSizeF size)
{
    // The nearest ring clears the corners of the square round the symbol.
    const double nearest = std::numbers::sqrt2 * (radius + labelClearance) + 1;
    std::optional<Placement> best;
    double leastCost = std::numeric_limits<double>::infinity();
    const int rings = static_cast<int>(std::max(m_area.width(), m_area.height()) / ringSpacing);
    for (int ring = 0; ring < rings; ++ring) {
        const double distance = nearest + ring * ringSpacing;
        for (int index = 0; index < candidateDirections && distance < leastCost; ++index) {
            const QPointF direction = candidateDirection(index);
            const QRectF box = boxToward(point + distance * direction, direction, size);
            if (!isFree(box))
                continue;
            QLineF leader(point, nearestPointOf(box, point));
            const double length = leader.length();
            if (length <= radius)
                continue;
            // It starts outside the symbol, so the point's own curve does not count as crossed.
            leader.setP1(leader.pointAt(radius / length));
            const int crossings = linesCrossedBy(leader);
            double cost = distance + crossingPenalty * crossings;
            if (isBesideOtherSymbol(box, point))
                cost += ambiguityPenalty;
            if (cost >= leastCost || crossesLabel(leader))
                continue;
            leastCost = cost;
            best = Placement{box};
            if (leader.length() > widestGapWithoutLeader || crossings > 0)
                best->leader = leader;
        }
    }
    if (best) {
        m_labels.append(best->box);
        if (best->leader)
            m_segments.append(*best->leader);
    }
    return best;
}

std::optional<QRectF> LabelPlacer::placeAtEdge(QSizeF size)
{
    const double leftmost = m_area.left() + legendInset;
    const double rightmost = m_area.right() - legendInset - size.width();
    const double upper = m_area.top() + legendInset;
    const double lower = m_area.bottom() - legendInset - size.height();
    QList<QPointF> candidates{{rightmost, lower}, {rightmost, upper}, {leftmost, upper}, {leftmost, lower}};
    for (const double top : {lower, upper}) {
        for (int step = 1; step < legendPositionsPerEdge; ++step)
            candidates.append(
                {std::lerp(rightmost, leftmost, static_cast<double>(step) / legendPositionsPerEdge), top});
    }
    for (const QPointF topLeft : std::as_const(candidates)) {
        if (const QRectF box(topLeft, size); isFree(box)) {
            m_labels.append(box);
            return box;
        }
    }
    return std::nullopt;
}

} // namespace dynpert::ui
