#include "ui/canvas/geometry.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace dynpert::ui::canvas {
namespace {

/// How far from its ends a link joins its lane.
constexpr double ramp = 56;

void curveTo(QPainterPath& path, QPointF to)
{
    const QPointF from = path.currentPosition();
    const QPointF reach(std::max((to.x() - from.x()) / 2, std::min(24.0, std::abs(to.y() - from.y()) / 2)),
                        0);
    path.cubicTo(from + reach, to - reach, to);
}

std::pair<int, int> cellOf(QPointF point)
{
    return {static_cast<int>(std::floor(point.x() / columnPitch)),
            static_cast<int>(std::floor(point.y() / rowPitch))};
}

/// 0, 1, −1, 2, −2, …
int outwards(int step)
{
    return step % 2 == 1 ? (step + 1) / 2 : -step / 2;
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
        curveTo(path, {from.x() + ramp, *lane});
        path.lineTo(to.x() - ramp, *lane);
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

void Occupancy::add(QPointF centre)
{
    m_cells.insert(cellOf(centre), centre);
}

bool Occupancy::hasNodeNear(QPointF point, QSizeF reach) const
{
    const QPointF corner(reach.width(), reach.height());
    const auto [left, top] = cellOf(point - corner);
    const auto [right, bottom] = cellOf(point + corner);
    for (int x = left; x <= right; ++x) {
        for (int y = top; y <= bottom; ++y) {
            for (auto [node, end] = m_cells.equal_range({x, y}); node != end; ++node) {
                if (std::abs(node->x() - point.x()) < reach.width() &&
                    std::abs(node->y() - point.y()) < reach.height())
                    return true;
            }
        }
    }
    return false;
}

bool Occupancy::isFree(QPointF centre) const
{
    return !hasNodeNear(centre, nodeSize + QSizeF(12, 12));
}

QPointF Occupancy::freeSpot(QPointF wanted, double pitch) const
{
    for (int step = 0;; ++step) {
        const QPointF spot = wanted + QPointF(0, outwards(step) * pitch);
        if (isFree(spot))
            return spot;
    }
}

std::optional<double> Occupancy::laneFor(QPointF from, QPointF to) const
{
    const double span = to.x() - from.x();
    if (span < nodeSize.width() + gridStep || span > 12 * columnPitch)
        return std::nullopt;
    const int samples = static_cast<int>(span / ramp) + 2;
    const auto isBlocked = [&](double clearance, const auto& pointAt) {
        for (int i = 0; i <= samples; ++i) {
            if (hasNodeNear(pointAt(1.0 * i / samples), nodeSize / 2 + QSizeF(-1, clearance)))
                return true;
        }
        return false;
    };
    // The cubic that curveTo() draws, without its ends, which touch the link's own nodes.
    const auto direct = [&](double share) {
        const double t = std::lerp(ramp / span, 1 - ramp / span, share);
        return from + QPointF(span * t * (1.5 - 1.5 * t + t * t), (to.y() - from.y()) * t * t * (3 - 2 * t));
    };
    if (!isBlocked(4, direct))
        return std::nullopt;
    for (int step = 0; step < 24; ++step) {
        const double y = (from.y() + to.y()) / 2 + outwards(step) * gridStep / 2;
        if (!isBlocked(14, [&](double share) {
                return QPointF(std::lerp(from.x() + ramp, to.x() - ramp, share), y);
            }))
            return y;
    }
    return std::nullopt;
}

} // namespace dynpert::ui::canvas
