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
    std::vector<Visit> visits; ///< in the order in which they became ready, where they are recorded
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
    std::size_t waitingAt(std::size_t queue) const { return m_queues[queue].line.size(); }

private:
    /// A project at an activity.
    struct Task {
        LiveProject* project = nullptr;
        std::uint32_t activity = 0;
        std::uint32_t visit = Visit::none; ///< its own, or for a skipped activity the one that made it ready
    };

    struct WaitingTask {
        std::uint64_t key = 0;
        double joined = 0;
        Task task;

        bool operator<(const WaitingTask& other) const;
    };

    struct Queue {
        std::int64_t idle = 0;
        WaitingLine<WaitingTask> line;
    };

    /// What the loop needs of an activity, in one place.
    struct Node {
        std::uint32_t firstSuccessor = 0;
        std::uint32_t endSuccessor = 0;
        Queue* queue = nullptr;
    };

    void addNodes(const Shop& shop);
    void arrive();
    LiveProject& freshProject();
    void endWork();
    void endTiedWork();
    void settleInstant();
    void admitNext();
    void passOn(Task task);
    void passOnRepeating(Task task);
    void sendBack(Task task, int loop);
    void release(LiveProject& project, std::uint32_t activity, std::uint32_t cause);
    void start(Task task);
    void serve(Queue& queue);
    void end(LiveProject& project, std::uint32_t lastVisit);

    const Routing& m_routing;
    ProjectSource m_source;
    DispatchOrder m_order;
    bool m_recordsVisits;
    OnEnd m_onEnd;
    double m_longestGap;
    bool m_hasFixedTimes = false; ///< without them, no two events fall on one instant

    std::uint32_t m_endNode;   ///< follows the last activities
    std::uint32_t m_startNode; ///< precedes the first ones
    std::vector<Node> m_nodes;
    std::vector<std::uint32_t> m_successors;
    std::vector<std::vector<std::uint16_t>> m_missingInLoop; ///< by loop, then member: its predecessors there
    std::vector<Queue> m_queues;

    double m_now = 0;
    double m_nextArrival = 0;
    double m_latestGap = 0;
    Calendar<Task> m_calendar;
    std::vector<Task> m_passing;   ///< done at this instant, with no time taken
    std::vector<Queue*> m_changed; ///< at this instant

    std::deque<LiveProject> m_projects;
    std::vector<LiveProject*> m_spare;
    std::size_t m_mostProjects = 0;
    std::size_t m_inProcess = 0;
    std::size_t m_cap;
    std::vector<std::deque<LiveProject*>> m_outside; ///< by rank
    std::size_t m_outsideCount = 0;
};

} // namespace dynpert
