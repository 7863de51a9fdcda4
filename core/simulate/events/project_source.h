#pragma once

#include "core/simulate/draws.h"
#include "core/simulate/routing.h"

#include <array>

namespace dynpert {

/// One pass of a project through one activity.
struct Pass {
    static constexpr double skipped = -1;

    double work = 0;        ///< the time that it takes, or `skipped`
    std::uint32_t next = 0; ///< the place of the activity's next pass, where it has one
    bool sendsBack = false; ///< it is a check that fails

    // The simulation keeps the rest up to date.
    std::uint16_t missing = 0; ///< the predecessors that are not yet done
    /// The Visit that made it ready, and once it has started its own.
    std::uint32_t visit = 0;
    double ready = 0;
};

/// All that chance has in store for one project. It is drawn on arrival, so that it is the same under every
/// allocation and rule.
struct DrawnProject {
    std::uint64_t number = 0;
    std::size_t kind = 0;
    double gap = 0; ///< until the next arrival
    /// The first pass through each activity, then one that stands for the project's end, then the repeats.
    std::vector<Pass> passes;
};

/// Draws one project after the other.
class ProjectSource {
public:
    /// It refers to `routing` and `shop`.
    ProjectSource(const Routing& routing, const Shop& shop, const Draws& draws);

    void drawNext(DrawnProject& project);
    /// What the latest project brings to each of Routing::queues, repeats included. A last entry has the work
    /// that needs no queue.
    std::span<const double> workByQueue() const { return m_workByQueue; }

private:
    using Block = std::array<double, Draws::blockSize>;

    /// A cohort's numbers for rework, which its projects take in turn.
    struct Supply {
        Block numbers{};
        std::size_t taken = 0;
    };

    void drawBlock();
    void startCohort();
    void drawKinds(std::uint64_t first, std::size_t start);
    void drawWork(std::size_t activity, std::uint64_t first, std::size_t start);
    void addRepeats(DrawnProject& project);
    void repeat(DrawnProject& project, std::size_t activity, std::size_t passes);
    bool isSentBack(std::size_t loop);

    const Routing& m_routing;
    const Shop& m_shop;
    Draws m_draws;
    Draws m_cohortDraws;
    std::vector<Pass> m_firstPasses;   ///< with no work yet
    std::vector<std::size_t> m_ledger; ///< by activity: its entry in m_workByQueue
    /// By activity, then kind: the first kind that has the same cv there, and so shares its numbers.
    std::vector<std::vector<std::size_t>> m_sameCv;
    std::vector<std::vector<std::size_t>> m_ownMembers; ///< by loop: those that are in no loop within it

    std::uint64_t m_next = 0;
    Block m_gaps{};
    std::array<std::uint8_t, Draws::blockSize> m_kinds{};
    std::vector<double> m_work; ///< of the block, by project and then activity
    std::vector<double> m_workByQueue;

    std::vector<Supply> m_decisions;            ///< by loop
    std::vector<std::vector<Supply>> m_repeats; ///< by activity in a loop, then kind
    std::vector<std::size_t> m_passCounts;      ///< by loop, for the latest project
    std::vector<bool> m_failures;               ///< of one check, pass by pass
};

} // namespace dynpert
