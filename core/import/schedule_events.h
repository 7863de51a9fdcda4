#pragma once

#include "core/import/imported_schedule.h"
#include "core/model/links.h"

namespace dynpert::importing {

/// A schedule as a directed graph of events. Each task has two events, its start and its finish, and every
/// kind of link puts one event before another. So does a summary task: it starts before its children start,
/// and finishes after they finish.
class ScheduleEvents {
public:
    /// A link between two tasks that are both kept.
    struct EventLink {
        int from = 0; ///< an event
        int to = 0;
        std::size_t link = 0; ///< an index into ImportedSchedule::links
    };

    /// Keeps a reference to `schedule`. Throws a Refusal for a repeated key and for a cycle.
    explicit ScheduleEvents(const ImportedSchedule& schedule);

    static int startOf(int task) { return 2 * task; }
    static int finishOf(int task) { return 2 * task + 1; }
    static int taskOf(int event) { return event / 2; }
    static bool isFinish(int event) { return event % 2 == 1; }

    const ImportedSchedule& schedule() const { return m_schedule; }
    bool isSummary(int task) const { return m_isSummary[task]; }
    bool isActivity(int task) const;

    const std::vector<EventLink>& eventLinks() const { return m_eventLinks; }
    /// For a note: "Pour [1] → Build [2]".
    std::string label(const EventLink& eventLink) const;
    /// The labels of the links that name a task which the schedule does not have.
    const std::vector<std::string>& linksOutside() const { return m_linksOutside; }

    /// For each event, the events that come directly before it.
    const AdjacencyLists& before() const { return m_before; }
    /// All events, in a topological order.
    const std::vector<int>& order() const { return m_order; }

private:
    std::string label(int task) const { return labelWithId(m_schedule.tasks[task].activity); }
    void addOutline();
    void addLinks();
    Refusal cycle() const;

    const ImportedSchedule& m_schedule;
    std::vector<bool> m_isSummary;
    std::vector<EventLink> m_eventLinks;
    std::vector<std::string> m_linksOutside;
    AdjacencyLists m_before;
    std::vector<int> m_order;
};

} // namespace dynpert::importing
