#pragma once

#include "core/model/edits.h"
#include "core/model/links.h"
#include "core/support/control.h"
#include "ui/editor/canvas/geometry.h"

#include <QRectF>

#include <unordered_map>

namespace dynpert::ui::canvas {

/// The centre of each node, by id. Activities that were deleted from the baseline have one too.
using Places = std::unordered_map<std::string, QPointF>;

/// All that an automatic layout depends on: the activities and then the ghosts, with the baseline's links
/// too.
struct Topology {
    std::vector<std::string> ids;
    AdjacencyLists predecessors;
    AdjacencyLists reworkStarts; ///< for each node, the other one to which it sends projects back, if any
    bool operator==(const Topology&) const = default;
};
Topology topologyOf(const Project& project);

/// Whether no activity has a position, so that the whole network is laid out automatically.
bool isUnplaced(const Project& project);

struct Arrangement {
    Topology topology;
    Places places;
};
/// The best automatic layout. It may block for seconds, and throws Cancelled on a stop.
Arrangement arrangementOf(const Project& project, const Control& control = {});

/// Places that take no noticeable time to find. An activity keeps its position, and one without stands beside
/// those it is linked to. A network with no positions gets a plainer layout than arrangementOf().
Places quickPlaces(const Project& project);

/// Makes `places` the activities' positions, so that an edit moves nothing that was placed automatically.
void fixPlaces(Project& project, const Places& places);

/// Moves every activity and ghost to its place.
void setPlaces(Project& project, const Places& places);

/// One column beyond the outermost of `centres`, level with their middle. There is at least one.
QPointF beside(const std::vector<QPointF>& centres, Side side);

/// Around the nodes and their tags; null when there are none.
QRectF extentOf(const Places& places);

/// Moves the ends of `link` apart if `id`, which was inserted between them, has no room there. Every activity
/// must have a position.
void makeRoom(Project& project, const std::string& id, const Link& link);

/// Gives `id` the position of the `next`th activity, which moves on by a column with all that follows it.
void placeBefore(Project& project, const std::string& id, std::size_t next);

inline Position toPosition(QPointF point)
{
    return {point.x(), point.y()};
}

} // namespace dynpert::ui::canvas
