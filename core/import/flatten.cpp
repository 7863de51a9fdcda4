#include "core/import/flatten.h"

#include <algorithm>
#include <bitset>

namespace dynpert::importing {
namespace {

/// The note on what becomes of a link that does not lead from a finish to a start.
Message treatmentOf(const ScheduleEvents::EventLink& eventLink)
{
    if (!ScheduleEvents::isFinish(eventLink.to))
        return Message::tr("Start-to-start links are replaced: the second activity waits for the "
                           "predecessors of the first, and the two run side by side.");
    if (ScheduleEvents::isFinish(eventLink.from))
        return Message::tr("Finish-to-finish links are replaced: the two activities run side by side, and "
                           "what follows the second waits for the first too.");
    return Message::tr("Start-to-finish links are replaced: what follows the second activity waits for the "
                       "predecessors of the first too.");
}

class Flattener {
public:
    Flattener(const ScheduleEvents& events, Notes& notes)
        : m_events(events), m_notes(notes), m_activityOf(events.schedule().tasks.size(), -1),
          m_awaited(events.before().size())
    {
        addActivities();
        addLinks();
    }

    std::vector<Activity> run()
    {
        for (const int event : m_events.order())
            visit(event);
        return std::move(m_activities);
    }

private:
    using ActivitySet = std::bitset<limits::activities>;

    void addActivities()
    {
        const std::vector<ScheduleTask>& tasks = m_events.schedule().tasks;
        for (int t = 0; t < std::ssize(tasks); ++t) {
            if (m_events.isSummary(t) && !tasks[t].leftOut)
                m_notes.add(Message::tr("Summary tasks are not activities: their links pass to the tasks "
                                        "within them."),
                            labelWithId(tasks[t].activity));
            if (!m_events.isActivity(t))
                continue;
            if (m_activities.size() == limits::activities)
                throw tooManyActivities();
            m_activityOf[t] = static_cast<int>(m_activities.size());
            m_activities.push_back(tasks[t].activity);
        }
        m_stated.resize(m_activities.size());
        m_ancestors.resize(m_activities.size());
    }

    void addLinks()
    {
        for (const std::string& link : m_events.linksOutside())
            m_notes.add(Message::tr("Links to tasks outside the plan are left out."), link);
        for (const ScheduleEvents::EventLink& eventLink : m_events.eventLinks()) {
            const int from = m_activityOf[ScheduleEvents::taskOf(eventLink.from)];
            const int to = m_activityOf[ScheduleEvents::taskOf(eventLink.to)];
            if (!ScheduleEvents::isFinish(eventLink.from) || ScheduleEvents::isFinish(eventLink.to))
                m_notes.add(treatmentOf(eventLink), m_events.label(eventLink));
            else if (from >= 0 && to >= 0)
                m_stated[to].push_back(from);
        }
    }

    /// Finds the activities that `event` waits for. All earlier events have been visited.
    void visit(int event)
    {
        const int activity = m_activityOf[ScheduleEvents::taskOf(event)];
        const bool finishes = activity >= 0 && ScheduleEvents::isFinish(event);
        std::vector<int> awaited;
        for (const int earlier : m_events.before()[event]) {
            if (finishes && earlier == ScheduleEvents::startOf(ScheduleEvents::taskOf(event))) {
                awaited.push_back(activity);
                continue;
            }
            m_linksPassedOn += m_awaited[earlier].size();
            if (m_linksPassedOn > importLimits::links)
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

    /// Sets the predecessors of `activity`. The file's own links come first, even where other links imply
    /// them.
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

    const ScheduleEvents& m_events;
    Notes& m_notes;
    std::vector<int> m_activityOf; ///< by task; -1 if the task is no activity
    std::vector<Activity> m_activities;
    AdjacencyLists m_stated;  ///< each activity's predecessors by the file's own finish-to-start links
    AdjacencyLists m_awaited; ///< the last activities that must be done before each event
    std::vector<ActivitySet> m_ancestors; ///< by activity: all that come before it
    std::size_t m_linksPassedOn = 0; ///< the links that events have passed on, which count toward the limit
};

} // namespace

std::vector<Activity> flatten(const ScheduleEvents& events, Notes& notes)
{
    return Flattener(events, notes).run();
}

} // namespace dynpert::importing
