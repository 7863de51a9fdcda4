#include "core/model/overload.h"

#include "core/support/rounding.h"

#include <cmath>

namespace dynpert {
namespace {

TeamIndex teamAt(const Project& project, std::size_t holder)
{
    return TeamIndex{holder - project.activities.size()};
}

/// "“Fitters” is overloaded", and for a team what each of its activities adds to the load.
Message overloadedPlace(const Project& project, const Staffing& staffing, std::size_t holder,
                        const Allocation& allocation)
{
    if (holder < project.activities.size())
        return Message::tr("“%1” is overloaded").arg(holderLabel(project, holder));
    constexpr std::size_t mostListed = 12;
    const TeamIndex team = teamAt(project, holder);
    const Station station = staffing.station(team, allocation);
    std::vector<std::pair<double, std::size_t>> loads;
    for (const std::size_t a : staffing.members(team))
        loads.emplace_back(staffing.response(a)->station(allocation[a]).ownDemand().busy / station.servers,
                           a);
    std::ranges::stable_sort(loads, std::greater(), [](const auto& each) { return each.first; });
    const auto percent = [](double load) { return toDigits(100 * load, 3); };
    std::vector<Message> parts;
    for (const auto& [load, a] : loads) {
        if (parts.size() == mostListed) {
            parts.push_back(Message::tr("and %1 more").arg(loads.size() - mostListed));
            break;
        }
        parts.push_back(Message::tr("“%1” %2%").arg(project.activities[a].label()).arg(percent(load)));
    }
    return Message::tr("The team “%1” is overloaded, at %2% (%3)")
        .arg(holderLabel(project, holder))
        .arg(percent(station.load()))
        .arg(std::move(parts));
}

} // namespace

Message serversWord(const Project& project)
{
    return project.units.resource.empty() ? Message::tr("servers") : Message::plain(project.units.resource);
}

double roundedUpForMessage(double x)
{
    constexpr int digits = 4;
    return x == std::floor(x) ? x : toDigits(x, digits, Rounding::Up);
}

std::optional<double> leastNeeded(const AllocationResponse& response)
{
    const std::optional<double> least = response.leastStable(response.bounds().low, limits::servers);
    return least && response.takesResource() ? std::optional(roundedUpForMessage(*least)) : std::nullopt;
}

std::optional<Station> ownQueue(const Project& project, const Staffing& staffing, std::size_t holder,
                                const Allocation& allocation)
{
    const AllocationResponse* response = staffing.response(holder);
    if (!response || response->isMilestone())
        return std::nullopt;
    if (holder >= project.activities.size())
        return staffing.station(teamAt(project, holder), allocation);
    return project.activities[holder].hasOwnServers() ? std::optional(response->station(allocation[holder]))
                                                      : std::nullopt;
}

Problem overloadProblem(const Project& project, const Staffing& staffing, std::size_t holder,
                        const Allocation& allocation)
{
    const AllocationResponse& response = *staffing.response(holder);
    const Station station = *ownQueue(project, staffing, holder, allocation);
    const std::string& id = holderId(project, holder);
    const Message place = overloadedPlace(project, staffing, holder, allocation);
    Problem problem{Severity::NoAnswer, {}, Field::Amount, id};
    if (const std::optional<double> least = leastNeeded(response)) {
        Message need = Message::tr("it needs at least %1 %4 at an arrival rate of %2.");
        if (project.mode == Mode::Speed)
            need = Message::tr("it needs an allocation of at least %1 at an arrival rate of %2.");
        else if (response.marginBindsAt(*least))
            need = Message::tr(
                "it needs at least %1 %4 to keep the stability margin ε = %3 at an arrival rate of %2.");
        problem.message = need.arg(*least)
                              .arg(project.arrivalRate)
                              .arg(stabilityMargin(project))
                              .arg({serversWord(project)})
                              .at(place);
        problem.mend = mendHolder(Message::tr("Allocate %1").arg(*least), id, [x = *least](auto& mended) {
            mended.terms.allocation = x;
            if (mended.terms.max)
                mended.terms.max = std::max(*mended.terms.max, x);
        });
        return problem;
    }
    // No allocation helps, so only more fixed servers or a shorter time can.
    const double servers =
        std::floor((station.arrivalRate + stabilityMargin(project)) * station.meanTime) + 1;
    problem.message = Message::tr("it needs %1 %3, or a shorter mean time, at an arrival rate of %2.")
                          .arg(servers)
                          .arg(project.arrivalRate)
                          .arg({serversWord(project)})
                          .at(place);
    if (project.mode == Mode::Speed && servers <= limits::servers) {
        problem.field = Field::Servers;
        problem.mend = mendHolder(Message::tr("Use %1 %2").arg(servers).arg({serversWord(project)}), id,
                                  [servers](auto& mended) { mended.servers = servers; });
    }
    return problem;
}

} // namespace dynpert
