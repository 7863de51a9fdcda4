#pragma once

#include "core/model/progress.h"
#include "core/simulate/events/project_source.h"
#include "core/simulate/events/remaining_time.h"

namespace dynpert {

/// A project under way, in the terms of the event simulator. It is the same in every run.
struct StartingProject {
    /// The count of open predecessors for a pass that has begun or is over. It is too large ever to come down
    /// to 0, so the pass is not started again.
    static constexpr std::uint32_t neverReady = 1U << 30U;

    struct InHand {
        std::size_t activity = 0;
        double spent = 0;
        /// The earlier entries of `inHand` that come before it in the network. It cannot end before they do.
        std::vector<std::size_t> endsAfter;
        /// The mean of what is left of it. Empty where the kind is not known, or the time is fixed.
        std::optional<double> meanLeft;
    };

    Progress progress;
    std::size_t place = 0; ///< in the list that it was given in
    /// A count for each activity, and a last one for the project's end.
    std::vector<std::uint32_t> openPredecessors;
    std::vector<std::uint32_t> ready;  ///< the activities whose count is 0
    std::vector<std::uint32_t> toCome; ///< the activities that have not begun
    std::vector<InHand> inHand;        ///< predecessors first
};

/// The projects of `all`, the oldest first. `routing` and `rules` are of the same project.
std::vector<StartingProject> startingProjects(const Routing& routing, const Shop& shop,
                                              const ProgressRules& rules, std::vector<Progress> all);

/// Draws the future of the same projects under way, for one run after the other.
class StartingSource {
public:
    /// It refers to all its arguments but `draws`.
    StartingSource(const Routing& routing, const Shop& shop, const Draws& draws,
                   const std::vector<StartingProject>& projects);

    const std::vector<StartingProject>& projects() const { return m_projects; }
    /// Draws each of projects() in turn, and then the first again. The project's number is its place in
    /// projects(). It has arrived before the time 0, and the work of a pass in hand is what is left of it.
    void drawNext(LiveProject& project);
    /// The time at which the first new project arrives.
    double drawFirstArrival();
    /// A control variate: by how much the work left in `project`, as last drawn, exceeds its mean. It counts
    /// the current pass through each activity, and its expected value is 0.
    double excessWorkOf(std::size_t project) const { return m_excessWork[project]; }

private:
    const Routing& m_routing;
    const Shop& m_shop;
    const std::vector<StartingProject>& m_projects;
    ProjectSource m_source;
    RemainingTimes m_remaining;
    std::vector<double> m_excessWork;
};

} // namespace dynpert
