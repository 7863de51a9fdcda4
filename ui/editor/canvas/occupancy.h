#pragma once

#include "ui/editor/canvas/geometry.h"

#include <QMultiHash>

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

    QMultiHash<std::pair<int, int>, QPointF> m_cells;
};

} // namespace dynpert::ui::canvas
