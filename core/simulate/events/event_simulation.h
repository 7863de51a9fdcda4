#pragma once

#include "core/simulate/events/calendar.h"
#include "core/simulate/events/dispatch_order.h"
#include "core/simulate/events/project_source.h"
#include "core/simulate/events/waiting_line.h"

#include <deque>
#include <functional>

namespace dynpert {

/// One pass of a project through an activity that it needs.
struct Visit {
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    double ready = 0;
    double start = 0;
    double work = 0;
    std::uint32_t cause = none; ///< the visit whose end made this one ready; none at the project's start
    std::uint16_t activity = 0;
    bool isRepeat = false;
};

/// A project from its arrival to its end.
struct LiveProject : DrawnProject {
    double arrival = 0;
    double admission = 0; ///< when the cap let it in
    double end = 0;
    std::vector<Visit> visits; ///< in the order in which they started, where they are recorded
    std::uint32_t lastVisit = Visit::none;
    /// The rework loops that are being done again, in no order.
    std::vector<int> repeating;
};

/// The real queues, event by event: teams, kinds, chances, rework, the rules and the cap. Work is never
/// interrupted, and all that happens at one instant happens before a free server chooses. Its memory grows
/// with the projects that are there at once.
class EventSimulation {
public:
    using OnEnd = std::function<void(const LiveProject&)>;

    /// It refers to `routing` and `shop`, and starts empty. `onEnd` is told of each project that ends.
    EventSimulation(const Routing& routing, const Shop& shop, const Draws& draws, bool recordsVisits,
                    OnEnd onEnd);

    /// Goes on until the next project has arrived. Throws a Refusal when more are there than memory should
    /// hold.
    void advance();

    /// The gap after the latest arrival, and the work that it brought; see ProjectSource.
    double latestGap() const { return m_latestGap; }
    std::span<const double> latestWork() const { return m_source.workByQueue(); }

    std::size_t inProcess() const { return m_inProcess; }
    std::size_t outside() const { return m_outsideCount; }
    /// The visits that wait at one of Routing::queues.
    std::size_t waitingAt(std::size_t queue) const
    {
        return static_cast<std::size_t>(m_queues[queue].line.size());
    }

private:
    /// A project at an activity. It fits one register, which matters to the speed.
    struct alignas(8) Task {
        std::uint32_t project = 0; ///< in m_projects
        std::uint32_t activity = 0;
    };

    struct Queue {
        std::int64_t idle = 0;
        WaitingLine<Task> line;
    };

    /// What the loop needs of an activity, in one place.
    struct Node {
        std::uint32_t firstSuccessor = 0;
        std::uint32_t endSuccessor = 0;
        Queue* queue = nullptr;
    };

    void addNodes(const Shop& shop);
    void arrive();
    std::uint32_t freshProject();
    void admitNext();
    Queue& endWork();
    void endTiedWork();
    void passOn(Task task, std::uint32_t visit);
    void passOnRepeating(Task task, std::uint32_t visit);
    void sendBack(Task task, std::uint32_t visit, int loop);
    void makeReady(Task task, std::uint32_t cause);
    void reserveReady(std::size_t more);
    void placeReady();
    void passAtOnce(Task task);
    void join(Queue& queue, Task task);
    void serve(Queue& queue);
    void start(Task task);
    void record(LiveProject& project, std::uint32_t activity) const;
    void end(std::uint32_t project);

    const Routing& m_routing;
    ProjectSource m_source;
    DispatchOrder m_order;
    bool m_recordsVisits;
    OnEnd m_onEnd;
    double m_longestGap;
    bool m_hasFixedTimes = false; ///< without them, no two events fall on one instant

    std::uint32_t m_endNode; ///< follows the last activities
    std::vector<std::uint32_t> m_firstActivities;
    std::vector<Node> m_nodes;
    std::vector<std::uint32_t> m_successors;
    std::vector<std::vector<std::uint16_t>> m_missingInLoop; ///< by loop, then member: its predecessors there
    /// Those of the routing, and then one whose servers never run out, for the activities that need none.
    std::vector<Queue> m_queues;

    double m_now = 0;
    double m_nextArrival = 0;
    double m_latestGap = 0;
    Calendar<Task> m_calendar;
    /// The first m_readyCount have become ready at this instant, and are not yet placed. The rest is room.
    std::vector<Task> m_ready;
    std::size_t m_readyCount = 0;
    std::vector<Queue*> m_changed; ///< at this instant

    std::vector<LiveProject> m_projects;
    std::vector<std::uint32_t> m_spare;
    std::size_t m_mostProjects = 0;
    std::size_t m_inProcess = 0;
    std::size_t m_cap;
    std::vector<std::deque<std::uint32_t>> m_outside; ///< by rank
    std::size_t m_outsideCount = 0;
};

} // namespace dynpert
