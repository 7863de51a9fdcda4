#pragma once

#include "ui/editor/canvas/geometry.h"

#include <QMultiHash>

#include <functional>
#include <map>

namespace dynpert::ui::canvas {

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
    /// Whether a curve about `span` long comes within `clearance` of a node, above or below it. `pointAt`
    /// takes a share of the way.
    bool isBlocked(double span, double clearance, const std::function<QPointF(double)>& pointAt) const;
    /// The y nearest to the middle of `from` and `to`, among the first `tries`, at which a level line between
    /// their x is not blocked.
    std::optional<double> freeLevel(QPointF from, QPointF to, double clearance, int tries) const;

    QMultiHash<std::pair<int, int>, QPointF> m_cells;
};

/// The lanes of the links that lead back. Links from one node share a lane, and those from different nodes
/// run side by side, so that the eye can follow each.
class ReturnLanes {
public:
    /// The y, near `wanted`, for a link from the node `tail`.
    double claim(double wanted, std::size_t tail);

private:
    std::map<double, std::size_t> m_tails; ///< by the lane's y
};

} // namespace dynpert::ui::canvas
