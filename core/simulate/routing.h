#pragma once

#include "core/model/model.h"

#include <cstdint>

namespace dynpert {

/// How projects arrive and flow through the network: all that a simulation needs of the model, except for
/// what depends on the allocation.
struct Routing {
    static constexpr int noQueue = -1;

    explicit Routing(const Model& model);

    std::size_t size() const { return order.size(); }

    double arrivalRate = 1;
    double arrivalCv = 1;
    Rule rule = Rule::FirstCome;
    double cap = unlimited;
    std::vector<Kind> kinds; ///< as kindsInUse() gives them
    bool hasKinds = false;   ///< the project names its kinds, so each gets figures of its own

    std::vector<int> order;      ///< the activities, predecessors first
    AdjacencyLists predecessors; ///< by activity, without the redundant links
    std::vector<int> last;       ///< the activities that nothing follows
    ReworkLoops loops;

    std::vector<std::uint64_t> streams; ///< by activity: the name of its random numbers
    std::vector<bool> isWait;           ///< by activity
    std::vector<int> queueOf;           ///< by activity; noQueue where it never has to wait
    /// The activities of each queue. Own servers are a team of one activity.
    std::vector<std::vector<std::size_t>> queues;
    std::vector<std::vector<std::size_t>> teams; ///< the activities of each of Project::teams

    struct KindWork {
        double cv = 1;
        double chance = 1;
        double visits = 1; ///< in one project, on average
    };
    std::vector<std::vector<KindWork>> work; ///< by kind, then activity

    /// Whether it needs the event simulator. Otherwise the sweep can simulate it, about ten times as fast.
    bool needsEvents = false;
    /// The computing that one project takes. The unit of effort is one station visit of the sweep.
    double effortPerProject = 1;
};

/// Each activity's station under one allocation.
using Stations = std::vector<Station>;

/// The part of a simulation's input that depends on the allocation: the servers and the mean work times.
struct Shop {
    Shop(const Model& model, const Allocation& allocation);

    Stations stations;
    std::vector<std::vector<double>> meanTimes; ///< by kind, then activity
};

/// The holder whose servers do `activity`: its team, or else the activity itself.
std::size_t serverHolderOf(const Staffing& staffing, std::size_t activity);

/// The refusal of a simulation whose projects under way would take too much memory.
Refusal tooManyToSimulate(std::size_t projects, std::size_t activities);

/// The longest path through the network, where each activity takes `length(activity)`.
template <typename Length>
double longestPath(const Routing& routing, const Length& length)
{
    std::vector<double> ends(routing.size());
    double longest = 0;
    for (const int activity : routing.order) {
        double start = 0;
        for (const int before : routing.predecessors[activity])
            start = std::max(start, ends[before]);
        ends[activity] = start + length(activity);
        longest = std::max(longest, ends[activity]);
    }
    return longest;
}

} // namespace dynpert
