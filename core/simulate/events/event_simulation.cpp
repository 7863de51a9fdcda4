#include "core/simulate/events/event_simulation.h"

#include "core/simulate/tally.h"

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
    return static_cast<std::size_t>(mostProjectBytes /
                                    (2 * (sizeof(LiveProject) + passes * (sizeof(Pass) + sizeof(Visit)))));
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

inline bool EventSimulation::WaitingTask::operator<(const WaitingTask& other) const
{
    if (key != other.key) [[likely]]
        return key < other.key;
    return std::tie(joined, task.project->number, task.activity) <
           std::tie(other.joined, other.task.project->number, other.task.activity);
}

EventSimulation::EventSimulation(const Routing& routing, const Shop& shop, const Draws& draws,
                                 bool recordsVisits, OnEnd onEnd)
    : m_routing(routing), m_source(routing, shop, draws), m_order(routing, shop),
      m_recordsVisits(recordsVisits), m_onEnd(std::move(onEnd)),
      m_longestGap(longestGap(routing, shop.stations)), m_endNode(routing.size()), m_startNode(m_endNode + 1),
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
        m_queues.push_back({.idle = static_cast<std::int64_t>(shop.stations[activities.front()].servers)});
    Links predecessors = m_routing.predecessors;
    for (std::vector<int>& before : predecessors) {
        if (before.empty())
            before.push_back(static_cast<int>(m_startNode));
    }
    predecessors.push_back(m_routing.last);
    predecessors.emplace_back();
    for (const std::vector<int>& after : reversed(predecessors)) {
        const int queue = m_nodes.size() < m_endNode ? m_routing.queueOf[m_nodes.size()] : Routing::noQueue;
        const auto first = static_cast<std::uint32_t>(m_successors.size());
        m_successors.insert(m_successors.end(), after.begin(), after.end());
        m_nodes.push_back({first, static_cast<std::uint32_t>(m_successors.size()),
                           queue == Routing::noQueue ? nullptr : &m_queues[queue]});
    }
}

inline void EventSimulation::start(Task task)
{
    m_calendar.add(m_now + task.project->passes[task.activity].work, task);
}

/// All that `activity` waited for is done, of which `cause` was the last.
inline void EventSimulation::release(LiveProject& project, std::uint32_t activity, std::uint32_t cause)
{
    const double work = project.passes[activity].work;
    if (work == Pass::skipped) {
        m_passing.push_back({&project, activity, cause});
        return;
    }
    const Task task{&project, activity, static_cast<std::uint32_t>(project.visits.size())};
    if (m_recordsVisits) {
        const auto holds = [&](int loop) { return m_routing.loops.holds(loop, activity); };
        project.visits.push_back(
            {m_now, m_now, work, cause, static_cast<std::uint16_t>(activity),
             !project.repeating.empty() && std::ranges::any_of(project.repeating, holds)});
    }
    if (work == 0) {
        m_passing.push_back(task);
    } else if (Queue* const queue = m_nodes[activity].queue) {
        queue->line.join({m_order.key(project.kind, activity, project.arrival, m_now), m_now, task});
        m_changed.push_back(queue);
    } else {
        start(task);
    }
}

/// The task is done, or skipped.
inline void EventSimulation::passOn(Task task)
{
    LiveProject& project = *task.project;
    if (!project.repeating.empty() ||
        (task.activity < m_endNode && project.passes[task.activity].sendsBack)) {
        passOnRepeating(task);
        return;
    }
    const Node& node = m_nodes[task.activity];
    for (std::uint32_t link = node.firstSuccessor; link < node.endSuccessor; ++link) {
        const std::uint32_t next = m_successors[link];
        if (--project.passes[next].missing == 0)
            release(project, next, task.visit);
    }
}

