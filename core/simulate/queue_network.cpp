#include "core/simulate/queue_network.h"

#include "core/network/precedence.h"
#include "core/support/random.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// One server, or equal work times, let projects leave in the order in which they came.
bool keepsOrder(const Station& station)
{
    return station.isMilestone() || station.servers == 1 || station.cv == 0;
}

double longestPath(const Routing& routing, const Stations& stations, double (*length)(const Station&))
{
    std::vector<double> ends(stations.size());
    double longest = 0;
    for (const int activity : routing.order) {
        double start = 0;
        for (const int before : routing.predecessors[activity])
            start = std::max(start, ends[before]);
        ends[activity] = start + length(stations[activity]);
        longest = std::max(longest, ends[activity]);
    }
    return longest;
}

/// The wait of M/M/m, scaled as Pollaczek and Khinchine's formula scales that of M/M/1.
double approximateSojourn(const Station& station)
{
    return station.meanTime + markovianWait(station) * (1 + station.cv * station.cv) / 2;
}

double variabilityOf(const Station& station)
{
    return std::max(1.0, station.cv * station.cv);
}

double queueRelaxationTime(const Station& station)
{
    if (station.isMilestone())
        return 0;
    const double slack = 1 - std::sqrt(station.load());
    return station.meanTime * (1 + variabilityOf(station)) / 2 / (station.servers * slack * slack);
}

} // namespace

Routing::Routing(const Model& model)
    : arrivalRate(model.project().arrivalRate), deadline(model.project().deadline)
{
    const Precedence precedence(model.predecessors());
    order = precedence.order();
    predecessors = precedence.direct();
    const Links successors = reversed(predecessors);
    std::ranges::copy_if(order, std::back_inserter(last),
                         [&](int activity) { return successors[activity].empty(); });
    for (const Activity& activity : model.project().activities)
        streams.push_back(streamName(activity.id));
}

QueueNetwork::QueueNetwork(const Routing& route, std::span<const Stations> allocations)
    : routing(route), variants(allocations.size(), {std::vector<int>(route.order.size())})
{
    for (const int activity : routing.order) {
        const auto firstNode = std::ssize(nodes);
        for (std::size_t variant = 0; variant < variants.size(); ++variant) {
            std::vector<int>& nodeOf = variants[variant].nodeOf;
            Node node{allocations[variant][activity], activity};
            for (const int before : routing.predecessors[activity]) {
                const Node& earlier = nodes[node.predecessors.emplace_back(nodeOf[before])];
                node.inOrder = node.inOrder && earlier.inOrder && keepsOrder(earlier.station);
            }
            const auto same = std::find_if(nodes.begin() + firstNode, nodes.end(), [&](const Node& other) {
                return other.station == node.station && other.predecessors == node.predecessors;
            });
            nodeOf[activity] = static_cast<int>(same - nodes.begin());
            if (same == nodes.end())
                nodes.push_back(std::move(node));
        }
    }
    // The chance that any work is left falls about as e to the minus this.
    constexpr double relaxationsToEmpty = 100;
    for (std::size_t variant = 0; variant < variants.size(); ++variant) {
        for (const int activity : routing.last)
            variants[variant].last.push_back(variants[variant].nodeOf[activity]);
        longestGap = std::max(longestGap, relaxationsToEmpty *
                                              longestPath(routing, allocations[variant], relaxationTime));
    }
    if (longestGap == 0) // there are only milestones
        longestGap = unlimited;
}

double relaxationTime(const Station& station)
{
    return station.meanTime * variabilityOf(station) + queueRelaxationTime(station);
}

double warmUpProjects(const Routing& routing, const Stations& stations)
{
    double slowest = 0;
    for (const Station& station : stations)
        slowest = std::max(slowest, relaxationTime(station));
    return std::ceil(routing.arrivalRate * (longestPath(routing, stations, relaxationTime) + 5 * slowest));
}

double runLength(const Stations& stations)
{
    double longest = 0;
    for (const Station& station : stations)
        longest = std::max(longest, station.arrivalRate * queueRelaxationTime(station));
    return 1 + longest;
}

bool allowsControls(const Stations& stations, double groupSize)
{
    constexpr double fewestRunsInGroup = 50;
    return groupSize >= fewestRunsInGroup * runLength(stations);
}

double typicalTime(const Routing& routing, const Stations& stations)
{
    return longestPath(routing, stations, approximateSojourn);
}

} // namespace dynpert
