#pragma once

#include "core/import/plan.h"
#include "core/model/links.h"

namespace dynpert::importing {

/// A plan as an order among events. Each task has two, its start and its finish, and every kind of link puts
/// one event before another. So does a summary task: it starts before its children start, and finishes after
/// they finish.
class PlanEvents {
public:
    /// A link between two tasks that are both kept.
    struct Tie {
        int from = 0; ///< an event
        int to = 0;
        std::size_t link = 0; ///< in Plan::links
    };

    /// Refers to `plan`. Throws a Refusal for a repeated key and for a cycle.
    explicit PlanEvents(const Plan& plan);

    static int startOf(int task) { return 2 * task; }
    static int finishOf(int task) { return 2 * task + 1; }
    static int taskOf(int event) { return event / 2; }
    static bool isFinish(int event) { return event % 2 == 1; }

    const Plan& plan() const { return m_plan; }
    bool isSummary(int task) const { return m_isSummary[task]; }
    bool isActivity(int task) const;

    const std::vector<Tie>& ties() const { return m_ties; }
    /// For a note: "Pour [1] → Build [2]".
    std::string label(const Tie& tie) const;
    /// Those links, labelled likewise, that name a task which the plan does not have.
    const std::vector<std::string>& linksOutside() const { return m_linksOutside; }

    /// The events that come directly before each.
    const Links& before() const { return m_before; }
    /// Each event after all that come before it.
    const std::vector<int>& order() const { return m_order; }

private:
    std::string label(int task) const { return labelWithId(m_plan.tasks[task].activity); }
    void addOutline();
    void addLinks();
    Refusal cycle() const;

    const Plan& m_plan;
    std::vector<bool> m_isSummary;
    std::vector<Tie> m_ties;
    std::vector<std::string> m_linksOutside;
    Links m_before;
    std::vector<int> m_order;
};

} // namespace dynpert::importing
