#pragma once

#include "core/simulate/routing.h"

namespace dynpert {

/// A guess at the time objectives in microseconds, which leads a search to where simulating pays. It is never
/// shown.
///
/// Each station's wait is that of M/M/m, scaled by the variability of its arrivals and its work (Allen and
/// Cunneen). The variability of arrivals is handed down the network as in Whitt's Queueing Network Analyzer,
/// except that a join takes the mean of its branches. The longest path then comes from one small sample of
/// projects, with the waits taken as independent. An activity's repeats follow it at once, and the rule, the
/// priorities and the cap are left out.
class TwoMomentApproximation {
public:
    /// It refers to `routing`. Of `shop`, only the shape of the work times counts.
    TwoMomentApproximation(const Routing& routing, const Shop& shop, std::uint64_t seed);

    /// Threads may call it at once.
    Figures figures(const Stations& stations) const;

private:
    /// For each project of the sample, in multiples of their means.
    struct Numbers {
        std::vector<float> work;   ///< of all passes
        std::vector<float> passes; ///< a count
        std::vector<float> wait;   ///< exponential
    };

    const Routing& m_routing;
    std::size_t m_projects;
    std::vector<double> m_deadlines; ///< by project
    std::vector<Numbers> m_numbers;  ///< by activity
};

} // namespace dynpert
