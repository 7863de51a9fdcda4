#pragma once

#include "core/simulate/events/event_simulation.h"
#include "core/support/control.h"

namespace dynpert {

/// What every run from today starts with. It refers to its routing and its shop.
struct StartingShop {
    const Routing& routing;
    const Shop& shop;
    std::vector<StartingProject> projects; ///< the oldest first; may be empty

    /// What it takes to set one run up, in visits.
    double effortToStart() const;
};

/// Runs from the same start, one after the other, each with new random numbers.
class RunsFromToday {
public:
    /// It refers to `start`. Runs of another `seed` or `batch` are independent.
    RunsFromToday(const StartingShop& start, std::uint64_t seed, std::uint64_t batch,
                  EventSimulation::OnEnd onEnd);

    void restart();
    /// Goes on to the next instant. Throws Cancelled on a stop.
    void step(const Control& control);
    const StartingSource& source() const { return m_source; }
    EventSimulation& events() { return m_events; }

    /// The effort of all runs so far. Its unit is one visit of the event simulator.
    double effort() const { return m_effort; }
    /// Whether this run has met so many new projects that it must be given up. A project of low priority may
    /// never end in an overloaded shop.
    bool mustBeGivenUp() const { return m_effort > m_mostEffort; }

private:
    const StartingShop& m_start;
    StartingSource m_source;
    EventSimulation m_events;
    double m_effort = 0;
    double m_mostEffort = 0; ///< at which the current run is given up
    std::uint64_t m_steps = 0;
};

} // namespace dynpert
