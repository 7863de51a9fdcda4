#include "ui/editor/canvas/occupancy.h"

#include <cmath>

namespace dynpert::ui::canvas {
namespace {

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
    const int samples = static_cast<int>(span / laneRamp) + 2;
    const auto isBlocked = [&](double clearance, const auto& pointAt) {
        for (int i = 0; i <= samples; ++i) {
            if (hasNodeNear(pointAt(1.0 * i / samples), nodeSize / 2 + QSizeF(-1, clearance)))
                return true;
        }
        return false;
    };
    // The cubic that linkPath() draws, without its ends, which touch the link's own nodes.
    const auto direct = [&](double share) {
        const double t = std::lerp(laneRamp / span, 1 - laneRamp / span, share);
        return from + QPointF(span * t * (1.5 - 1.5 * t + t * t), (to.y() - from.y()) * t * t * (3 - 2 * t));
    };
    if (!isBlocked(4, direct))
        return std::nullopt;
    for (int step = 0; step < 24; ++step) {
        const double y = (from.y() + to.y()) / 2 + outwards(step) * gridStep / 2;
        if (!isBlocked(14, [&](double share) {
                return QPointF(std::lerp(from.x() + laneRamp, to.x() - laneRamp, share), y);
            }))
            return y;
    }
    return std::nullopt;
}

} // namespace dynpert::ui::canvas
