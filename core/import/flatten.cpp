#include "core/import/flatten.h"

#include "core/model/links.h"

#include <algorithm>
#include <bitset>
#include <unordered_map>

namespace dynpert::importing {
namespace {

// Each task has two events, and every kind of link puts one event before another. So does a summary task: it
// starts before its children start, and finishes after they finish.
int startOf(int task)
{
    return 2 * task;
}

int finishOf(int task)
{
    return 2 * task + 1;
}

Message treatmentOf(LinkKind kind)
{
    if (kind == LinkKind::StartToStart)
        return Message::tr("Start-to-start links are replaced: the second activity waits for the "
                           "predecessors of the first, and the two run side by side.");
    if (kind == LinkKind::FinishToFinish)
        return Message::tr("Finish-to-finish links are replaced: the two activities run side by side, and "
                           "what follows the second waits for the first too.");
    return Message::tr("Start-to-finish links are replaced: what follows the second activity waits for the "
                       "predecessors of the first too.");
}

class Flattener {
public:
    Flattener(const Plan& plan, Notes& notes)
        : m_tasks(plan.tasks), m_notes(notes), m_activityOf(m_tasks.size(), -1), m_before(2 * m_tasks.size())
    {
        addTasks();
        for (const PlanLink& link : plan.links)
            addLink(link);
    }

    std::vector<Activity> run()
    {
        const std::vector<int> order = topologicalOrder(m_before);
        if (order.size() < m_before.size())
            throw cycle();
        m_awaited.resize(m_before.size());
        m_ancestors.resize(m_activities.size());
        for (const int event : order)
            visit(event);
        return std::move(m_activities);
    }

private:
    using ActivitySet = std::bitset<limits::activities>;

    /// With the id, since schedules repeat names.
    std::string label(int task) const
    {
        const Activity& activity = m_tasks[task].activity;
        return activity.name.empty() ? activity.id : activity.name + " [" + activity.id + ']';
    }

    bool isMilestone(int task) const
    {
        return m_activityOf[task] >= 0 && m_tasks[task].activity.terms.meanTime == "0";
    }

    void addTasks()
    {
        std::vector<bool> isSummary(m_tasks.size());
        for (const Task& task : m_tasks) {
            if (task.parent >= 0)
                isSummary[task.parent] = true;
        }
        for (int t = 0; t < std::ssize(m_tasks); ++t) {
            const Task& task = m_tasks[t];
            if (!m_taskOf.emplace(task.key, t).second)
                throw Refusal(Message::tr("Two tasks have the id “%1”.").arg(task.key));
            if (task.leftOut)
                continue;
            m_before[finishOf(t)].push_back(startOf(t));
            if (task.parent >= 0) {
                m_before[startOf(t)].push_back(startOf(task.parent));
                m_before[finishOf(task.parent)].push_back(finishOf(t));
            }
            if (isSummary[t]) {
                m_notes.add(Message::tr("Summary tasks are not activities: their links pass to the tasks "
                                        "within them."),
                            label(t));
                continue;
            }
            if (m_activities.size() == limits::activities)
                throw tooManyActivities();
            m_activityOf[t] = static_cast<int>(m_activities.size());
            m_activities.push_back(task.activity);
        }
        m_stated.resize(m_activities.size());
    }

    void addLink(const PlanLink& link)
    {
        const auto taskOf = [&](const std::string& key) {
            const auto found = m_taskOf.find(key);
            return found == m_taskOf.end() ? -1 : found->second;
        };
        const int from = taskOf(link.from);
        const int to = taskOf(link.to);
        const auto place = [&] {
            return (from < 0 ? link.from : label(from)) + " → " + (to < 0 ? link.to : label(to));
        };
        if (from < 0 || to < 0) {
            m_notes.add(Message::tr("Links to tasks outside the plan are left out."), place());
            return;
        }
        if (m_tasks[from].leftOut || m_tasks[to].leftOut)
            return;
        // A milestone starts when it finishes, so at its end of a link the kind makes no difference.
        const bool fromFinish = link.kind == LinkKind::FinishToStart ||
                                link.kind == LinkKind::FinishToFinish || isMilestone(from);
        const bool toStart =
            link.kind == LinkKind::FinishToStart || link.kind == LinkKind::StartToStart || isMilestone(to);
        m_before[toStart ? startOf(to) : finishOf(to)].push_back(fromFinish ? finishOf(from) : startOf(from));
        if (fromFinish && toStart) {
            if (m_activityOf[from] >= 0 && m_activityOf[to] >= 0)
                m_stated[m_activityOf[to]].push_back(m_activityOf[from]);
        } else {
            m_notes.add(treatmentOf(toStart      ? LinkKind::StartToStart
                                    : fromFinish ? LinkKind::FinishToFinish
                                                 : LinkKind::StartToFinish),
                        place());
        }
        if (!link.lag.empty())
            m_notes.add(Message::tr("Lags and leads are left out, and their links kept. For a wait that "
                                    "matters, add an activity."),
                        place() + " (" + link.lag + ')');
    }

    Refusal cycle() const
    {
        std::vector<int> tasks;
        for (const int event : findCycle(m_before)) {
            if (tasks.empty() || tasks.back() != event / 2)
                tasks.push_back(event / 2);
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

    void visit(int event)
    {
        const int activity = m_activityOf[event / 2];
        const bool finishes = activity >= 0 && event == finishOf(event / 2);
        std::vector<int> awaited;
        for (const int earlier : m_before[event]) {
            if (finishes && earlier == event - 1) {
                awaited.push_back(activity);
                continue;
            }
            m_passed += m_awaited[earlier].size();
            if (m_passed > most::links)
                throw tooManyLinks();
            awaited.insert(awaited.end(), m_awaited[earlier].begin(), m_awaited[earlier].end());
        }
        std::ranges::sort(awaited);
        awaited.erase(std::unique(awaited.begin(), awaited.end()), awaited.end());

        ActivitySet implied;
        for (const int a : awaited)
            implied |= m_ancestors[a];
        std::erase_if(awaited, [&](int a) { return implied[a]; });
        if (activity >= 0 && !finishes) {
            link(activity, awaited);
            for (const int a : awaited)
                implied[a] = true;
            m_ancestors[activity] = implied;
        }
        m_awaited[event] = std::move(awaited);
    }

    /// The file's own links stay, in its order, even where others imply them.
    void link(int activity, const std::vector<int>& awaited)
    {
        std::vector<int>& predecessors = m_stated[activity];
        predecessors.insert(predecessors.end(), awaited.begin(), awaited.end());
        ActivitySet linked;
        for (const int a : predecessors) {
            if (!linked[a])
                m_activities[activity].after.push_back(m_activities[a].id);
            linked[a] = true;
        }
    }

    const std::vector<Task>& m_tasks;
    Notes& m_notes;
    std::unordered_map<std::string_view, int> m_taskOf;
    std::vector<int> m_activityOf; ///< of each task; -1 for a summary and for one left out
    std::vector<Activity> m_activities;
    Links m_stated;  ///< each activity's predecessors by the file's own finish-to-start links
    Links m_before;  ///< of each event
    Links m_awaited; ///< the last activities that must be done before each event
    std::vector<ActivitySet> m_ancestors;
    std::size_t m_passed = 0;
};

} // namespace

std::vector<Activity> flatten(const Plan& plan, Notes& notes)
{
    return Flattener(plan, notes).run();
}

} // namespace dynpert::importing
