#include "core/simulate/events/event_simulation.h"

#include "core/simulate/tally.h"

#include <utility>

namespace dynpert {
namespace {

/// The memory that the projects of one simulation may take.
constexpr double mostProjectBytes = 1e9;

std::size_t mostProjectsAtOnce(const Routing& routing)
{
    double passes = 0;
    for (std::size_t kind = 0; kind < routing.kinds.size(); ++kind) {
        for (const Routing::KindWork& work : routing.work[kind])
            passes += routing.kinds[kind].share * std::max(1.0, work.visits);
    }
    // A vector that has grown may have twice the room that it needs.
    return static_cast<std::size_t>(mostProjectBytes / (2 * (sizeof(LiveProject) + passes * sizeof(Pass))));
}

std::vector<std::uint16_t> predecessorsWithin(const Routing& routing, int loop)
{
    std::vector<std::uint16_t> counts;
    for (const int member : routing.loops.all()[loop].members)
        counts.push_back(std::ranges::count_if(
            routing.predecessors[member], [&](int before) { return routing.loops.holds(loop, before); }));
    return counts;
}

bool hasFixedTimes(const Routing& routing)
{
    const auto isFixed = [](const Routing::KindWork& work) { return work.cv < Draws::leastCv; };
    return std::ranges::any_of(routing.work,
                               [&](const auto& ofKind) { return std::ranges::any_of(ofKind, isFixed); });
}

} // namespace

EventSimulation::EventSimulation(const Routing& routing, const Shop& shop, const Draws& draws, OnEnd onEnd,
                                 double greatestAge)
    : m_routing(routing), m_source(routing, shop, draws), m_order(routing, shop, greatestAge),
      m_onEnd(std::move(onEnd)), m_longestGap(longestGap(routing, shop.stations)),
      m_hasFixedTimes(hasFixedTimes(routing)), m_endNode(routing.size()),
      m_mostProjects(mostProjectsAtOnce(routing)),
      m_cap(routing.cap == unlimited ? std::numeric_limits<std::size_t>::max()
                                     : static_cast<std::size_t>(routing.cap)),
      m_outside(routing.kinds.size())
{
    addNodes(shop);
    for (int loop = 0; loop < std::ssize(routing.loops.all()); ++loop)
        m_predecessorsInLoop.push_back(predecessorsWithin(routing, loop));
}

void EventSimulation::addNodes(const Shop& shop)
{
    for (const std::vector<std::size_t>& activities : m_routing.queues)
        m_queues.push_back({.servers = static_cast<std::int64_t>(shop.stations[activities.front()].servers)});
    m_queues.push_back({.servers = std::numeric_limits<std::int64_t>::max()});
    for (Queue& queue : m_queues)
        queue.idle = queue.servers;
    AdjacencyLists predecessors = m_routing.predecessors;
    predecessors.push_back(m_routing.last);
    const AdjacencyLists successors = reversed(predecessors);
    for (std::uint32_t a = 0; a < m_endNode; ++a) {
        const int queue = m_routing.queueOf[a];
        Node& node = m_nodes.emplace_back();
        node.queue = queue == Routing::noQueue ? &unlimitedQueue() : &m_queues[queue];
        for (const std::ptrdiff_t successor : successors[a])
            node.toSuccessors.push_back(successor - a);
        if (predecessors[a].empty())
            m_firstActivities.push_back(a);
    }
}

[[gnu::always_inline]] inline void EventSimulation::startWork(Pass& pass)
{
    pass.start = m_now;
    m_eventList.add(m_now + pass.work, &pass);
}

/// Pushes `pass` on the stack of ready passes. `cause` is the last of the passes that it waited for.
void EventSimulation::makeReady(Pass& pass, std::uint32_t cause)
{
    pass.cause = cause;
    pass.nextReady = m_readyTop;
    m_readyTop = &pass;
}

/// Tells the successors of `pass` that it is done or skipped, and makes ready those that waited only for it.
[[gnu::always_inline]] inline void EventSimulation::releaseSuccessors(Pass& pass)
{
    if (pass.sendsBack || pass.isRepeat) {
        releaseSuccessorsInLoop(pass);
        return;
    }
    // This is makeReady() without a branch, which would often be mispredicted. Every successor is linked to
    // the top of the stack, but only one that is ready becomes the new top.
    const std::uint32_t cause = pass.finalPlace();
    Pass* top = m_readyTop;
    for (const std::ptrdiff_t toSuccessor : m_nodes[pass.activity].toSuccessors) {
        Pass* const successor = &pass + toSuccessor;
        successor->cause = cause;
        successor->nextReady = top;
        --successor->openPredecessors;
        top = successor->openPredecessors == 0 ? successor : top;
    }
    m_readyTop = top;
}

/// The same for a check that fails, and for a repeated pass. While a loop is being repeated, only the
/// successors within it wait for the pass. The others have counted the activity as done since its first pass.
void EventSimulation::releaseSuccessorsInLoop(Pass& pass)
{
    LiveProject& project = *pass.project;
    const ReworkLoops& loops = m_routing.loops;
    const int innermost = loops.innermost(pass.activity);
    if (pass.sendsBack) {
        sendBack(project, innermost, pass.finalPlace());
        return;
    }
    if (loops.all()[innermost].check == pass.activity)
        std::erase(project.repeating, innermost);
    int repeated = innermost; // the smallest loop round the activity that is still being repeated
    while (repeated != ReworkLoop::none && std::ranges::count(project.repeating, repeated) == 0)
        repeated = loops.all()[repeated].outer;
    for (const std::ptrdiff_t toSuccessor : m_nodes[pass.activity].toSuccessors) {
        Pass& successor = project.passes[pass.activity + toSuccessor];
        const bool waitsForPass = repeated == ReworkLoop::none || (successor.activity != m_endNode &&
                                                                   loops.holds(repeated, successor.activity));
        if (!waitsForPass)
            continue;
        --successor.openPredecessors;
        if (successor.openPredecessors == 0)
            makeReady(successor, pass.finalPlace());
    }
}

/// Starts `loop` again, with the next pass through each of its members. None of them can be in hand, since
/// all of them lead to the check that has just ended.
void EventSimulation::sendBack(LiveProject& project, int loop, std::uint32_t cause)
{
    const ReworkLoop& rework = m_routing.loops.all()[loop];
    if (std::ranges::count(project.repeating, loop) == 0)
        project.repeating.push_back(loop);
    for (std::size_t i = 0; i < rework.members.size(); ++i) {
        Pass& current = project.passes[rework.members[i]];
        std::swap(current, project.passes[current.next]);
        current.openPredecessors = m_predecessorsInLoop[loop][i];
    }
    makeReady(project.passes[rework.from], cause);
}

/// Ends the earliest work in hand, and returns the queue whose server that frees.
[[gnu::always_inline]] inline EventSimulation::Queue& EventSimulation::endWork()
{
    Pass& pass = *m_eventList.takeFirst();
    Queue& queue = *m_nodes[pass.activity].queue;
    ++queue.idle;
    releaseSuccessors(pass);
    return queue;
}

/// Ends all other work that is due at this instant.
void EventSimulation::endTiedWork()
{
    while (m_eventList.firstTime() <= m_now * (1 + clockRounding))
        m_queuesToServe.push_back(&endWork());
}

[[gnu::always_inline]] inline void EventSimulation::serve(Queue& queue)
{
    while (std::min(queue.idle, queue.line.size()) > 0) {
        --queue.idle;
        startWork(queue.line.takeFirst());
    }
}

/// For a pass that is skipped, takes no time, or stands for the project's end.
[[gnu::always_inline]] inline void EventSimulation::endAtOnce(Pass& pass)
{
    pass.start = m_now;
    if (pass.activity == m_endNode)
        endProject(*pass.project);
    else
        releaseSuccessors(pass);
}

/// Empties the stack of ready passes. Those that take no time end at once, and the others go to their queues.
[[gnu::always_inline]] inline void EventSimulation::dispatchReady()
{
    while (m_readyTop) {
        Pass& pass = *m_readyTop;
        m_readyTop = pass.nextReady;
        pass.ready = m_now;
        if (pass.work <= 0) {
            endAtOnce(pass);
            continue;
        }
        Queue& queue = *m_nodes[pass.activity].queue;
        if (queue.idle > queue.line.size()) {
            // A server is left for this pass. It can skip the line unless another pass that is ready at this
            // instant might have a better claim to that server.
            const bool hasNoRival = !m_readyTop || &queue == &unlimitedQueue();
            if (hasNoRival) {
                --queue.idle;
                startWork(pass);
                continue;
            }
            m_queuesToServe.push_back(&queue);
        }
        queue.line.join(m_order.key(pass.project->kind, pass.activity, pass.project->arrival), pass);
    }
}

void EventSimulation::endProject(LiveProject& project)
{
    project.end = m_now;
    m_onEnd(project);
    --m_inProcess;
    m_spare.push_back(&project);
    if (m_outsideCount > 0 && m_inProcess < m_cap)
        admitNext();
}

void EventSimulation::holdOutside(LiveProject& project)
{
    m_outside[m_order.rank(project.kind)].push_back(&project);
    ++m_outsideCount;
}

void EventSimulation::admitNext()
{
    std::deque<LiveProject*>& line =
        *std::ranges::find_if(m_outside, [](const auto& each) { return !each.empty(); });
    admit(*line.front());
    line.pop_front();
    --m_outsideCount;
}

void EventSimulation::admit(LiveProject& project)
{
    ++m_inProcess;
    project.admission = m_now;
    for (const std::uint32_t activity : m_firstActivities)
        makeReady(project.passes[activity], Pass::noCause);
}

LiveProject& EventSimulation::freshProject()
{
    if (m_spare.empty()) {
        if (m_projects.size() >= m_mostProjects)
            throw tooManyToSimulate(m_projects.size(), m_routing.size());
        return m_projects.emplace_back();
    }
    LiveProject& project = *m_spare.back();
    m_spare.pop_back();
    return project;
}

void EventSimulation::arrive()
{
    if (m_inProcess == 0)
        m_now = std::min(m_nextArrival, m_now + m_longestGap);
    else
        m_now = std::max(m_now, m_nextArrival);
    LiveProject& project = freshProject();
    m_source.drawNext(project);
    project.number += m_startingCount;
    project.arrival = m_now;
    m_latestGap = project.gap;
    m_nextArrival = m_now + project.gap;
    if (m_inProcess < m_cap)
        admit(project);
    else
        holdOutside(project);
}

[[gnu::always_inline]] inline void EventSimulation::serveListedQueues()
{
    while (!m_queuesToServe.empty()) {
        serve(*m_queuesToServe.back());
        m_queuesToServe.pop_back();
    }
}

/// Returns whether a project arrived. An arrival that ties with an end of work is handled first.
[[gnu::always_inline]] inline bool EventSimulation::handleNextInstant()
{
    const double time = m_eventList.firstTime();
    Queue* freed = &unlimitedQueue(); // its line is always empty, so serving it does nothing
    const bool hasArrived = time >= m_nextArrival * (1 - clockRounding);
    if (hasArrived) {
        arrive();
    } else {
        m_now = std::max(m_now, time);
        freed = &endWork();
    }
    if (m_hasFixedTimes)
        endTiedWork();
    dispatchReady();
    serve(*freed);
    serveListedQueues();
    return hasArrived;
}

void EventSimulation::advance()
{
    while (!handleNextInstant()) {
    }
}

bool EventSimulation::step()
{
    return handleNextInstant();
}

void EventSimulation::clear()
{
    m_now = 0;
    m_eventList.clear();
    for (Queue& queue : m_queues) {
        queue.idle = queue.servers;
        queue.line.clear();
    }
    m_spare.clear();
    for (LiveProject& project : m_projects) {
        project.repeating.clear();
        m_spare.push_back(&project);
    }
    for (std::deque<LiveProject*>& line : m_outside)
        line.clear();
    m_inProcess = 0;
    m_outsideCount = 0;
}

/// Puts a project that has already begun into the shop, whatever the cap and the servers allow.
void EventSimulation::resume(LiveProject& project, const StartingProject& starting)
{
    ++m_inProcess;
    project.admission = m_now;
    for (const StartingProject::InHand& inHand : starting.inHand) {
        --m_nodes[inHand.activity].queue->idle;
        startWork(project.passes[inHand.activity]);
    }
    for (const std::uint32_t activity : starting.ready)
        makeReady(project.passes[activity], Pass::noCause);
}

void EventSimulation::restart(StartingSource& source)
{
    clear();
    m_longestGap = unlimited; // times are read as dates, so no empty stretch may be cut short
    m_startingCount = source.projects().size();
    m_nextArrival = source.drawFirstArrival();
    for (const StartingProject& starting : source.projects()) {
        LiveProject& project = freshProject();
        source.drawNext(project);
        if (starting.progress.hasBegun)
            resume(project, starting);
        else
            holdOutside(project);
    }
    // heldOutside() tells the user who is left outside after this, and must agree with it.
    while (m_outsideCount > 0 && m_inProcess < m_cap)
        admitNext();
    endTiedWork();
    dispatchReady();
    serveListedQueues();
}

} // namespace dynpert
