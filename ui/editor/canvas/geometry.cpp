#include "ui/editor/canvas/geometry.h"

#include "ui/widgets/layout/graph.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace dynpert::ui::canvas {
namespace {

void curveTo(QPainterPath& path, QPointF to)
{
    const QPointF from = path.currentPosition();
    // A steep curve still leaves and arrives level for this long.
    constexpr double longestLead = 24;
    const double lead = std::min(longestLead, std::abs(to.y() - from.y()) / 2);
    const QPointF reach(std::max((to.x() - from.x()) / 2, lead), 0);
    path.cubicTo(from + reach, to - reach, to);
}

/// Straight lines through `points`, with rounded corners.
QPainterPath roundedPath(const std::vector<QPointF>& points)
{
    const auto nearCorner = [](QPointF corner, QPointF other) {
        constexpr double radius = 10;
        const double length = QLineF(corner, other).length();
        return length > 2 * radius ? corner + (other - corner) * radius / length : (corner + other) / 2;
    };
    QPainterPath path(points.front());
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        path.lineTo(nearCorner(points[i], points[i - 1]));
        path.quadTo(points[i], nearCorner(points[i], points[i + 1]));
    }
    path.lineTo(points.back());
    return path;
}

} // namespace

QRectF boxAround(QPointF centre, QSizeF size)
{
    return rectAround(centre, size);
}

QPointF portOf(const QRectF& box, Side side)
{
    return {side == Side::In ? box.left() : box.right(), box.center().y()};
}

QPointF snapped(QPointF point)
{
    // Adding 0 turns −0, which a file would show, into 0.
    return {std::round(point.x() / gridStep) * gridStep + 0.0,
            std::round(point.y() / gridStep) * gridStep + 0.0};
}

QPainterPath linkPath(QPointF from, QPointF to, std::optional<double> lane)
{
    if (leadsBack(from, to)) {
        // Without a lane, between the two rows where there is room, and otherwise under both.
        const bool roomBetween = std::abs(to.y() - from.y()) >= nodeSize.height() + gridStep;
        const double y =
            lane.value_or(roomBetween ? (from.y() + to.y()) / 2 : std::max(from.y(), to.y()) + rowPitch / 2);
        // It climbs in the gaps between columns. Links in neighbouring lanes climb at different distances
        // from their nodes, or they would seem to join.
        const bool isOddLane = std::llround(y / laneStep) % 2 != 0;
        const double distance = isOddLane ? 2 * laneStep : laneStep;
        const double right = from.x() + distance + laneStep / 2;
        const double left = to.x() - distance + laneStep / 2;
        return roundedPath({from, {right, from.y()}, {right, y}, {left, y}, {left, to.y()}, to});
    }
    QPainterPath path(from);
    if (lane) {
        curveTo(path, {from.x() + laneRamp, *lane});
        path.lineTo(to.x() - laneRamp, *lane);
    }
    curveTo(path, to);
    return path;
}

QPointF reworkPortOf(const QRectF& box, Side side)
{
    // A milestone is a diamond, whose name stands below it.
    if (box.size() == milestoneSize)
        return box.center() + QPointF(side == Side::Out ? box.width() : -box.width(), box.height()) / 4;
    constexpr double offCentre = 44;
    return {box.center().x() + (side == Side::Out ? offCentre : -offCentre), box.bottom()};
}

double reworkLaneBelow(const QRectF& box, bool isMilestone)
{
    constexpr double clearance = 22;
    constexpr double nameHeight = 16;
    return box.bottom() + clearance + (isMilestone ? nameHeight : 0);
}

QPainterPath reworkPath(QPointF from, QPointF to, double lane)
{
    return roundedPath({from, {from.x(), lane}, {to.x(), lane}, to});
}

double distanceTo(const QPainterPath& path, QPointF point)
{
    double least = std::numeric_limits<double>::infinity();
    for (const QPolygonF& line : path.toSubpathPolygons()) {
        for (qsizetype i = 1; i < line.size(); ++i) {
            const QPointF along = line[i] - line[i - 1];
            const double squared = QPointF::dotProduct(along, along);
            const double share = squared > 0 ? QPointF::dotProduct(point - line[i - 1], along) / squared : 0;
            least =
                std::min(least, QLineF(point, line[i - 1] + std::clamp(share, 0.0, 1.0) * along).length());
        }
    }
    return least;
}

} // namespace dynpert::ui::canvas
