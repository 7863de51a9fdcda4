#pragma once

#include "core/simulate/events/dispatch_order.h"
#include "core/simulate/events/future_event_list.h"
#include "core/simulate/events/starting_state.h"
#include "core/simulate/events/waiting_line.h"

#include <deque>
#include <functional>

namespace dynpert {

/// A discrete-event simulation of the real queues, with teams, kinds, chances, rework, the rules and the cap.
/// Work is never interrupted. Its memory grows with the projects that are there at once.
///
/// It uses next-event time advance, and handles each instant in three steps. First the arrival or the ends of
/// work happen, and put the passes that become ready on a stack. Then each ready pass joins its queue, or
/// ends at once if it takes no time. Only then do the free servers choose. So all that happens at one instant
/// is known to the rule.
///
/// It departs from the textbook in two ways. No random number is drawn while a project is under way:
/// ProjectSource draws its whole future when it arrives. And the next arrival is kept beside the event list,
/// which holds only the ends of work.
class EventSimulation {
public:
    using OnEnd = std::function<void(const LiveProject&)>;

    /// It refers to `routing` and `shop`, and starts empty. `onEnd` is called for each project that ends.
    /// `greatestAge` matters only to restart().
    EventSimulation(const Routing& routing, const Shop& shop, const Draws& draws, OnEnd onEnd,
                    double greatestAge = 0);

    /// Drops all projects, and starts again at the time 0 with the projects under way, whose future `source`
    /// draws anew. None of them may be older than the constructor's `greatestAge`. New arrivals are numbered
    /// after them.
    void restart(StartingSource& source);

    /// Goes on until the next project has arrived. Throws a Refusal when more are there than memory should
    /// hold.
    void advance();
    /// Goes on to the next instant at which something happens. Returns whether a project arrived then.
    bool step();
    /// The time to which step() would go.
    double nextInstant() { return std::min(m_eventList.firstTime(), m_nextArrival); }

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
        /// How far each successor's pass lies from this activity's in LiveProject::passes.
        std::vector<std::ptrdiff_t> toSuccessors;
        Queue* queue = nullptr;
    };

    /// The queue of the activities that need no server. Its servers never run out.
    Queue& unlimitedQueue() { return m_queues.back(); }

    void addNodes(const Shop& shop);
    void clear();
    void resume(LiveProject& project, const StartingProject& starting);
    bool handleNextInstant();
    void serveListedQueues();
    void arrive();
    LiveProject& freshProject();
    void admit(LiveProject& project);
    void holdOutside(LiveProject& project);
    void admitNext();
    Queue& endWork();
    void endTiedWork();
    void releaseSuccessors(Pass& pass);
    void releaseSuccessorsInLoop(Pass& pass);
    void sendBack(LiveProject& project, int loop, std::uint32_t cause);
    void makeReady(Pass& pass, std::uint32_t cause);
    void dispatchReady();
    void endAtOnce(Pass& pass);
    void serve(Queue& queue);
    void startWork(Pass& pass);
    void endProject(LiveProject& project);

    const Routing& m_routing;
    ProjectSource m_source;
    DispatchOrder m_order;

    OnEnd m_onEnd;
    double m_longestGap;
    bool m_hasFixedTimes; ///< without them, no two events fall on one instant

    std::uint32_t m_endNode; ///< a dummy activity that follows all the last ones
    std::vector<std::uint32_t> m_firstActivities;
    std::vector<Node> m_nodes; ///< by activity

    /// By rework loop, then member: how many predecessors the member has within the loop.
    std::vector<std::vector<std::uint16_t>> m_predecessorsInLoop;
    std::vector<Queue> m_queues; ///< those of Routing::queues, and then unlimitedQueue()

    std::size_t m_startingCount = 0; ///< the projects that were under way at the start
    double m_now = 0;
    double m_nextArrival = 0;
    double m_latestGap = 0;
    FutureEventList<Pass*> m_eventList; ///< the ends of the work in hand
    Pass* m_readyTop = nullptr;         ///< the top of the stack of ready passes, which Pass::nextReady links
    std::vector<Queue*> m_queuesToServe; ///< those that may be able to start work at this instant

    std::deque<LiveProject> m_projects; ///< a pool; in a deque, their addresses stay the same
    std::vector<LiveProject*> m_spare;  ///< the pool's projects that have ended, and can be used again
    std::size_t m_mostProjects = 0;
    std::size_t m_inProcess = 0;
    std::size_t m_cap;
    std::vector<std::deque<LiveProject*>> m_outside; ///< the lines outside the cap, by DispatchOrder::rank()
    std::size_t m_outsideCount = 0;
};

} // namespace dynpert
