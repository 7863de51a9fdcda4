#pragma once

#include "core/records/history.h"

namespace dynpert {

/// Replays the recorded visits of a project on the network, as conformance checking does in process mining.
/// That shows how long each visit waited, which activities were repeated or skipped, and where the project
/// stands today. It never rejects a project: a visit whose predecessor is missing is accepted, and listed in
/// skips().
///
/// One Replay serves for one project after the other. It refers to its arguments.
class Replay {
public:
    /// A recorded activity that the project needs and went past, and the row of the first visit after it.
    struct Skip {
        std::size_t activity = 0;
        int row = 0;
    };

    Replay(const History& history, const ProgressRules& rules);

    /// The other functions tell of the project that was replayed last.
    void run(const History::Case& project);

    /// For each visit, the time from the end of all that it had to wait for until its start; 0 where they
    /// overlap.
    const std::vector<double>& waits() const { return m_waits; }
    /// How often the project began each activity.
    const std::vector<std::uint32_t>& passes() const { return m_passes; }
    const std::vector<Skip>& skips() const { return m_skips; }
    /// Whether nothing is in hand, and the project has ended or gone past every activity that it must do.
    bool isFinished() const;
    /// When its last visit ended: 0, which is today, while one is in hand, and its arrival if it has none.
    double lastEnd() const;

    /// Where the project stands today. Records cannot tell a skipped activity from one that is still waiting.
    /// So for an activity that not all projects need, `isSkipped` decides, from how long it has been ready. A
    /// wait that is never recorded counts as in hand since it became ready.
    Progress progress(const std::function<bool(std::size_t activity, double waited)>& isSkipped);

private:
    /// What the visits so far say of an activity's predecessors. Where a predecessor has no visit, the search
    /// goes on to the predecessors of that one.
    struct PredecessorState {
        double end = 0;                     ///< when the activity became ready
        std::optional<std::size_t> skipped; ///< the first one found that the project needs and has not begun
    };

    void addVisit(const History::Visit& visit);
    void sendBackFor(std::size_t activity);
    PredecessorState predecessorStateOf(std::size_t activity);
    bool isObservable(std::size_t activity) const;
    Progress completed() const;

    const History& m_history;
    const ProgressRules& m_rules;
    const History::Case* m_project = nullptr;
    Progress m_progress;                 ///< with only what is recorded
    std::vector<double> m_lastEnd;       ///< by activity
    std::vector<std::uint32_t> m_passes; ///< by activity
    std::vector<double> m_waits;
    std::vector<Skip> m_skips;

    // The depth-first search of predecessorStateOf(). Its marks are the numbers of the searches, so they need
    // no clearing.
    std::vector<int> m_open;               ///< the activities that are still to be looked at
    std::vector<std::uint64_t> m_searched; ///< by activity: the latest search that looked at it
    std::uint64_t m_searches = 0;
};

} // namespace dynpert
