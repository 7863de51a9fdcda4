#pragma once

#include "core/model/formula.h"
#include "core/model/station.h"

namespace dynpert {

/// How the station and the cost of an activity or a team follow from its allocation x. One thread at a time
/// may use it.
class Response {
public:
    /// `passes` is as ReworkLoops::passesByKind() gives it. Both throw
    /// a Refusal when a formula cannot be read.
    Response(const Project& project, const Activity& activity, const std::vector<double>& passes = {});
    /// `work` is that of all its activities.
    Response(const Project& project, const Team& team, const Demand& work);

    /// For an activity of a team, its own visits alone. Staffing::stations() adds the others.
    Station station(double x) const;
    /// The mean time of an activity for the `kind`th of kindsInUse().
    double meanTime(std::size_t kind, double x) const { return m_times[m_kinds[kind].time](x); }
    bool hasOwnTime(std::size_t kind) const { return m_kinds[kind].time > 0; }
    bool timeUsesX(std::size_t kind) const { return m_times[m_kinds[kind].time].usesX(); }
    /// How often a project of that kind does it, on average.
    double visits(std::size_t kind) const { return m_kinds[kind].visits; }
    double cost(double x) const { return m_cost(m_takesResource ? x : m_fixedX); }

    bool isMilestone() const { return m_isMilestone; }
    /// Whether it has an x. If not, it has 0 in an Allocation, and a constant cost.
    bool takesResource() const { return m_takesResource; }
    bool costNeverFalls() const { return m_cost.neverFalls(); }
    bool costUsesX() const { return m_cost.usesX(); }
    bool timeUsesX() const { return std::ranges::any_of(m_times, &Formula::usesX); }

    /// `min` to `max`, with what stands for them when absent; 0 to 0 where it takes no resource.
    Range bounds() const { return m_bounds; }
    /// Whether the station keeps the margin ε at x.
    bool isStable(double x) const;
    /// Whether ε alone rules out the x just below this one, at which the station would still keep up.
    bool marginBindsAt(double x) const;
    /// The least stable x from `from` to `to`.
    std::optional<double> leastStable(double from, double to) const;
    /// The x within the bounds that are stable and keep the load floor: those the optimiser may choose.
    std::optional<Range> allowed() const;
    /// Its allocation or, when it has none, the least that is stable.
    double current() const;

private:
    struct KindWork {
        std::size_t time = 0; ///< in m_times
        double cv = 1;
        double share = 1; ///< of the arrivals
        double visits = 1;
    };

    void setBounds(std::optional<double> min, std::optional<double> max);
    Station mixOfKinds(double x) const;
    bool keepsFloor(double x) const;

    std::vector<Formula> m_times; ///< that for all kinds, and then those of their own; none for a team
    std::vector<KindWork> m_kinds;
    Formula m_cost;
    Mode m_mode;
    double m_projectRate;
    Station m_station; ///< what does not depend on x
    double m_margin;
    double m_floor;
    std::optional<double> m_allocation;
    Range m_bounds;
    bool m_isMilestone = false;
    bool m_takesResource = true;
    double m_fixedX = 0; ///< at which the cost is read where it takes no resource
};

/// Whether `station` is not overloaded, and has a spare rate of `margin` or more.
bool keepsMargin(const Station& station, double margin);

/// `count` points from `range.low` to `range.high`, closer together at the low end, where formulas bend most.
std::vector<double> probePoints(Range range, int count);

} // namespace dynpert
