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

EventSimulation::EventSimulation(const Routing& routing, const Shop& shop, const Draws& draws,
                                 bool recordsVisits, OnEnd onEnd)
    : m_routing(routing), m_source(routing, shop, draws), m_order(routing, shop),
      m_recordsVisits(recordsVisits), m_onEnd(std::move(onEnd)),
      m_longestGap(longestGap(routing, shop.stations)), m_endNode(routing.size()),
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
    m_queues.push_back({.idle = std::numeric_limits<std::int64_t>::max()});
    Links predecessors = m_routing.predecessors;
    predecessors.push_back(m_routing.last);
    const Links successors = reversed(predecessors);
    for (std::uint32_t a = 0; a < m_endNode; ++a) {
        const int queue = m_routing.queueOf[a];
        const auto first = static_cast<std::uint32_t>(m_successors.size());
        m_successors.insert(m_successors.end(), successors[a].begin(), successors[a].end());
        m_nodes.push_back({first, static_cast<std::uint32_t>(m_successors.size()),
                           queue == Routing::noQueue ? &m_queues.back() : &m_queues[queue]});
        if (predecessors[a].empty())
            m_firstActivities.push_back(a);
    }
}

[[gnu::always_inline]] inline void EventSimulation::record(LiveProject& project, std::uint32_t activity) const
{
    Pass& pass = project.passes[activity];
    Visit& visit = project.visits.emplace_back();
    visit.ready = pass.ready;
    visit.start = m_now;
    visit.work = pass.work;
    visit.cause = std::exchange(pass.visit, static_cast<std::uint32_t>(project.visits.size() - 1));
    visit.activity = static_cast<std::uint16_t>(activity);
    for (const int loop : project.repeating)
        visit.isRepeat = visit.isRepeat || m_routing.loops.holds(loop, activity);
}

[[gnu::always_inline]] inline void EventSimulation::start(Task task)
{
    LiveProject& project = m_projects[task.project];
    m_calendar.add(m_now + project.passes[task.activity].work, task);
    if (m_recordsVisits)
        record(project, task.activity);
}

[[gnu::always_inline]] inline void EventSimulation::reserveReady(std::size_t more)
{
    if (m_readyCount + more > m_ready.size()) [[unlikely]]
        m_ready.resize(2 * (m_readyCount + more));
}

/// `cause` is the last of the visits that it waited for.
void EventSimulation::makeReady(Task task, std::uint32_t cause)
{
    reserveReady(1);
    m_projects[task.project].passes[task.activity].visit = cause;
    m_ready[m_readyCount++] = task;
}

/// The task is done, or skipped. `visit` is the latest of the project on its way there.
[[gnu::always_inline]] inline void EventSimulation::passOn(Task task, std::uint32_t visit)
{
    LiveProject& project = m_projects[task.project];
    Pass* const passes = project.passes.data();
    if (!project.repeating.empty() || passes[task.activity].sendsBack) {
        passOnRepeating(task, visit);
        return;
    }
    const Node node = m_nodes[task.activity];
    reserveReady(node.endSuccessor - node.firstSuccessor);
    // Each successor is written down, and counts only if it is ready. A branch on that would often be
    // mispredicted.
    std::size_t count = m_readyCount;
    for (std::uint32_t link = node.firstSuccessor; link < node.endSuccessor; ++link) {
        const std::uint32_t next = m_successors[link];
        passes[next].visit = visit;
        m_ready[count] = {task.project, next};
        count += static_cast<std::size_t>(--passes[next].missing == 0);
    }
    m_readyCount = count;
}

/// What follows an activity outside a loop that is being repeated has counted it as done since its first
/// pass.
void EventSimulation::passOnRepeating(Task task, std::uint32_t visit)
{
    LiveProject& project = m_projects[task.project];
    const ReworkLoops& loops = m_routing.loops;
    const int innermost = loops.innermost(task.activity);
    if (project.passes[task.activity].sendsBack) {
        sendBack(task, visit, innermost);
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
            makeReady({task.project, next}, visit);
    }
}

/// The whole loop leads to its check, so none of it is in hand.
void EventSimulation::sendBack(Task task, std::uint32_t visit, int loop)
{
    LiveProject& project = m_projects[task.project];
    const ReworkLoop& rework = m_routing.loops.all()[loop];
    if (std::ranges::count(project.repeating, loop) == 0)
        project.repeating.push_back(loop);
    for (std::size_t i = 0; i < rework.members.size(); ++i) {
        Pass& pass = project.passes[rework.members[i]];
        pass = project.passes[pass.next];
        pass.missing = m_missingInLoop[loop][i];
    }
    makeReady({task.project, static_cast<std::uint32_t>(rework.from)}, visit);
}

