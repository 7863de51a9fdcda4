#pragma once

#include "core/model/formula.h"
#include "core/model/project.h"

namespace dynpert {

/// An activity's queue at one allocation.
struct Station {
    double arrivalRate = 1; ///< λ
    double servers = 1;     ///< m; may be `unlimited`
    double meanTime = 1;    ///< 1/μ; 0 at a milestone
    double cv = 1;

    bool isMilestone() const { return meanTime == 0; }
    /// ρ = λ/(mμ); 0 at a milestone and with unlimited servers.
    double load() const { return isMilestone() ? 0 : arrivalRate * meanTime / servers; }
    /// A load within rounding of 1 counts: 3 servers of mean time 0.3 cannot take 10 projects.
    bool isOverloaded() const { return load() > 1 - 1e-12; }
    /// mμ − λ, or μ with unlimited servers: what (16) and (20) keep at ε or more.
    double spareRate() const
    {
        return servers == unlimited ? 1 / meanTime : servers / meanTime - arrivalRate;
    }
};

struct Range {
    double low = 0;
    double high = 0;
    bool operator==(const Range&) const = default;
};

/// How an activity's station and cost follow from its allocation x. One thread at a time may use it.
class Response {
public:
    /// Throws a Refusal when a formula cannot be read.
    Response(const Project& project, const Activity& activity);

    Station station(double x) const;
    double cost(double x) const { return m_cost(x); }
    bool isMilestone() const { return !m_meanTime.usesX() && m_meanTime(0) == 0; }
    bool timeUsesX() const { return m_meanTime.usesX(); }

    /// `min` to `max`, with what stands for them when absent; 0 to 0 at a milestone.
    Range bounds() const { return m_bounds; }
    /// Whether the station keeps the margin ε at x.
    bool isStable(double x) const;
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
