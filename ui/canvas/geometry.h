#pragma once

#include <QHash>
#include <QPainterPath>

#include <optional>

namespace dynpert::ui::canvas {

// Lengths are in scene units, which are pixels at 100%. An activity's position is its node's centre.
constexpr QSizeF nodeSize(144, 64);
constexpr QSizeF milestoneSize(44, 44);
constexpr double gridStep = 20;
constexpr double columnPitch = 200;
constexpr double rowPitch = 100;
constexpr double portRadius = 4;
constexpr double cornerRadius = 7;
/// No node is shown further from the origin, so that a view's scroll range fits an int.
constexpr double sceneReach = 1e7;

/// Links leave a node at its Out port, on the right, and arrive at its In port.
enum class Side { In, Out };

constexpr Side opposite(Side side)
{
    return side == Side::In ? Side::Out : Side::In;
}

QRectF boxAround(QPointF centre, QSizeF size = nodeSize);
QPointF portOf(const QRectF& box, Side side);
QPointF snapped(QPointF point);

/// A curve that leaves and arrives heading right. With a `lane`, its middle runs level at that y.
QPainterPath linkPath(QPointF from, QPointF to, std::optional<double> lane = {});
double distanceTo(const QPainterPath& path, QPointF point);

/// The room that nodes take, for keeping other nodes and links out of it.
class Occupancy {
public:
    void add(QPointF centre);
    bool isFree(QPointF centre) const;
    /// `wanted`, or the nearest place that is a number of `pitch`es above or below it, where a node has room.
    QPointF freeSpot(QPointF wanted, double pitch = rowPitch) const;
    /// A lane for a link whose direct curve would pass behind a node, if there is one nearby.
    std::optional<double> laneFor(QPointF from, QPointF to) const;

private:
    /// Whether a node's centre is less than `reach` from `point` on both axes.
    bool hasNodeNear(QPointF point, QSizeF reach) const;

    QMultiHash<std::pair<int, int>, QPointF> m_cells;
};

} // namespace dynpert::ui::canvas
