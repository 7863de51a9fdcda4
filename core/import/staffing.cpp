#include "core/import/staffing.h"

#include "core/model/model.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>

namespace dynpert::importing {
namespace {

/// The least count with a load of at most importedLoad. The slack admits a load of just that.
double enoughServers(const Station& station, const Activity& activity)
{
    const double servers =
        std::max(1.0, std::ceil(station.arrivalRate * station.meanTime / importedLoad - 1e-9));
    if (!(servers <= limits::servers))
        throw Refusal(Message::tr("At this arrival rate “%1” needs more than the limit of 100,000 servers. "
                                  "Lower the rate.")
                          .arg(activity.label()),
                      Severity::Invalid, Field::ArrivalRate);
    return servers;
}

/// The allocation or, without one, the middle of the bounds.
double typicalAllocation(const Terms& terms)
{
    const double low = terms.min.value_or(std::min(1.0, terms.max.value_or(1)));
    return terms.allocation.value_or((low + terms.max.value_or(low)) / 2);
}

void noteRaise(Draft& draft, const Activity& activity, double from, double to)
{
    draft.notes.add(Message::tr("Servers and maxima that cannot keep up with the arrival rate are raised."),
                    activity.label() + " (" + plainNumber(from) + " → " + plainNumber(to) + ')');
}

void staffWithServers(Draft& draft, Activity& activity, const Response& response)
{
    Terms& terms = activity.terms;
    const double enough = enoughServers(response.station(1), activity);
    const double least = response.leastStable(1, limits::servers).value_or(enough);
    if (terms.allocation && response.station(*terms.allocation).isOverloaded()) {
        const double raised = std::clamp(terms.max.value_or(enough), std::min(least, enough), enough);
        noteRaise(draft, activity, *terms.allocation, raised);
        terms.allocation = raised;
    }
    if (terms.max && *terms.max < least) {
        const double raised = ampleAllocation(Mode::Servers, enough);
        noteRaise(draft, activity, *terms.max, raised);
        terms.max = raised;
    }
    if (draft.verbatim)
        return;
    if (!terms.allocation) {
        terms.allocation = std::min(std::max(enough, std::ceil(terms.min.value_or(1))),
                                    std::floor(terms.max.value_or(limits::servers)));
        draft.notes.add(Message::tr("Activities without staffing get the fewest servers that keep their load "
                                    "at 80% or less."));
    }
    terms.min = terms.min.value_or(std::min(least, *terms.allocation));
    terms.max = terms.max.value_or(ampleAllocation(Mode::Servers, std::max(*terms.allocation, *terms.min)));
}

void staffWithSpeed(Draft& draft, Activity& activity, const Response& response)
{
    Terms& terms = activity.terms;
    if (!draft.verbatim) {
        const double x = typicalAllocation(terms);
        terms.allocation = x;
        terms.min = terms.min.value_or(std::min({x, 1.0, terms.max.value_or(1)}));
        terms.max = terms.max.value_or(ampleAllocation(Mode::Speed, std::max(x, *terms.min)));
    }
    const Station station = response.station(terms.allocation.value_or(response.current()));
    if (station.isOverloaded()) {
        activity.servers = enoughServers(station, activity);
        noteRaise(draft, activity, station.servers, activity.servers);
    }
}

} // namespace

double ampleAllocation(Mode mode, double x)
{
    if (mode == Mode::Speed)
        return std::max(1.0, 2 * x);
    // Waiting all but ends some square roots above the load, however large the station.
    return std::min(limits::servers, std::ceil(x) + std::max(2.0, std::ceil(std::sqrt(x))));
}

double suggestArrivalRate(const Project& project)
{
    const Model model(project);
    double rate = unlimited;
    std::vector<double> unstaffed;
    for (std::size_t a = 0; a < model.size(); ++a) {
        const Terms& terms = project.activities[a].terms;
        const Station station = model.response(a).station(typicalAllocation(terms));
        if (!(station.meanTime > 0) || !std::isfinite(station.meanTime))
            continue;
        const bool isStaffed =
            project.mode == Mode::Speed ? station.servers != unlimited : terms.allocation || terms.max;
        if (isStaffed)
            rate =
                std::min(rate, importedLoad * std::max(1.0, std::floor(station.servers)) / station.meanTime);
        if (!isStaffed || (project.mode == Mode::Servers && !terms.allocation))
            unstaffed.push_back(station.meanTime);
    }
    if (!unstaffed.empty()) {
        std::ranges::sort(unstaffed);
        const double typical = unstaffed[unstaffed.size() / 2];
        rate = std::min(rate, toDigits(std::min(2 / typical, 16 / unstaffed.back()), 1, Rounding::Down));
    }
    if (rate == unlimited)
        throw Refusal(Message::tr("None of its activities takes any time."));
    return toDigits(rate, 2, Rounding::Down);
}

void staff(Draft& draft, double arrivalRate)
{
    if (!std::isfinite(arrivalRate) || arrivalRate <= 0)
        throw Refusal(Message::tr("The arrival rate is %1. It must be above 0.").arg(arrivalRate),
                      Severity::Invalid, Field::ArrivalRate);
    Project& project = draft.project;
    project.arrivalRate = arrivalRate;
    for (Activity& activity : project.activities) {
        const Response response(project, activity);
        if (response.isMilestone())
            continue;
        if (project.mode == Mode::Servers)
            staffWithServers(draft, activity, response);
        else
            staffWithSpeed(draft, activity, response);
    }
}

} // namespace dynpert::importing
