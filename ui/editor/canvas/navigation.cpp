#include "ui/editor/canvas/navigation.h"

#include <algorithm>

namespace dynpert::ui::canvas {
namespace {

/// The activity with the least finite `cost`.
template <typename Cost>
std::optional<std::string> cheapestActivity(const Project& project, Cost cost)
{
    std::optional<std::string> best;
    double least = unlimited;
    for (const Activity& activity : project.activities) {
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
    const Activity& from = *findActivity(project.activities, id);
    return cheapestActivity(project, [&](const Activity& activity) {
        const QPointF way = places.at(activity.id) - places.at(id);
        const double ahead = QPointF::dotProduct(way, direction);
        const bool followsLink = direction.x() != 0 && (std::ranges::count(activity.after, id) > 0 ||
                                                        std::ranges::count(from.after, activity.id) > 0);
        return ahead <= 0
                   ? unlimited
                   : ahead + 3 * (way - ahead * direction).manhattanLength() + (followsLink ? 0 : sceneReach);
    });
}

std::optional<std::string> nearestTo(const Project& project, const Places& places, QPointF point)
{
    return cheapestActivity(project, [&](const Activity& activity) {
        return (places.at(activity.id) - point).manhattanLength();
    });
}

} // namespace dynpert::ui::canvas
