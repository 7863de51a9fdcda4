#include "core/outlook/runs_from_today.h"

namespace dynpert {
namespace {

/// Drawing one activity of one project takes about this share of the computing time of a visit.
constexpr double effortOfDraw = 0.3;

double greatestAge(const StartingShop& start)
{
    return start.projects.empty() ? 0 : start.projects.front().progress.age;
}

} // namespace

double StartingShop::effortToStart() const
{
    return effortOfDraw * static_cast<double>((projects.size() + 1) * (routing.size() + 1));
}

RunsFromToday::RunsFromToday(const StartingShop& start, std::uint64_t seed, std::uint64_t batch,
                             EventSimulation::OnEnd onEnd)
    : m_start(start), m_source(start.routing, start.shop, Draws(seed, 2 * batch), start.projects),
      m_events(start.routing, start.shop, Draws(seed, 2 * batch + 1), std::move(onEnd), greatestAge(start))
{
}

void RunsFromToday::restart()
{
    // A run may take many times the visits of the projects under way, which leaves room for new ones to
    // overtake them.
    constexpr double leastVisits = 1e6;
    constexpr double timesOwnVisits = 20;
    m_events.restart(m_source);
    m_effort += m_start.effortToStart();
    const double allowedVisits = timesOwnVisits * m_start.effortToStart() / effortOfDraw;
    m_mostEffort = m_effort + std::max(leastVisits, allowedVisits);
}

void RunsFromToday::step(const Control& control)
{
    constexpr std::uint64_t stepsPerCheck = 4096;
    const bool hasArrived = m_events.step();
    m_effort += hasArrived ? 1 + effortOfDraw * static_cast<double>(m_start.routing.size()) : 1;
    ++m_steps;
    if (m_steps % stepsPerCheck == 0)
        control.checkpoint();
}

} // namespace dynpert
