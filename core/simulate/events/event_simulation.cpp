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

} // namespace

EventSimulation::EventSimulation(const Routing& routing, const Shop& shop, const Draws& draws, OnEnd onEnd,
                                 double greatestAge)
    : m_routing(routing), m_source(routing, shop, draws), m_order(routing, shop, greatestAge),
      m_onEnd(std::move(onEnd)), m_longestGap(longestGap(routing, shop.stations)), m_endNode(routing.size()),
      m_mostProjects(mostProjectsAtOnce(routing)),
      m_cap(routing.cap == unlimited ? std::numeric_limits<std::size_t>::max()
                                     : static_cast<std::size_t>(routing.cap)),
      m_outside(routing.kinds.size())
{
    addNodes(shop);
    for (int loop = 0; loop < std::ssize(routing.loops.all()); ++loop)
        m_missingInLoop.push_back(predecessorsWithin(routing, loop));
    for (const std::vector<Routing::KindWork>& ofKind : routing.work)
        m_hasFixedTimes = m_hasFixedTimes || std::ranges::any_of(ofKind, [](const Routing::KindWork& work) {
                              return work.cv < Draws::leastCv;
                          });
}

void EventSimulation::addNodes(const Shop& shop)
{
    for (const std::vector<std::size_t>& activities : m_routing.queues)
        m_queues.push_back({.servers = static_cast<std::int64_t>(shop.stations[activities.front()].servers)});
    m_queues.push_back({.servers = std::numeric_limits<std::int64_t>::max()});
    for (Queue& queue : m_queues)
        queue.idle = queue.servers;
    Links predecessors = m_routing.predecessors;
    predecessors.push_back(m_routing.last);
    const Links successors = reversed(predecessors);
    for (std::uint32_t a = 0; a < m_endNode; ++a) {
        const int queue = m_routing.queueOf[a];
        Node& node = m_nodes.emplace_back();
        node.queue = queue == Routing::noQueue ? &m_queues.back() : &m_queues[queue];
        for (const std::ptrdiff_t successor : successors[a])
            node.toSuccessors.push_back(successor - a);
        if (predecessors[a].empty())
            m_firstActivities.push_back(a);
    }
}

[[gnu::always_inline]] inline void EventSimulation::start(Pass& pass)
{
    pass.start = m_now;
    m_calendar.add(m_now + pass.work, &pass);
}

/// `cause` is the last of the passes that it waited for.
void EventSimulation::makeReady(Pass& pass, std::uint32_t cause)
{
    pass.cause = cause;
    pass.readyBefore = std::exchange(m_lastReady, &pass);
}

/// The pass is done, or skipped.
[[gnu::always_inline]] inline void EventSimulation::passOn(Pass& pass)
{
    if (pass.sendsBack || pass.isRepeat) {
        passOnRepeating(pass);
        return;
    }
    // Each successor is linked in, and counts only if it is ready. A branch on that would often be
    // mispredicted.
    const std::uint32_t cause = pass.next;
    Pass* lastReady = m_lastReady;
    for (const std::ptrdiff_t toSuccessor : m_nodes[pass.activity].toSuccessors) {
        Pass* const successor = &pass + toSuccessor;
        successor->cause = cause;
        successor->readyBefore = lastReady;
        lastReady = --successor->missing == 0 ? successor : lastReady;
    }
    m_lastReady = lastReady;
}

/// What follows an activity outside a loop that is being repeated has counted it as done since its first
/// pass.
void EventSimulation::passOnRepeating(Pass& pass)
{
    LiveProject& project = *pass.project;
    const ReworkLoops& loops = m_routing.loops;
    const int innermost = loops.innermost(pass.activity);
    if (pass.sendsBack) {
        sendBack(project, innermost, pass.next);
        return;
    }
    if (loops.all()[innermost].check == pass.activity)
        std::erase(project.repeating, innermost);
    int repeated = innermost;
    while (repeated != ReworkLoop::none && std::ranges::count(project.repeating, repeated) == 0)
        repeated = loops.all()[repeated].outer;
    for (const std::ptrdiff_t toSuccessor : m_nodes[pass.activity].toSuccessors) {
        Pass& successor = project.passes[pass.activity + toSuccessor];
        const bool counts = repeated == ReworkLoop::none ||
                            (successor.activity != m_endNode && loops.holds(repeated, successor.activity));
        if (counts && --successor.missing == 0)
            makeReady(successor, pass.next);
    }
}

