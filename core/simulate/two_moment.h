#pragma once

#include "core/simulate/routing.h"

namespace dynpert {

/// An approximation of the time objectives by parametric decomposition. It takes microseconds, and leads a
/// search to the allocations that are worth simulating. It is never shown.
///
/// Each station is taken by itself, and described by the mean and the squared cv of its gaps and of its work.
/// Its mean wait is the Allen-Cunneen approximation: the wait of M/M/m times the average of the two squared
/// cvs. The squared cv of its departures goes on to its successors by the linking equation of Whitt's
/// Queueing Network Analyzer (1983).
///
/// That method knows no forks and joins, so this departs from it. A join takes the mean of its branches'
/// squared cvs, and a team's arrivals count as Poisson. The completion time is the longest path in one small,
/// fixed sample of projects, in which the waits are independent. An activity's repeats follow it at once. The
/// rule, the priorities and the cap are left out.
class TwoMomentApproximation {
public:
    /// It refers to `routing`. Of `shop`, only the shape of the work times counts.
    TwoMomentApproximation(const Routing& routing, const Shop& shop, std::uint64_t seed);

    /// Threads may call it at once.
    Figures figures(const Stations& stations) const;

private:
    /// The random numbers of one activity, for each project of the sample.
    struct Numbers {
        std::vector<float> work;   ///< of all passes together, in multiples of the mean time
        std::vector<float> passes; ///< how many passes take time
        std::vector<float> wait;   ///< exponential, with mean 1
    };

    const Routing& m_routing;
    std::size_t m_projects;
    std::vector<double> m_deadlines; ///< by project
    std::vector<Numbers> m_numbers;  ///< by activity
};

} // namespace dynpert
