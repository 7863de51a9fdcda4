#pragma once

#include "core/model/progress.h"
#include "core/simulate/draws.h"
#include "core/simulate/events/live_project.h"
#include "core/simulate/routing.h"

#include <array>

namespace dynpert {

/// Draws one project after the other.
class ProjectSource {
public:
    /// It refers to `routing` and `shop`. Where `underWay` is not empty, it draws those in turn, and leaves
    /// to chance only what is not known of them.
    ProjectSource(const Routing& routing, const Shop& shop, const Draws& draws,
                  std::vector<const Progress*> underWay = {});

    void drawNext(LiveProject& project);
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
    void recallProgress(std::size_t start);
    void drawKinds(std::uint64_t first, std::size_t start);
    void drawWork(std::size_t activity, std::uint64_t first, std::size_t start);
    void addRepeats(LiveProject& project, const Progress* progress);
    void repeat(LiveProject& project, std::size_t activity, std::size_t passes);
    bool isSentBack(std::size_t loop);

    const Routing& m_routing;
    const Shop& m_shop;
    Draws m_draws;
    Draws m_cohortDraws;
    std::vector<const Progress*> m_underWay;
    std::vector<std::uint32_t> m_predecessorCounts; ///< by activity
    std::vector<std::size_t> m_ledger;              ///< by activity: its entry in m_workByQueue
    /// By activity, then kind: the first kind that has the same cv there, and so shares its numbers.
    std::vector<std::vector<std::size_t>> m_sameCv;
    std::vector<std::vector<std::size_t>> m_ownMembers; ///< by loop: those that are in no loop within it

    std::uint64_t m_next = 0;
    Block m_gaps{};
    std::array<std::uint8_t, Draws::blockSize> m_kinds{};
    std::array<const Progress*, Draws::blockSize> m_progress{}; ///< of the block; null for new arrivals
    std::vector<double> m_work; ///< of the block, by project and then activity
    std::vector<double> m_workByQueue;

    std::vector<Supply> m_decisions;            ///< by loop
    std::vector<std::vector<Supply>> m_repeats; ///< by activity in a loop, then kind
    std::vector<std::size_t> m_passCounts;      ///< by loop, for the latest project
    std::vector<bool> m_failures;               ///< of one check, pass by pass
};

} // namespace dynpert
