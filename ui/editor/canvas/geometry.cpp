#include "ui/editor/canvas/geometry.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace dynpert::ui::canvas {
namespace {

void curveTo(QPainterPath& path, QPointF to)
{
    const QPointF from = path.currentPosition();
    const QPointF reach(std::max((to.x() - from.x()) / 2, std::min(24.0, std::abs(to.y() - from.y()) / 2)),
                        0);
    path.cubicTo(from + reach, to - reach, to);
}

} // namespace

QRectF boxAround(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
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
    QPainterPath path(from);
    if (lane) {
        curveTo(path, {from.x() + laneRamp, *lane});
        path.lineTo(to.x() - laneRamp, *lane);
        curveTo(path, to);
    } else if (to.x() >= from.x() - gridStep) {
        curveTo(path, to);
    } else {
        // Back between the two rows where there is room, and otherwise under both.
        const bool roomBetween = std::abs(to.y() - from.y()) >= nodeSize.height() + gridStep;
        const double y = roomBetween ? (from.y() + to.y()) / 2 : std::max(from.y(), to.y()) + rowPitch / 2;
        constexpr double turn = 32;
        path.cubicTo(from + QPointF(turn, 0), {from.x() + turn, y}, {from.x(), y});
        path.lineTo(to.x(), y);
        path.cubicTo({to.x() - turn, y}, to - QPointF(turn, 0), to);
    }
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
    const double turn = std::copysign(std::min(8.0, std::abs(to.x() - from.x()) / 2), to.x() - from.x());
    QPainterPath path(from);
    path.lineTo(from.x(), lane - std::abs(turn));
    path.quadTo({from.x(), lane}, {from.x() + turn, lane});
    path.lineTo(to.x() - turn, lane);
    path.quadTo({to.x(), lane}, {to.x(), lane - std::abs(turn)});
    path.lineTo(to);
    return path;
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
