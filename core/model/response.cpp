#include "core/model/response.h"

#include "core/model/kinds.h"
#include "core/model/problem.h"
#include "core/support/bisection.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// A formula can have any shape, so the end of an interval on which a condition holds is found in two stages.
/// A scan at this many points brackets it. They are about 9% apart over the widest bounds.
constexpr int scanPoints = 129;
/// Then this many halvings narrow the bracket to a double's precision.
constexpr int boundaryHalvings = 60;

template <typename Holder>
Formula readFormula(const Holder& holder, const std::string& text, Field field)
{
    try {
        return Formula(text);
    } catch (const Refusal& refusal) {
        const Message place =
            field == Field::Cost ? Message::tr("The cost of “%1”") : Message::tr("The mean time of “%1”");
        throw Refusal({{Severity::Invalid, refusal.problems().front().message.at(place.arg(holder.label())),
                        field, holder.id}});
    }
}

std::vector<Formula> oneFormula(Formula formula)
{
    std::vector<Formula> formulas;
    formulas.push_back(std::move(formula));
    return formulas;
}

/// The first interval within `range` on which `holds` is true.
template <typename Test>
std::optional<Range> firstIntervalWhere(Range range, const Test& holds)
{
    const std::vector<double> points = logSpacedPoints(range, scanPoints);
    const auto first = std::find_if(points.begin(), points.end(), holds);
    if (first == points.end())
        return std::nullopt;
    const auto past = std::find_if_not(first, points.end(), holds);
    Range interval{*first, points.back()};
    if (first != points.begin())
        interval.low = bisectedBoundary(*first, *(first - 1), boundaryHalvings, holds);
    if (past != points.end())
        interval.high = bisectedBoundary(*(past - 1), *past, boundaryHalvings, holds);
    return interval;
}

} // namespace

AllocationResponse::AllocationResponse(const Project& project, const Activity& activity,
                                       const std::vector<double>& passes)
    : m_times(oneFormula(readFormula(activity, activity.terms.meanTime, Field::MeanTime))),
      m_cost(readFormula(activity, activity.terms.cost, Field::Cost)), m_mode(project.mode),
      m_projectRate(project.arrivalRate), m_margin(stabilityMargin(project)),
      m_floor(activity.hasOwnServers() ? loadFloor(project) : 0), m_allocation(activity.terms.allocation)
{
    bool takesTime = false;
    for (const Kind& kind : kindsInUse(project)) {
        const KindEntries entries = entriesFor(activity, kind.id);
        const bool hasOwnTime = entries.meanTime != activity.terms.meanTime;
        if (hasOwnTime)
            m_times.push_back(readFormula(activity, entries.meanTime, Field::ByKind));
        const std::size_t time = hasOwnTime ? m_times.size() - 1 : 0;
        takesTime = takesTime || m_times[time].usesX() || m_times[time](0) != 0;
        const double passesOfKind = passes.empty() ? 1 : passes[m_kinds.size()];
        m_kinds.push_back({time, entries.cv, kind.share, entries.chance * passesOfKind});
    }
    m_isMilestone = !takesTime;

    m_station.servers = activity.servers;
    if (!activity.hasOwnServers()) {
        const Team* team =
            m_mode == Mode::Speed && !activity.isWait ? findById(project.teams, activity.team) : nullptr;
        m_station.servers = team ? team->servers : unlimited;
        m_takesResource = m_mode == Mode::Speed && (timeUsesX() || costUsesX());
    }
    m_takesResource = m_takesResource && takesTime;
    setBounds(activity.terms.min, activity.terms.max);
}

AllocationResponse::AllocationResponse(const Project& project, const Team& team, const Demand& work)
    : m_cost(readFormula(team, team.terms.cost, Field::Cost)), m_mode(project.mode),
      m_projectRate(project.arrivalRate), m_station(Station::serving(work, team.servers)),
      m_margin(stabilityMargin(project)), m_floor(loadFloor(project)), m_allocation(team.terms.allocation),
      m_takesResource(m_mode == Mode::Servers), m_fixedX(team.servers == unlimited ? 0 : team.servers)
{
    setBounds(team.terms.min, team.terms.max);
}

void AllocationResponse::setBounds(std::optional<double> min, std::optional<double> max)
{
    if (!m_takesResource)
        return;
    // The budget does not lower an absent `max`. So a budget that is too small is reported as that, and not
    // as a maximum that is too low.
    m_bounds.low = min.value_or(std::min(1.0, max.value_or(1)));
    m_bounds.high = max.value_or(std::max(m_bounds.low, limits::servers));
    if (m_mode == Mode::Servers)
        m_bounds = {std::max(1.0, std::ceil(m_bounds.low)), std::floor(m_bounds.high)};
}

