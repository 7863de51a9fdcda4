#include "core/model/response.h"

#include "core/model/problem.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// Slack for a constraint that holds with equality in decimal arithmetic.
constexpr double roundingSlack = 1e-12;
constexpr int scanPoints = 129;

Formula readFormula(const Activity& activity, const std::string& text, Field field)
{
    try {
        return Formula(text);
    } catch (const Refusal& refusal) {
        const Message place =
            field == Field::Cost ? Message::tr("The cost of “%1”") : Message::tr("The mean time of “%1”");
        throw Refusal({{Severity::Invalid, refusal.problems().front().message.at(place.arg(activity.label())),
                        field, activity.id}});
    }
}

/// The last point on the way from `inside` to `outside` at which `holds` is true.
template <typename Test>
double edge(double inside, double outside, const Test& holds)
{
    for (int halving = 0; halving < 60; ++halving) {
        const double middle = (inside + outside) / 2;
        (holds(middle) ? inside : outside) = middle;
    }
    return inside;
}

/// The first stretch of `range` on which `holds` is true.
template <typename Test>
std::optional<Range> firstStretch(Range range, const Test& holds)
{
    const std::vector<double> points = probePoints(range, scanPoints);
    const auto first = std::find_if(points.begin(), points.end(), holds);
    if (first == points.end())
        return std::nullopt;
    const auto past = std::find_if_not(first, points.end(), holds);
    return Range{first == points.begin() ? *first : edge(*first, *(first - 1), holds),
                 past == points.end() ? points.back() : edge(*(past - 1), *past, holds)};
}

} // namespace

Response::Response(const Project& project, const Activity& activity)
    : m_meanTime(readFormula(activity, activity.terms.meanTime, Field::MeanTime)),
      m_cost(readFormula(activity, activity.terms.cost, Field::Cost)),
      m_mode(project.mode), m_station{project.arrivalRate, activity.servers, 1, activity.cv},
      m_margin(stabilityMargin(project)), m_floor(loadFloor(project)), m_allocation(activity.terms.allocation)
{
    if (isMilestone())
        return;
    // Without a `max` the budget is the limit, and a budget that is too small is reported as such.
    m_bounds.low = activity.terms.min.value_or(std::min(1.0, activity.terms.max.value_or(1)));
    m_bounds.high = activity.terms.max.value_or(std::max(m_bounds.low, limits::servers));
    if (m_mode == Mode::Servers)
        m_bounds = {std::max(1.0, std::ceil(m_bounds.low)), std::floor(m_bounds.high)};
}

Station Response::station(double x) const
{
    Station station = m_station;
    station.meanTime = m_meanTime(x);
    if (m_mode == Mode::Servers)
        station.servers = x;
    return station;
}

bool Response::isStable(double x) const
{
    const Station at = station(x);
    return isMilestone() || (at.meanTime > 0 && !at.isOverloaded() &&
                             at.spareRate() >= m_margin - roundingSlack * at.arrivalRate);
}

bool Response::keepsFloor(double x) const
{
    const Station at = station(x);
    return isMilestone() || at.servers == unlimited || at.load() >= m_floor - roundingSlack;
}

std::optional<double> Response::leastStable(double from, double to) const
{
    if (m_mode == Mode::Speed) {
        // A straight line falls through zero soon after it becomes stable, and a scan could step over that
        // stretch. So look for where the station is no longer too slow, a time below zero included.
        const auto stretch =
            firstStretch({from, to}, [this](double x) { return m_meanTime(x) < 0 || isStable(x); });
        return stretch && isStable(stretch->low) ? std::optional(stretch->low) : std::nullopt;
    }
    const double needed = std::floor((m_station.arrivalRate + m_margin) * m_meanTime(0));
    const double start = std::max({std::ceil(from), needed, isMilestone() ? 0.0 : 1.0});
    for (const double x : {start, start + 1}) {
        if (x <= to && isStable(x))
            return x;
    }
    return std::nullopt;
}

bool Response::marginBindsAt(double x) const
{
    // In speed mode a solver ends a hair's breadth from its bound.
    constexpr double nearlyAtMargin = 1.001;
    if (isMilestone() || x <= m_bounds.low)
        return false;
    if (m_mode == Mode::Speed)
        return station(x).spareRate() <= nearlyAtMargin * m_margin;
    return !station(x - 1).isOverloaded() && !isStable(x - 1);
}

std::optional<Range> Response::allowed() const
{
    const std::optional<double> least = leastStable(m_bounds.low, m_bounds.high);
    if (!least)
        return std::nullopt;
    if (m_mode == Mode::Speed)
        return firstStretch({*least, m_bounds.high}, [this](double x) {
            return isStable(x) && keepsFloor(x) && std::isfinite(cost(x));
        });
    if (!keepsFloor(*least))
        return std::nullopt;
    const double busyServers = m_station.arrivalRate * m_meanTime(0);
    const double most =
        m_floor > roundingSlack ? std::floor(busyServers / (m_floor - roundingSlack)) : unlimited;
    Range range{*least, std::max(*least, std::min(m_bounds.high, most))};
    // A cost such as sqrt(8 - x) ends somewhere, and exp(x) overflows.
    if (!std::isfinite(cost(range.high)) && std::isfinite(cost(range.low)))
        range.high = std::floor(
            edge(range.low, range.high, [this](double x) { return std::isfinite(cost(std::floor(x))); }));
    return range;
}

double Response::current() const
{
    if (isMilestone())
        return 0;
    if (m_allocation)
        return *m_allocation;
    return leastStable(m_bounds.low, m_bounds.high)
        .value_or(m_bounds.high < limits::servers ? m_bounds.high : m_bounds.low);
}

std::vector<double> probePoints(Range range, int count)
{
    const double span = std::log1p(range.high - range.low);
    std::vector<double> points(count);
    for (int i = 0; i < count; ++i)
        points[i] = range.low + std::expm1(span * i / (count - 1));
    points.back() = range.high;
    return points;
}

} // namespace dynpert
