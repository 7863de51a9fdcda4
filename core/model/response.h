#pragma once

#include "core/model/formula.h"
#include "core/model/station.h"

namespace dynpert {

/// How an activity's station and cost follow from its allocation x. One thread at a time may use it.
class Response {
public:
    /// Throws a Refusal when a formula cannot be read.
    Response(const Project& project, const Activity& activity);

    Station station(double x) const;
    double cost(double x) const { return m_cost(x); }
    bool isMilestone() const { return !m_meanTime.usesX() && m_meanTime(0) == 0; }
    bool costNeverFalls() const { return m_cost.neverFalls(); }
    bool timeUsesX() const { return m_meanTime.usesX(); }

    /// `min` to `max`, with what stands for them when absent; 0 to 0 at a milestone.
    Range bounds() const { return m_bounds; }
    /// Whether the station keeps the margin ε at x.
    bool isStable(double x) const;
    /// Whether ε alone rules out the x just below this one, at which the station would still keep up.
    bool marginBindsAt(double x) const;
    /// The least stable x from `from` to `to`.
    std::optional<double> leastStable(double from, double to) const;
    /// The x within the bounds that are stable and keep the load floor: those the optimiser may choose.
    std::optional<Range> allowed() const;
    /// The activity's allocation or, when it has none, the least that is stable.
    double current() const;

private:
    bool keepsFloor(double x) const;

    Formula m_meanTime;
    Formula m_cost;
    Mode m_mode;
    Station m_station;
    double m_margin;
    double m_floor;
    std::optional<double> m_allocation;
    Range m_bounds;
};

/// `count` points from `range.low` to `range.high`, closer together at the low end, where formulas bend most.
std::vector<double> probePoints(Range range, int count);

} // namespace dynpert