Station AllocationResponse::mixOfKinds(double x) const
{
    const auto stationOf = [&](const VisitsOfKind& kind) {
        return Station{m_projectRate * kind.share * kind.visits, m_station.servers, m_times[kind.time](x),
                       kind.cv};
    };
    if (m_kinds.size() == 1 || m_isMilestone)
        return stationOf(m_kinds.front());
    Demand demand;
    double longest = 0;
    for (const VisitsOfKind& kind : m_kinds) {
        const Station part = stationOf(kind);
        // An invalid time is returned as it is, so that the checks see it. An average could hide it.
        if (!(part.meanTime >= 0) || (part.meanTime == 0 && m_times[kind.time].usesX()))
            return part;
        demand += part.ownDemand();
        longest = std::max(longest, part.meanTime);
    }
    return demand.visits > 0 ? Station::serving(demand, m_station.servers)
                             : Station{0, m_station.servers, longest};
}

Station AllocationResponse::station(double x) const
{
    Station station = m_times.empty() ? m_station : mixOfKinds(x);
    if (m_mode == Mode::Servers && (m_takesResource || m_isMilestone))
        station.servers = x;
    return station;
}

bool keepsMargin(const Station& station, double margin)
{
    return station.meanTime > 0 && !station.isOverloaded() &&
           station.spareRate() >= margin - lastBitsTolerance * station.arrivalRate;
}

bool AllocationResponse::isStable(double x) const
{
    return !m_takesResource || keepsMargin(station(x), m_margin);
}

bool AllocationResponse::keepsFloor(double x) const
{
    const Station at = station(x);
    return !m_takesResource || at.servers == unlimited || at.arrivalRate == 0 ||
           at.load() >= m_floor - lastBitsTolerance;
}

std::optional<double> AllocationResponse::leastStable(double from, double to) const
{
    if (!m_takesResource)
        return from;
    if (m_mode == Mode::Speed) {
        // A mean time such as 100 − x/2 is stable only just before it falls through 0, and a scan could step
        // over so short an interval. So negative times count as fast enough in the scan, and the result is
        // checked afterwards.
        const auto interval = firstIntervalWhere(
            {from, to}, [this](double x) { return station(x).meanTime < 0 || isStable(x); });
        return interval && isStable(interval->low) ? std::optional(interval->low) : std::nullopt;
    }
    // The least m with mμ − λ ≥ ε is (λ + ε)/μ rounded up. Rounding errors make it safer to try both
    // neighbours.
    const Station any = station(1);
    const double needed = std::floor((any.arrivalRate + m_margin) * any.meanTime);
    const double start = std::max({std::ceil(from), needed, 1.0});
    for (const double x : {start, start + 1}) {
        if (x <= to && isStable(x))
            return x;
    }
    return std::nullopt;
}

bool AllocationResponse::marginBindsAt(double x) const
{
    // In speed mode the optimiser ends very near its bound, but not on it.
    constexpr double nearlyAtMargin = 1.001;
    if (!m_takesResource || x <= m_bounds.low)
        return false;
    if (m_mode == Mode::Speed)
        return station(x).spareRate() <= nearlyAtMargin * m_margin;
    return !station(x - 1).isOverloaded() && !isStable(x - 1);
}

std::optional<Range> AllocationResponse::allowed() const
{
    if (!m_takesResource)
        return Range();
    const std::optional<double> least = leastStable(m_bounds.low, m_bounds.high);
    if (!least)
        return std::nullopt;
    if (m_mode == Mode::Speed)
        return firstIntervalWhere({*least, m_bounds.high}, [this](double x) {
            return isStable(x) && keepsFloor(x) && std::isfinite(cost(x));
        });
    if (!keepsFloor(*least))
        return std::nullopt;
    const double busyServers = station(1).load();
    const double most = m_floor > lastBitsTolerance && busyServers > 0
                            ? std::floor(busyServers / (m_floor - lastBitsTolerance))
                            : unlimited;
    Range range{*least, std::max(*least, std::min(m_bounds.high, most))};
    // A cost such as sqrt(8 - x) is undefined beyond some x, and exp(x) overflows.
    const auto hasCost = [this](double x) { return std::isfinite(cost(std::floor(x))); };
    if (hasCost(range.low) && !hasCost(range.high))
        range.high = std::floor(bisectedBoundary(range.low, range.high, boundaryHalvings, hasCost));
    return range;
}

double AllocationResponse::current() const
{
    if (!m_takesResource)
        return 0;
    if (m_allocation)
        return *m_allocation;
    // Where nothing is stable, it has its maximum if one was entered, and otherwise its minimum.
    return leastStable(m_bounds.low, m_bounds.high)
        .value_or(m_bounds.high < limits::servers ? m_bounds.high : m_bounds.low);
}

std::vector<double> logSpacedPoints(Range range, int count)
{
    const double span = std::log1p(range.high - range.low);
    std::vector<double> points(count);
    for (int i = 0; i < count; ++i)
        points[i] = range.low + std::expm1(span * i / (count - 1));
    points.back() = range.high;
    return points;
}

} // namespace dynpert
