#pragma once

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
/// Lanes run at multiples of this.
constexpr double laneStep = gridStep / 2;
/// How far from its ends a link joins its lane.
constexpr double laneRamp = 56;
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

/// Whether a link between these ports has to turn round.
inline bool leadsBack(QPointF from, QPointF to)
{
    return to.x() < from.x() - gridStep;
}

/// A curve that leaves and arrives heading right. With a `lane`, its middle runs level at that y.
QPainterPath linkPath(QPointF from, QPointF to, std::optional<double> lane = {});
/// The point on a node's lower edge where an arrow of rework leaves (Side::Out) or arrives.
QPointF reworkPortOf(const QRectF& box, Side side);
/// The highest y at which such an arrow passes clear below a node.
double reworkLaneBelow(const QRectF& box, bool isMilestone);
/// How far apart the arrows of nested loops run.
constexpr double reworkLanePitch = 16;
/// Down from `from`, level at the y `lane`, and up to `to`.
QPainterPath reworkPath(QPointF from, QPointF to, double lane);

double distanceTo(const QPainterPath& path, QPointF point);

} // namespace dynpert::ui::canvas
