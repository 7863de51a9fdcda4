#include "core/simulate/events/monitored_run.h"

#include <utility>

namespace dynpert {
namespace {

constexpr std::uint64_t arrivalsPerCheck = 64;
/// A random walk is this many standard deviations above its start at about one look in 10⁹.
constexpr double improbableDeviations = 6;
/// The usual count of projects comes from approximate waits. This factor and these extra projects allow for
/// what the approximation leaves out.
constexpr double timesUsualCount = 4;
constexpr double spareProjects = 50;

} // namespace

MonitoredRun::MonitoredRun(const Routing& routing, const Shop& shop, const Draws& draws,
                           EventSimulation::OnEnd onEnd, const Control& control)
    : m_routing(routing), m_control(control), m_events(routing, shop, draws, std::move(onEnd)),
      m_innovations(routing, shop),
      m_usualCount(timesUsualCount * routing.arrivalRate * timeScalesOf(routing, shop).typicalTime)
{
}

void MonitoredRun::advance(Tally* tally)
{
    m_events.advance();
    m_innovations.add(m_events.latestWork(), m_events.latestGap(), tally);
    ++m_arrivals;
    if (m_arrivals % arrivalsPerCheck == 0)
        check();
    m_elapsed += m_events.latestGap();
}

MonitoredRun::Moment MonitoredRun::now() const
{
    return {m_elapsed, static_cast<double>(m_arrivals - m_events.inProcess() - m_events.outside())};
}

BacklogGrows MonitoredRun::backlog() const
{
    BacklogGrows found;
    // Once projects wait outside, the cap is to blame: the queues within are as long as it lets them be.
    if (m_events.outside() == 0) {
        std::size_t longest = 0;
        for (std::size_t queue = 0; queue < m_routing.queues.size(); ++queue) {
            if (m_events.waitingAt(queue) > longest) {
                longest = m_events.waitingAt(queue);
                found.queue = queue;
            }
        }
    }
    found.throughput = (now().ended - m_earlier.ended) / (now().time - m_earlier.time);
    return found;
}

void MonitoredRun::check()
{
    m_control.checkpoint();
    if (std::has_single_bit(m_arrivals))
        m_earlier = std::exchange(m_recent, now());
    const double chanceAllowance = improbableDeviations * m_innovations.backlogDeviation() + spareProjects;
    if (static_cast<double>(m_events.inProcess() + m_events.outside()) <= m_usualCount + chanceAllowance)
        return;
    // Many projects may be in process and none held up, as where they wait for the last of many deliveries.
    const BacklogGrows found = backlog();
    const std::size_t heldUp = found.queue ? m_events.waitingAt(*found.queue) : m_events.outside();
    if (static_cast<double>(heldUp) > chanceAllowance)
        throw BacklogGrows(found);
}

} // namespace dynpert
