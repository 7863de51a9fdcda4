#pragma once

#include "core/simulate/events/calendar.h"
#include "core/simulate/events/dispatch_order.h"
#include "core/simulate/events/starting_state.h"
#include "core/simulate/events/waiting_line.h"

#include <deque>
#include <functional>

namespace dynpert {

/// The real queues, event by event: teams, kinds, chances, rework, the rules and the cap. Work is never
/// interrupted, and all that happens at one instant happens before a free server chooses. Its memory grows
/// with the projects that are there at once.
class EventSimulation {
public:
    using OnEnd = std::function<void(const LiveProject&)>;

    /// It refers to `routing` and `shop`, and starts empty. `onEnd` is told of each project that ends.
    EventSimulation(const Routing& routing, const Shop& shop, const Draws& draws, OnEnd onEnd,
                    double greatestAge = 0);

    /// Drops all projects, and starts again at the time 0 with the next of those under way. None of them is
    /// older than the constructor's `greatestAge`. New arrivals are numbered after them.
    void restart(StartingSource& source);

    /// Goes on until the next project has arrived. Throws a Refusal when more are there than memory should
    /// hold.
    void advance();
    /// Goes on to the next instant at which something happens. Returns whether a project arrived then.
    bool step();
    /// When that will be.
    double nextInstant() { return std::min(m_calendar.firstTime(), m_nextArrival); }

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
    struct Queue {
        std::int64_t idle = 0; ///< negative where a run starts with more in hand than servers
        std::int64_t servers = 0;
        WaitingLine line;
    };

    /// What the loop needs of an activity, in one place.
    struct Node {
        std::vector<std::ptrdiff_t> toSuccessors; ///< from its place among a project's passes to theirs
        Queue* queue = nullptr;
    };

    void addNodes(const Shop& shop);
    void clear();
    void resume(LiveProject& project, const StartingProject& starting);
    bool handleNextInstant();
    void serveChanged();
    void arrive();
    LiveProject& freshProject();
    void admit(LiveProject& project);
    void holdOutside(LiveProject& project);
    void admitNext();
    Queue& endWork();
    void endTiedWork();
    void passOn(Pass& pass);
    void passOnRepeating(Pass& pass);
    void sendBack(LiveProject& project, int loop, std::uint32_t cause);
    void makeReady(Pass& pass, std::uint32_t cause);
    void placeReady();
    void passAtOnce(Pass& pass);
    void serve(Queue& queue);
    void start(Pass& pass);
    void end(LiveProject& project);

    const Routing& m_routing;
    ProjectSource m_source;
    DispatchOrder m_order;

    OnEnd m_onEnd;
    double m_longestGap;
    bool m_hasFixedTimes = false; ///< without them, no two events fall on one instant

    std::uint32_t m_endNode; ///< follows the last activities
    std::vector<std::uint32_t> m_firstActivities;
    std::vector<Node> m_nodes;

    std::vector<std::vector<std::uint16_t>> m_missingInLoop; ///< by loop, then member: its predecessors there
    /// Those of the routing, and then one whose servers never run out, for the activities that need none.
    std::vector<Queue> m_queues;

    std::size_t m_startingCount = 0;
    double m_now = 0;
    double m_nextArrival = 0;
    double m_latestGap = 0;
    Calendar<Pass*> m_calendar;
    Pass* m_lastReady = nullptr; ///< of those that have become ready at this instant, and are not yet placed
    std::vector<Queue*> m_changed; ///< at this instant

    std::deque<LiveProject> m_projects; ///< which keeps their addresses
    std::vector<LiveProject*> m_spare;
    std::size_t m_mostProjects = 0;
    std::size_t m_inProcess = 0;
    std::size_t m_cap;
    std::vector<std::deque<LiveProject*>> m_outside; ///< by rank
    std::size_t m_outsideCount = 0;
};

} // namespace dynpert
