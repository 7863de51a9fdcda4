#include "core/import/staffing.h"

#include "core/model/model.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>

namespace dynpert::importing {
namespace {

/// The servers that `station` keeps at work, on average.
double busyServers(const Station& station)
{
    return station.arrivalRate * station.meanTime;
}

/// The fewest servers that keep the load at importedLoad or below.
double enoughServers(const Station& station, const std::string& label)
{
    // A load of exactly importedLoad is allowed, even if the division rounds up.
    constexpr double divisionTolerance = 1e-9;
    const double servers = std::max(1.0, std::ceil(busyServers(station) / importedLoad - divisionTolerance));
    if (!(servers <= limits::servers))
        throw Refusal(Message::tr("At this arrival rate “%1” needs more than the limit of 100,000 servers. "
                                  "Lower the rate.")
                          .arg(label),
                      Severity::Invalid, Field::ArrivalRate);
    return servers;
}

void noteRaise(ProjectDraft& draft, const std::string& label, double from, double to)
{
    draft.notes.add(Message::tr("Servers and maxima that cannot keep up with the arrival rate are raised."),
                    label + " (" + plainNumber(from) + " → " + plainNumber(to) + ')');
}

/// `holder` is an activity or a team.
template <typename Holder>
void staffWithServers(ProjectDraft& draft, Holder& holder, const AllocationResponse& response)
{
    auto& terms = holder.terms;
    const double enough = enoughServers(response.station(1), holder.label());
    const double least = response.leastStable(1, limits::servers).value_or(enough);
    if (terms.allocation && response.station(*terms.allocation).isOverloaded()) {
        const double raised = std::clamp(terms.max.value_or(enough), std::min(least, enough), enough);
        noteRaise(draft, holder.label(), *terms.allocation, raised);
        terms.allocation = raised;
    }
    if (terms.max && *terms.max < least) {
        const double raised = ampleAllocation(Mode::Servers, enough);
        noteRaise(draft, holder.label(), *terms.max, raised);
        terms.max = raised;
    }
    if (draft.isWrittenByDynPert)
        return;
    if (!terms.allocation) {
        terms.allocation = std::min(std::max(enough, std::ceil(terms.min.value_or(1))),
                                    std::floor(terms.max.value_or(limits::servers)));
        draft.notes.add(Message::tr("Activities and teams without staffing get the fewest servers that keep "
                                    "their load at 80% or less."));
    }
    terms.min = terms.min.value_or(std::min(least, *terms.allocation));
    terms.max = terms.max.value_or(ampleAllocation(Mode::Servers, std::max(*terms.allocation, *terms.min)));
}

void fillSpeedTerms(Terms& terms)
{
    const double x = typicalAllocation(terms);
    terms.allocation = x;
    terms.min = terms.min.value_or(std::min({x, 1.0, terms.max.value_or(1)}));
    terms.max = terms.max.value_or(ampleAllocation(Mode::Speed, std::max(x, *terms.min)));
}

void staffWithSpeed(ProjectDraft& draft, const Model& unfilled)
{
    Project& project = draft.project;
    for (std::size_t a = 0; a < unfilled.size() && !draft.isWrittenByDynPert; ++a) {
        if (unfilled.response(a).takesResource())
            fillSpeedTerms(project.activities[a].terms);
    }
    const auto raiseIfOverloaded = [&](auto& holder, const Station& station) {
        if (!station.isOverloaded())
            return;
        holder.servers = enoughServers(station, holder.label());
        noteRaise(draft, holder.label(), station.servers, holder.servers);
    };
    const Model model(project);
    const Allocation& x = model.currentAllocation();
    for (std::size_t a = 0; a < model.size(); ++a) {
        if (project.activities[a].hasOwnServers())
            raiseIfOverloaded(project.activities[a], model.response(a).station(x[a]));
    }
    for (const TeamIndex team : model.staffing().teams())
        raiseIfOverloaded(project.teams[static_cast<std::size_t>(team)], model.staffing().station(team, x));
}

/// The highest arrival rate at which the load stays within importedLoad. `station` is given at a rate of 1.
double highestRate(const Station& station)
{
    return importedLoad * std::max(1.0, std::floor(station.servers)) / busyServers(station);
}

bool hasWork(const Station& station)
{
    return busyServers(station) > 0 && std::isfinite(busyServers(station));
}

} // namespace

double ampleAllocation(Mode mode, double x)
{
    if (mode == Mode::Speed)
        return std::max(1.0, 2 * x);
    // The square-root staffing rule: the spare servers that make waits rare grow as the square root of the
    // size.
    constexpr double fewestSpare = 2;
    return std::min(limits::servers, std::ceil(x) + std::max(fewestSpare, std::ceil(std::sqrt(x))));
}

double suggestArrivalRate(Project project)
{
    project.arrivalRate = 1;
    const Model model(std::move(project));
    const std::vector<Activity>& activities = model.project().activities;
    const bool isSpeed = model.project().mode == Mode::Speed;
    Allocation typical;
    for (const Activity& activity : activities)
        typical.push_back(typicalAllocation(activity.terms));
    for (const Team& team : model.project().teams)
        typical.push_back(team.terms.allocation.value_or(team.terms.max.value_or(1)));

    double rate = unlimited;
    std::vector<double> unstaffed; // the servers that each such station keeps busy at a rate of 1
    for (std::size_t a = 0; a < activities.size(); ++a) {
        const Terms& terms = activities[a].terms;
        const Station station = model.response(a).station(typical[a]);
        if (!hasWork(station) || !activities[a].team.empty())
            continue;
        const bool isStaffed = station.servers != unlimited && (isSpeed || terms.allocation || terms.max);
        if (isStaffed)
            rate = std::min(rate, highestRate(station));
        if (!isStaffed || (!isSpeed && !terms.allocation))
            unstaffed.push_back(busyServers(station));
    }
    for (const TeamIndex team : model.staffing().teams()) {
        const Station station = model.staffing().station(team, typical);
        if (hasWork(station) && station.servers == unlimited)
            unstaffed.push_back(busyServers(station));
        else if (hasWork(station))
            rate = std::min(rate, highestRate(station));
    }
    if (!unstaffed.empty()) {
        // At importedLoad, these many busy servers need 3 and 20 servers.
        constexpr double busyAtMedian = 2;
        constexpr double busyAtLongest = 16;
        std::ranges::sort(unstaffed);
        const double medianWork = unstaffed[unstaffed.size() / 2];
        const double unstaffedRate = std::min(busyAtMedian / medianWork, busyAtLongest / unstaffed.back());
        rate = std::min(rate, toDigits(unstaffedRate, 1, Rounding::Down));
    }
    if (rate == unlimited)
        throw Refusal(Message::tr("None of its activities takes any time."));
    return toDigits(rate, 2, Rounding::Down);
}

void fillStaffing(ProjectDraft& draft, double arrivalRate)
{
    if (!std::isfinite(arrivalRate) || arrivalRate <= 0)
        throw Refusal(Message::tr("The arrival rate is %1. It must be above 0.").arg(arrivalRate),
                      Severity::Invalid, Field::ArrivalRate);
    Project& project = draft.project;
    project.arrivalRate = arrivalRate;
    const Model model(project);
    if (project.mode == Mode::Speed) {
        staffWithSpeed(draft, model);
        return;
    }
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        if (const AllocationResponse& response = model.response(holder); response.takesResource())
            visitHolder(project, holder, [&](auto& each) { staffWithServers(draft, each, response); });
    }
}

} // namespace dynpert::importing
