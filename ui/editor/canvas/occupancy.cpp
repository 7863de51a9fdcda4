#include "ui/editor/canvas/occupancy.h"

#include "ui/widgets/layout/wrapping.h"

#include <algorithm>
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
    constexpr QSizeF leastGap(12, 12);
    return !hasNodeNear(centre, nodeSize + leastGap);
}

QPointF Occupancy::freeSpot(QPointF wanted, double pitch) const
{
    for (int step = 0;; ++step) {
        const QPointF spot = wanted + QPointF(0, outwards(step) * pitch);
        if (isFree(spot))
            return spot;
    }
}

bool Occupancy::isBlocked(double span, double clearance, const std::function<QPointF(double)>& pointAt) const
{
    const int samples = static_cast<int>(span / laneRamp) + 2;
    for (int i = 0; i <= samples; ++i) {
        if (hasNodeNear(pointAt(1.0 * i / samples), nodeSize / 2 + QSizeF(-1, clearance)))
            return true;
    }
    return false;
}

std::optional<double> Occupancy::freeLevel(QPointF from, QPointF to, double clearance, int tries) const
{
    const double middle = std::round((from.y() + to.y()) / 2 / laneStep) * laneStep;
    for (int step = 0; step < tries; ++step) {
        const double y = middle + outwards(step) * laneStep;
        const auto level = [&](double share) { return QPointF(std::lerp(from.x(), to.x(), share), y); };
        if (!isBlocked(std::abs(to.x() - from.x()), clearance, level))
            return y;
    }
    return std::nullopt;
}

std::optional<double> Occupancy::laneFor(QPointF from, QPointF to) const
{
    const double span = to.x() - from.x();
    if (leadsBack(from, to)) {
        // This clearance rules out the gaps between rows of nodes, and leaves those between the lines of a
        // wrapped network.
        constexpr double clearance = lineGap / 2 - gridStep;
        constexpr double longestReturn = 200 * columnPitch;
        constexpr double mostTries = 200;
        const auto tries = static_cast<int>(std::min(mostTries, std::abs(to.y() - from.y()) / laneStep));
        return -span > longestReturn ? std::nullopt : freeLevel(from, to, clearance, tries);
    }
    // A longer link would seldom find a lane, and the search for one takes time.
    constexpr double longestSpan = 12 * columnPitch;
    if (span < nodeSize.width() + gridStep || span > longestSpan)
        return std::nullopt;
    // The cubic that linkPath() draws, without its ends, which touch the link's own nodes.
    const auto direct = [&](double share) {
        const double t = std::lerp(laneRamp / span, 1 - laneRamp / span, share);
        return from + QPointF(span * t * (1.5 - 1.5 * t + t * t), (to.y() - from.y()) * t * t * (3 - 2 * t));
    };
    constexpr double directClearance = 4;
    if (!isBlocked(span, directClearance, direct))
        return std::nullopt;
    constexpr double laneClearance = 14;
    constexpr int laneTries = 24;
    return freeLevel(from + QPointF(laneRamp, 0), to - QPointF(laneRamp, 0), laneClearance, laneTries);
}

double ReturnLanes::claim(double wanted, std::size_t tail)
{
    const auto first = m_tails.lower_bound(wanted - lineGap / 2);
    const auto end = m_tails.upper_bound(wanted + lineGap / 2);
    const auto own = std::find_if(first, end, [tail](const auto& lane) { return lane.second == tail; });
    if (own != end)
        return own->first;
    // Next to a lane that is already there, on the side where it was wanted.
    const double y = first == end ? wanted : first->first + std::copysign(laneStep, wanted - first->first);
    m_tails.emplace(y, tail);
    return y;
}

} // namespace dynpert::ui::canvas
