#pragma once

#include "core/model/progress.h"
#include "core/simulate/draws.h"
#include "core/simulate/events/live_project.h"
#include "core/simulate/routing.h"

#include <array>

namespace dynpert {

/// Draws one project after the other: its kind, the activities that it needs, its work times and its rework.
/// The numbers are made for a block of projects at a time, and handed out one project at a time.
class ProjectSource {
public:
    /// It refers to `routing` and `shop`. Where `underWay` is not empty, it draws those projects in turn,
    /// over and over, and leaves to chance only what is not known of them.
    ProjectSource(const Routing& routing, const Shop& shop, const Draws& draws,
                  std::vector<const Progress*> underWay = {});

    void drawNext(LiveProject& project);
    /// What the latest project brings to each of Routing::queues, repeats included. A last entry has the work
    /// that needs no queue.
    std::span<const double> workByQueue() const { return m_workByQueue; }

private:
    using Block = std::array<double, Draws::blockSize>;

    /// A stream of numbers for rework, from which the projects of a cohort take in turn; see
    /// Draws::cohortSize.
    struct ReworkStream {
        Block numbers{};
        std::size_t taken = 0;

        /// The next number. `drawBlock(first, numbers)` is called when the block is used up.
        template <typename DrawBlock>
        double take(const DrawBlock& drawBlock)
        {
            const std::size_t place = taken % Draws::blockSize;
            if (place == 0)
                drawBlock(taken, numbers);
            ++taken;
            return numbers[place];
        }
    };

    void drawBlock();
    void startCohort();
    // These three fill the current block from its place `start` on, which is the next project's.
    void recallProgress(std::size_t start);
    void drawKinds(std::size_t start);
    void drawWork(std::size_t activity, std::size_t start);
    void addRepeats(LiveProject& project, const Progress* progress);
    void repeat(LiveProject& project, std::size_t activity, std::size_t passes);
    bool isSentBack(std::size_t loop);

    const Routing& m_routing;
    const Shop& m_shop;
    Draws m_draws;
    Draws m_cohortDraws;
    std::vector<const Progress*> m_underWay;
    std::vector<std::uint32_t> m_predecessorCounts; ///< by activity
    std::vector<std::size_t> m_queueEntry;          ///< by activity: its entry in m_workByQueue
    /// By activity, then kind: the first kind that has the same cv there, and so shares its numbers.
    std::vector<std::vector<std::size_t>> m_firstWithSameCv;
    std::vector<std::vector<std::size_t>> m_ownMembers; ///< by loop: those that are in no loop within it

    std::uint64_t m_next = 0; ///< the number of the next project
    Block m_gaps{};
    std::array<std::uint8_t, Draws::blockSize> m_kinds{};
    std::array<const Progress*, Draws::blockSize> m_progress{}; ///< of the block; null for new arrivals
    std::vector<double> m_work; ///< of the block, by project and then activity
    std::vector<double> m_workByQueue;

    std::vector<ReworkStream> m_checkNumbers;             ///< by loop: whether its check fails
    std::vector<std::vector<ReworkStream>> m_repeatTimes; ///< by activity in a loop, then kind
    std::vector<std::size_t> m_passCounts;                ///< by loop: how often the latest project does it
    std::vector<bool> m_failures;                         ///< whether each pass through one check fails
};

} // namespace dynpert
