#include "core/simulate/events/watched_run.h"

#include <utility>

namespace dynpert {
namespace {

constexpr std::uint64_t arrivalsPerCheck = 64;
/// The backlog of a stable shop stays below that of one which only just keeps up. The latter is a random
/// walk, which passes this many standard deviations about once in 10⁹ looks.
constexpr double improbableDeviations = 6;
/// Room for what the approximations behind the usual count leave out.
constexpr double timesUsualCount = 4;
constexpr double spareProjects = 50;

} // namespace

WatchedRun::WatchedRun(const Routing& routing, const Shop& shop, const Draws& draws,
                       EventSimulation::OnEnd onEnd, const Control& control)
    : m_routing(routing), m_control(control), m_events(routing, shop, draws, std::move(onEnd)),
      m_luck(routing, shop),
      m_usualCount(timesUsualCount * routing.arrivalRate * paceOf(routing, shop).typicalTime)
{
}

void WatchedRun::advance(Tally* tally)
{
    m_events.advance();
    m_luck.add(m_events.latestWork(), m_events.latestGap(), tally);
    if (++m_arrivals % arrivalsPerCheck == 0)
        check();
    m_elapsed += m_events.latestGap();
}

WatchedRun::Moment WatchedRun::now() const
{
    return {m_elapsed, static_cast<double>(m_arrivals - m_events.inProcess() - m_events.outside())};
}

BacklogGrows WatchedRun::backlog() const
{
    BacklogGrows found;
    std::size_t longest = m_events.outside();
    for (std::size_t queue = 0; queue < m_routing.queues.size(); ++queue) {
        // Once projects wait outside, the queues within are as long as the cap lets them be.
        if (m_events.outside() == 0 && m_events.waitingAt(queue) > longest) {
            longest = m_events.waitingAt(queue);
            found.queue = queue;
        }
    }
    found.throughput = (now().ended - m_earlier.ended) / (now().time - m_earlier.time);
    return found;
}

void WatchedRun::check()
{
    m_control.checkpoint();
    if (std::has_single_bit(m_arrivals))
        m_earlier = std::exchange(m_recent, now());
    const double byChance = improbableDeviations * m_luck.backlogDeviation() + spareProjects;
    if (static_cast<double>(m_events.inProcess() + m_events.outside()) <= m_usualCount + byChance)
        return;
    // Many projects may be in process and none held up, as where they wait for the last of many deliveries.
    const BacklogGrows found = backlog();
    if (static_cast<double>(found.queue ? m_events.waitingAt(*found.queue) : m_events.outside()) > byChance)
        throw BacklogGrows(found);
}

} // namespace dynpert
