#pragma once

#include "core/model/formula.h"
#include "core/model/station.h"

namespace dynpert {

/// The station and the cost of one activity or team, as functions of its allocation x. It holds their
/// compiled formulas, so one thread at a time may use it.
class AllocationResponse {
public:
    /// `passes` comes from ReworkLoops::passesByKind(). Throws a Refusal when a formula cannot be read.
    AllocationResponse(const Project& project, const Activity& activity,
                       const std::vector<double>& passes = {});
    /// `work` is the demand of all the team's activities. Throws a Refusal when the cost cannot be read.
    AllocationResponse(const Project& project, const Team& team, const Demand& work);

    /// For an activity of a team, this has only its own visits. Staffing::stations() adds those of the
    /// others.
    Station station(double x) const;
    /// The mean time of an activity for the `kind`th of kindsInUse().
    double meanTime(std::size_t kind, double x) const { return m_times[m_kinds[kind].time](x); }
    bool hasOwnTime(std::size_t kind) const { return m_kinds[kind].time > 0; }
    bool timeUsesX(std::size_t kind) const { return m_times[m_kinds[kind].time].usesX(); }
    /// How often a project of that kind does the activity, on average: its chance times its passes.
    double visits(std::size_t kind) const { return m_kinds[kind].visits; }
    double cost(double x) const { return m_cost(m_takesResource ? x : m_fixedX); }

    bool isMilestone() const { return m_isMilestone; }
    /// Whether it has an x. If not, it has 0 in an Allocation, and a constant cost.
    bool takesResource() const { return m_takesResource; }
    bool costNeverFalls() const { return m_cost.neverFalls(); }
    bool costUsesX() const { return m_cost.usesX(); }
    bool timeUsesX() const { return std::ranges::any_of(m_times, &Formula::usesX); }

    /// The entered `min` and `max`, or their defaults; 0 to 0 where it takes no resource.
    Range bounds() const { return m_bounds; }
    /// Whether the station keeps the stability margin ε at x. That is more than not being overloaded.
    bool isStable(double x) const;
    /// Whether only the margin ε rules out an x just below this one: the station would not be overloaded
    /// there.
    bool marginBindsAt(double x) const;
    /// The least stable x from `from` to `to`.
    std::optional<double> leastStable(double from, double to) const;
    /// The values of x that the optimiser may choose: those within the bounds that are stable, keep the load
    /// floor and have a finite cost. Where they form several intervals, this is the first.
    std::optional<Range> allowed() const;
    /// Its allocation or, when it has none, the least that is stable.
    double current() const;

private:
    struct VisitsOfKind {
        std::size_t time = 0; ///< in m_times
        double cv = 1;
        double share = 1; ///< of the arrivals
        double visits = 1;
    };

    void setBounds(std::optional<double> min, std::optional<double> max);
    Station mixOfKinds(double x) const;
    bool keepsFloor(double x) const;

    std::vector<Formula> m_times; ///< the common mean time, then the kinds' own ones; empty for a team
    std::vector<VisitsOfKind> m_kinds;
    Formula m_cost;
    Mode m_mode;
    double m_projectRate;
    Station m_station; ///< the part of the station that does not depend on x
    double m_margin;
    double m_floor;
    std::optional<double> m_allocation;
    Range m_bounds;
    bool m_isMilestone = false;
    bool m_takesResource = true;
    double m_fixedX = 0; ///< the x at which the cost is evaluated where the holder takes no resource
};

/// Whether `station` is not overloaded, and has a spare rate of `margin` or more.
bool keepsMargin(const Station& station, double margin);

/// `count` points from `range.low` to `range.high`, evenly spaced in log(1 + x − low). So they are closest
/// together at the low end, where formulas bend most.
std::vector<double> logSpacedPoints(Range range, int count);

} // namespace dynpert
