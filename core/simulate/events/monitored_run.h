#pragma once

#include "core/simulate/events/event_simulation.h"
#include "core/simulate/events/work_innovations.h"
#include "core/support/control.h"

namespace dynpert {

/// Thrown out of a run whose backlog is too long for chance to explain.
struct BacklogGrows : std::exception {
    std::optional<std::size_t> queue; ///< where most of it waits; none when that is outside the cap
    double throughput = 0;            ///< the projects that ended in a unit of time, once it had built up

    const char* what() const noexcept override { return "the backlog keeps growing"; }
};

/// An EventSimulation that can be cancelled, and that ends when its backlog keeps growing.
///
/// The test is sequential. The backlog of a stable shop stays below that of a shop which only just keeps up,
/// and the latter is a random walk. So the run ends when the backlog lies many of that walk's standard
/// deviations above its usual size.
class MonitoredRun {
public:
    /// It refers to `routing`, `shop` and `control`.
    MonitoredRun(const Routing& routing, const Shop& shop, const Draws& draws, EventSimulation::OnEnd onEnd,
                 const Control& control);

    /// Goes on until the next project has arrived, and adds its control variates to `tally` unless that is
    /// null. Throws BacklogGrows, and as EventSimulation::advance() and Control::checkpoint() do.
    void advance(Tally* tally);

    std::uint64_t arrivals() const { return m_arrivals; }
    const EventSimulation& events() const { return m_events; }
    /// The backlog as it is now, whether or not it is too long.
    BacklogGrows backlog() const;

private:
    /// A point of the run. The throughput is measured between two of them.
    struct Moment {
        double time = 0;
        double ended = 0; ///< the projects that had ended by then
    };

    Moment now() const;
    void check();

    const Routing& m_routing;
    const Control& m_control;
    EventSimulation m_events;
    WorkInnovations m_innovations;
    double m_usualCount; ///< more projects than a stable shop of these loads holds for long
    std::uint64_t m_arrivals = 0;
    double m_elapsed = 0;
    Moment m_earlier; ///< between a quarter and a half of the arrivals so far
    Moment m_recent;  ///< when the count of arrivals was last a power of two
};

} // namespace dynpert
