#include "ui/editor/canvas/navigation.h"

#include <algorithm>

namespace dynpert::ui::canvas {
namespace {

/// Of the activities that have a place, the one with the least finite `cost`.
template <typename Cost>
std::optional<std::string> cheapestActivity(const Project& project, const Places& places, Cost cost)
{
    std::optional<std::string> best;
    double least = unlimited;
    for (const Activity& activity : project.activities) {
        if (!places.contains(activity.id))
            continue;
        if (const double value = cost(activity); value < least) {
            least = value;
            best = activity.id;
        }
    }
    return best;
}

} // namespace

std::optional<std::string> nextTowards(const Project& project, const Places& places, const std::string& id,
                                       QPointF direction)
{
    const Activity& from = *findById(project.activities, id);
    return cheapestActivity(project, places, [&](const Activity& activity) {
        const QPointF way = places.at(activity.id) - places.at(id);
        const double ahead = QPointF::dotProduct(way, direction);
        const double aside = (way - ahead * direction).manhattanLength();
        const bool isSuccessor = std::ranges::count(activity.after, id) > 0;
        const bool isPredecessor = std::ranges::count(from.after, activity.id) > 0;
        const bool followsLink = direction.x() != 0 && (isSuccessor || isPredecessor);
        // Any linked activity ahead wins over any other. Then comes the way from the end of one line of a
        // wrapped network to the start of the next, or back.
        const bool changesLine = (direction.x() > 0 && isSuccessor) || (direction.x() < 0 && isPredecessor);
        if (ahead <= 0)
            return changesLine ? sceneReach / 2 + aside : unlimited;
        constexpr double asidePenalty = 3;
        return ahead + asidePenalty * aside + (followsLink ? 0 : sceneReach);
    });
}

std::optional<std::string> nearestTo(const Project& project, const Places& places, QPointF point)
{
    return cheapestActivity(project, places, [&](const Activity& activity) {
        return (places.at(activity.id) - point).manhattanLength();
    });
}

} // namespace dynpert::ui::canvas