/// The whole loop leads to its check, so none of it is in hand.
void EventSimulation::sendBack(LiveProject& project, int loop, std::uint32_t cause)
{
    const ReworkLoop& rework = m_routing.loops.all()[loop];
    if (std::ranges::count(project.repeating, loop) == 0)
        project.repeating.push_back(loop);
    for (std::size_t i = 0; i < rework.members.size(); ++i) {
        Pass& current = project.passes[rework.members[i]];
        std::swap(current, project.passes[current.next]);
        current.missing = m_missingInLoop[loop][i];
    }
    makeReady(project.passes[rework.from], cause);
}

/// Returns the queue whose server is now free.
[[gnu::always_inline]] inline EventSimulation::Queue& EventSimulation::endWork()
{
    Pass& pass = *m_calendar.takeFirst();
    Queue& queue = *m_nodes[pass.activity].queue;
    ++queue.idle;
    passOn(pass);
    return queue;
}

void EventSimulation::endTiedWork()
{
    while (m_calendar.firstTime() <= m_now * (1 + clockRounding))
        m_changed.push_back(&endWork());
}

[[gnu::always_inline]] inline void EventSimulation::serve(Queue& queue)
{
    while (std::min(queue.idle, queue.line.size()) > 0) {
        --queue.idle;
        start(queue.line.takeFirst());
    }
}

/// The pass is skipped, takes no time, or is the project's end.
[[gnu::always_inline]] inline void EventSimulation::passAtOnce(Pass& pass)
{
    pass.start = m_now;
    if (pass.activity == m_endNode)
        end(*pass.project);
    else
        passOn(pass);
}

/// Lets all that takes no time happen, and puts the rest into the queues.
[[gnu::always_inline]] inline void EventSimulation::placeReady()
{
    while (m_lastReady) {
        Pass& pass = *m_lastReady;
        m_lastReady = pass.readyBefore;
        pass.ready = m_now;
        if (pass.work <= 0) {
            passAtOnce(pass);
            continue;
        }
        // Where there are servers for it and for all that may still come at this instant, no order matters.
        Queue& queue = *m_nodes[pass.activity].queue;
        if (queue.idle > queue.line.size()) {
            if (!m_lastReady || &queue == &m_queues.back()) {
                --queue.idle;
                start(pass);
                continue;
            }
            m_changed.push_back(&queue);
        }
        queue.line.join(m_order.key(pass.project->kind, pass.activity, pass.project->arrival), pass);
    }
}

void EventSimulation::end(LiveProject& project)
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
            throw Refusal(
                Message::tr("More than %1 projects are under way at once, which is too many to simulate "
                            "with %2 activities.")
                    .arg(m_projects.size())
                    .arg(m_routing.size()),
                Severity::NoAnswer);
        return m_projects.emplace_back();
    }
    LiveProject& project = *m_spare.back();
    m_spare.pop_back();
    return project;
}

void EventSimulation::arrive()
{
    const bool isEmpty = m_inProcess == 0;
    m_now = isEmpty ? std::min(m_nextArrival, m_now + m_longestGap) : std::max(m_now, m_nextArrival);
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

[[gnu::always_inline]] inline void EventSimulation::serveChanged()
{
    for (; !m_changed.empty(); m_changed.pop_back())
        serve(*m_changed.back());
}

[[gnu::always_inline]] inline bool EventSimulation::handleNextInstant()
{
    const double time = m_calendar.firstTime();
    Queue* freed = &m_queues.back();
    const bool hasArrived = time >= m_nextArrival * (1 - clockRounding);
    if (hasArrived) {
        arrive();
    } else {
        m_now = std::max(m_now, time);
        freed = &endWork();
    }
    if (m_hasFixedTimes)
        endTiedWork();
    placeReady();
    serve(*freed);
    serveChanged();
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
    m_calendar.clear();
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

void EventSimulation::resume(LiveProject& project, const StartingProject& starting)
{
    ++m_inProcess;
    project.admission = m_now;
    for (const StartingProject::InHand& inHand : starting.inHand) {
        --m_nodes[inHand.activity].queue->idle;
        start(project.passes[inHand.activity]);
    }
    for (const std::uint32_t activity : starting.ready)
        makeReady(project.passes[activity], Pass::noCause);
}

void EventSimulation::restart(StartingSource& source)
{
    clear();
    m_longestGap = unlimited; // the clock tells dates, so it may not skip an empty stretch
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
    while (m_outsideCount > 0 && m_inProcess < m_cap)
        admitNext();
    endTiedWork();
    placeReady();
    serveChanged();
}

} // namespace dynpert
