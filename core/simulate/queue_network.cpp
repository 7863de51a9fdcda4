#include "core/simulate/queue_network.h"

#include "core/model/diagnosis.h"
#include "core/network/precedence.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// One server, or equal work times, let projects leave in the order in which they came.
bool keepsOrder(const Station& station)
{
    return station.isMilestone() || station.servers == 1 || station.cv == 0;
}

double longestPath(const QueueNetwork& network, double (*length)(const Station&))
{
    std::vector<double> ends;
    double longest = 0;
    for (const QueueNetwork::Node& node : network.nodes) {
        double start = 0;
        for (const int before : node.predecessors)
            start = std::max(start, ends[before]);
        longest = std::max(longest, ends.emplace_back(start + length(node.station)));
    }
    return longest;
}

/// The wait of M/M/m, scaled as Pollaczek and Khinchine's formula scales that of M/M/1.
double approximateSojourn(const Station& station)
{

    return station.meanTime + markovianWait(station) * (1 + station.cv * station.cv) / 2;
}

} // namespace

QueueNetwork::QueueNetwork(const Model& model, const Allocation& allocation)
    : arrivalRate(model.project().arrivalRate), deadline(model.project().deadline)
{
    refuseErrors(allocationProblems(model, allocation));
    const std::vector<Station> stations = model.stations(allocation);

    const Precedence precedence(model.predecessors());
    std::vector<int> nodeOf(model.size());
    std::vector<bool> isFollowed(model.size());
    for (const int activity : precedence.order()) {
        Node node{stations[activity], activity, {}, true};
        for (const int before : precedence.direct()[activity]) {
            const int number = node.predecessors.emplace_back(nodeOf[before]);
            isFollowed[number] = true;
            node.inOrder = node.inOrder && nodes[number].inOrder && keepsOrder(nodes[number].station);
        }
        nodeOf[activity] = static_cast<int>(nodes.size());
        nodes.push_back(std::move(node));
    }
    for (int number = 0; number < std::ssize(nodes); ++number) {
        if (!isFollowed[number])
            last.push_back(number);
    }
}

double relaxationTime(const Station& station)
{
    if (station.isMilestone())
        return 0;
    const double slack = 1 - std::sqrt(station.load());
    const double variability = std::max(1.0, station.cv * station.cv);
    return station.meanTime * (variability + (1 + variability) / 2 / (station.servers * slack * slack));
}

double warmUpProjects(const QueueNetwork& network)
{
    double slowest = 0;
    for (const QueueNetwork::Node& node : network.nodes)
        slowest = std::max(slowest, relaxationTime(node.station));
    return std::ceil(network.arrivalRate * (longestPath(network, relaxationTime) + 5 * slowest));
}

double typicalTime(const QueueNetwork& network)
{
    return longestPath(network, approximateSojourn);
}

} // namespace dynpert
