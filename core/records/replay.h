#pragma once

#include "core/records/history.h"

namespace dynpert {

/// Replays the visits of one project after the other, to see where each stands. It refers to its arguments.
class Replay {
public:
    Replay(const History& history, const ProgressRules& rules);

    void run(const History::Case& project);

    /// For each of its visits, the time since all that it had to wait for had ended; 0 where it overlaps
    /// that.
    const std::vector<double>& waits() const { return m_waits; }
    /// How often it began each activity.
    const std::vector<std::uint32_t>& passes() const { return m_passes; }
    /// A recorded activity that it needs, and the first visit that began after that place without it.
    struct Skip {
        std::size_t activity = 0;
        int row = 0;
    };
    const std::vector<Skip>& skips() const { return m_skips; }
    /// Whether nothing is in hand, and it has ended or left behind every activity that it must do.
    bool isFinished() const;
    double lastEnd() const;

    /// A record cannot tell a skip from a long wait. `isSkipped` decides it for an activity that not all
    /// projects need, from how long that has been ready. A wait that is never recorded runs from then on.
    Progress progress(const std::function<bool(std::size_t activity, double waited)>& isSkipped);

private:
    /// What the visits so far say of the predecessors of an activity, through those that had none.
    struct Before {
        double end = 0;
        std::optional<std::size_t> skipped; ///< the nearest that the project needs and has not begun
    };

    void begin(const History::Visit& visit);
    void sendBackFor(std::size_t activity);
    Before beforeOf(std::size_t activity);
    bool isSeen(std::size_t activity) const;
    Progress completed() const;

    const History& m_history;
    const ProgressRules& m_rules;
    const History::Case* m_project = nullptr;
    Progress m_progress; ///< with only what is recorded
    std::vector<double> m_lastEnd;
    std::vector<std::uint32_t> m_passes;
    std::vector<double> m_waits;
    std::vector<Skip> m_skips;

    std::vector<int> m_open;               ///< of the search in beforeOf()
    std::vector<std::uint64_t> m_searched; ///< by activity: the last search that came by
    std::uint64_t m_searches = 0;
};

} // namespace dynpert
