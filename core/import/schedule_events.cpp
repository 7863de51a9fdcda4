#include "core/import/schedule_events.h"

#include <unordered_map>

namespace dynpert::importing {

ScheduleEvents::ScheduleEvents(const ImportedSchedule& schedule)
    : m_schedule(schedule), m_isSummary(schedule.tasks.size()), m_before(2 * schedule.tasks.size())
{
    addOutline();
    addLinks();
    m_order = topologicalOrder(m_before);
    if (m_order.size() < m_before.size())
        throw cycle();
}

bool ScheduleEvents::isActivity(int task) const
{
    return !m_isSummary[task] && !m_schedule.tasks[task].leftOut && !m_schedule.tasks[task].isDummy;
}

std::string ScheduleEvents::label(const EventLink& eventLink) const
{
    return label(taskOf(eventLink.from)) + " → " + label(taskOf(eventLink.to));
}

void ScheduleEvents::addOutline()
{
    for (int t = 0; t < std::ssize(m_schedule.tasks); ++t) {
        const ScheduleTask& task = m_schedule.tasks[t];
        if (task.parent >= 0)
            m_isSummary[task.parent] = true;
        if (task.leftOut)
            continue;
        m_before[finishOf(t)].push_back(startOf(t));
        if (task.parent >= 0) {
            m_before[startOf(t)].push_back(startOf(task.parent));
            m_before[finishOf(task.parent)].push_back(finishOf(t));
        }
    }
}

void ScheduleEvents::addLinks()
{
    std::unordered_map<std::string_view, int> byKey;
    for (int t = 0; t < std::ssize(m_schedule.tasks); ++t) {
        if (!byKey.emplace(m_schedule.tasks[t].key, t).second)
            throw Refusal(Message::tr("Two tasks have the id “%1”.").arg(m_schedule.tasks[t].key));
    }
    const auto taskWith = [&](const std::string& key) {
        const auto found = byKey.find(key);
        return found == byKey.end() ? -1 : found->second;
    };
    const auto isMilestone = [this](int task) {
        return isActivity(task) && takesNoTime(m_schedule.tasks[task].activity);
    };
    for (std::size_t index = 0; index < m_schedule.links.size(); ++index) {
        const ScheduleLink& link = m_schedule.links[index];
        const int from = taskWith(link.from);
        const int to = taskWith(link.to);
        if (from < 0 || to < 0) {
            m_linksOutside.push_back((from < 0 ? link.from : label(from)) + " → " +
                                     (to < 0 ? link.to : label(to)));
            continue;
        }
        if (m_schedule.tasks[from].leftOut || m_schedule.tasks[to].leftOut)
            continue;
        // A milestone starts when it finishes, so at its end of a link the kind makes no difference.
        const bool fromFinish = link.kind == LinkKind::FinishToStart ||
                                link.kind == LinkKind::FinishToFinish || isMilestone(from);
        const bool toStart =
            link.kind == LinkKind::FinishToStart || link.kind == LinkKind::StartToStart || isMilestone(to);
        const EventLink eventLink{.from = fromFinish ? finishOf(from) : startOf(from),
                                  .to = toStart ? startOf(to) : finishOf(to),
                                  .link = index};
        m_before[eventLink.to].push_back(eventLink.from);
        m_eventLinks.push_back(eventLink);
    }
}

Refusal ScheduleEvents::cycle() const
{
    std::vector<int> tasks;
    for (const int event : findCycle(m_before)) {
        if (tasks.empty() || tasks.back() != taskOf(event))
            tasks.push_back(taskOf(event));
    }
    if (tasks.size() == 1 || tasks.back() != tasks.front())
        tasks.push_back(tasks.front());
    constexpr std::size_t mostListed = 30;
    std::string path = label(tasks.front());
    for (std::size_t i = 1; i < std::min(tasks.size(), mostListed); ++i)
        path += " → " + label(tasks[i]);
    return Refusal(Message::tr("The links form a cycle: %1. Remove one of them.")
                       .arg(tasks.size() > mostListed ? path + " → …" : path));
}

} // namespace dynpert::importing
