#include "ui/canvas/geometry.h"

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