/// What follows an activity outside a loop that is being repeated has counted it as done since its first
/// pass.
void EventSimulation::passOnRepeating(Task task)
{
    LiveProject& project = *task.project;
    const ReworkLoops& loops = m_routing.loops;
    const int innermost = loops.innermost(task.activity);
    if (project.passes[task.activity].sendsBack) {
        sendBack(task, innermost);
        return;
    }
    if (innermost != ReworkLoop::none && loops.all()[innermost].check == static_cast<int>(task.activity))
        std::erase(project.repeating, innermost);
    int repeated = innermost;
    while (repeated != ReworkLoop::none && std::ranges::count(project.repeating, repeated) == 0)
        repeated = loops.all()[repeated].outer;
    const Node& node = m_nodes[task.activity];
    for (std::uint32_t link = node.firstSuccessor; link < node.endSuccessor; ++link) {
        const std::uint32_t next = m_successors[link];
        const bool counts =
            repeated == ReworkLoop::none || (next != m_endNode && loops.holds(repeated, next));
        if (counts && --project.passes[next].missing == 0)
            release(project, next, task.visit);
    }
}

/// The whole loop leads to its check, so none of it is in hand.
void EventSimulation::sendBack(Task task, int loop)
{
    LiveProject& project = *task.project;
    const ReworkLoop& rework = m_routing.loops.all()[loop];
    if (std::ranges::count(project.repeating, loop) == 0)
        project.repeating.push_back(loop);
    for (std::size_t i = 0; i < rework.members.size(); ++i) {
        Pass& pass = project.passes[rework.members[i]];
        pass = project.passes[pass.next];
        pass.missing = m_missingInLoop[loop][i];
    }
    release(project, rework.from, task.visit);
}

inline void EventSimulation::endWork()
{
    const Task task = m_calendar.takeFirst();
    if (Queue* const queue = m_nodes[task.activity].queue) {
        ++queue->idle;
        m_changed.push_back(queue);
    }
    passOn(task);
}

void EventSimulation::endTiedWork()
{
    while (m_calendar.firstTime() <= m_now * (1 + clockRounding))
        endWork();
}

inline void EventSimulation::serve(Queue& queue)
{
    while (std::min<std::int64_t>(queue.idle, static_cast<std::int64_t>(queue.line.size())) > 0) {
        --queue.idle;
        const Task task = queue.line.takeFirst().task;
        if (m_recordsVisits)
            task.project->visits[task.visit].start = m_now;
        start(task);
    }
}

/// Lets all that takes no time happen, and then the free servers choose.
inline void EventSimulation::settleInstant()
{
    while (true) {
        while (!m_passing.empty()) {
            const Task task = m_passing.back();
            m_passing.pop_back();
            if (task.activity == m_endNode)
                end(*task.project, task.visit);
            else
                passOn(task);
        }
        if (m_outsideCount == 0 || m_inProcess == m_cap)
            break;
        admitNext();
    }
    for (Queue* const queue : m_changed)
        serve(*queue);
    m_changed.clear();
}

void EventSimulation::end(LiveProject& project, std::uint32_t lastVisit)
{
    project.end = m_now;
    project.lastVisit = lastVisit;
    m_onEnd(project);
    --m_inProcess;
    m_spare.push_back(&project);
}

void EventSimulation::admitNext()
{
    std::deque<LiveProject*>& line =
        *std::ranges::find_if(m_outside, [](const auto& each) { return !each.empty(); });
    LiveProject& project = *line.front();
    line.pop_front();
    --m_outsideCount;
    ++m_inProcess;
    project.admission = m_now;
    m_passing.push_back({&project, m_startNode});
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
    project.visits.clear();
    return project;
}

void EventSimulation::arrive()
{
    const bool isEmpty = m_inProcess + m_outsideCount == 0;
    m_now = isEmpty ? std::min(m_nextArrival, m_now + m_longestGap) : std::max(m_now, m_nextArrival);
    LiveProject& project = freshProject();
    m_source.drawNext(project);
    project.arrival = m_now;
    m_latestGap = project.gap;
    m_nextArrival = m_now + project.gap;
    m_outside[m_order.rank(project.kind)].push_back(&project);
    ++m_outsideCount;
}

void EventSimulation::advance()
{
    const double beforeArrival = m_nextArrival * (1 - clockRounding);
    for (bool hasArrived = false; !hasArrived;) {
        const double time = m_calendar.firstTime();
        hasArrived = time >= beforeArrival;
        if (hasArrived) {
            arrive();
        } else {
            m_now = std::max(m_now, time);
            endWork();
        }
        if (m_hasFixedTimes)
            endTiedWork();
        settleInstant();
    }
}

} // namespace dynpert