/// Returns the queue whose server is now free.
[[gnu::always_inline]] inline EventSimulation::Queue& EventSimulation::endWork()
{
    const Task task = m_calendar.takeFirst();
    Queue& queue = *m_nodes[task.activity].queue;
    ++queue.idle;
    passOn(task, m_projects[task.project].passes[task.activity].visit);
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

[[gnu::always_inline]] inline void EventSimulation::join(Queue& queue, Task task)
{
    const LiveProject& project = m_projects[task.project];
    // Of equal keys the one that joined first goes first, then the older project, then the activity listed
    // first.
    const auto goesBefore = [&](Task other) {
        const LiveProject& rival = m_projects[other.project];
        return rival.passes[other.activity].ready == m_now &&
               std::tie(project.number, task.activity) < std::tie(rival.number, other.activity);
    };
    queue.line.join(m_order.key(project.kind, task.activity, project.arrival, m_now), task, goesBefore);
}

/// The task is skipped, takes no time, or is the project's end.
[[gnu::always_inline]] inline void EventSimulation::passAtOnce(Task task)
{
    if (task.activity == m_endNode) {
        end(task.project);
        return;
    }
    LiveProject& project = m_projects[task.project];
    if (m_recordsVisits && project.passes[task.activity].work != Pass::skipped)
        record(project, task.activity);
    passOn(task, project.passes[task.activity].visit);
}

/// Lets all that takes no time happen, and puts the rest into the queues.
[[gnu::always_inline]] inline void EventSimulation::placeReady()
{
    while (m_readyCount > 0) {
        const Task task = m_ready[--m_readyCount];
        Pass& pass = m_projects[task.project].passes[task.activity];
        pass.ready = m_now;
        if (pass.work <= 0) {
            passAtOnce(task);
            continue;
        }
        // Where there are servers for it and for all that may still come at this instant, no order matters.
        Queue& queue = *m_nodes[task.activity].queue;
        const std::int64_t spare = queue.idle - queue.line.size();
        if (spare > 0 && (m_readyCount == 0 || &queue == &m_queues.back())) {
            --queue.idle;
            start(task);
            continue;
        }
        join(queue, task);
        if (spare > 0)
            m_changed.push_back(&queue);
    }
}

void EventSimulation::end(std::uint32_t project)
{
    LiveProject& ended = m_projects[project];
    ended.end = m_now;
    ended.lastVisit = ended.passes[m_endNode].visit;
    m_onEnd(ended);
    --m_inProcess;
    m_spare.push_back(project);
    if (m_outsideCount > 0)
        admitNext();
}

void EventSimulation::admitNext()
{
    std::deque<std::uint32_t>& line =
        *std::ranges::find_if(m_outside, [](const auto& each) { return !each.empty(); });
    const std::uint32_t project = line.front();
    line.pop_front();
    --m_outsideCount;
    ++m_inProcess;
    m_projects[project].admission = m_now;
    for (const std::uint32_t activity : m_firstActivities)
        makeReady({project, activity}, Visit::none);
}

std::uint32_t EventSimulation::freshProject()
{
    if (m_spare.empty()) {
        if (m_projects.size() >= m_mostProjects)
            throw Refusal(
                Message::tr("More than %1 projects are under way at once, which is too many to simulate "
                            "with %2 activities.")
                    .arg(m_projects.size())
                    .arg(m_routing.size()),
                Severity::NoAnswer);
        m_spare.push_back(m_projects.size());
        m_projects.emplace_back();
    }
    const std::uint32_t project = m_spare.back();
    m_spare.pop_back();
    m_projects[project].visits.clear();
    return project;
}

void EventSimulation::arrive()
{
    const bool isEmpty = m_inProcess == 0;
    m_now = isEmpty ? std::min(m_nextArrival, m_now + m_longestGap) : std::max(m_now, m_nextArrival);
    const std::uint32_t number = freshProject();
    LiveProject& project = m_projects[number];
    m_source.drawNext(project);
    project.arrival = m_now;
    m_latestGap = project.gap;
    m_nextArrival = m_now + project.gap;
    m_outside[m_order.rank(project.kind)].push_back(number);
    ++m_outsideCount;
    if (m_inProcess < m_cap)
        admitNext();
}

void EventSimulation::advance()
{
    const double beforeArrival = m_nextArrival * (1 - clockRounding);
    for (bool hasArrived = false; !hasArrived;) {
        const double time = m_calendar.firstTime();
        Queue* freed = &m_queues.back();
        hasArrived = time >= beforeArrival;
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
        for (; !m_changed.empty(); m_changed.pop_back())
            serve(*m_changed.back());
    }
}

} // namespace dynpert
