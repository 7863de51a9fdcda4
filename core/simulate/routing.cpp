#include "core/simulate/routing.h"

#include "core/model/kinds.h"
#include "core/network/precedence.h"
#include "core/support/random.h"

namespace dynpert {
namespace {

void addQueues(const Model& model, Routing& routing)
{
    const Staffing& staffing = model.staffing();
    const Stations stations = model.stations(model.currentAllocation());
    const auto addQueue = [&](const std::vector<std::size_t>& activities) {
        if (activities.empty() || stations[activities.front()].servers == unlimited)
            return;
        for (const std::size_t activity : activities)
            routing.queueOf[activity] = static_cast<int>(routing.queues.size());
        routing.queues.push_back(activities);
    };
    routing.queueOf.assign(model.size(), Routing::noQueue);
    for (const TeamIndex team : staffing.teams()) {
        routing.teams.push_back(staffing.members(team));
        addQueue(staffing.members(team));
    }
    for (std::size_t a = 0; a < model.size(); ++a) {
        if (!staffing.teamOf(a) && !stations[a].isMilestone())
            addQueue({a});
    }
}

/// The sweep needs Poisson arrivals of one kind and no cap. Every project must do each activity once, and
/// each activity must have its own servers, which serve first come.
bool suitsSweep(const Routing& routing)
{
    const auto isAlwaysNeeded = [](const Routing::KindWork& work) { return work.chance == 1; };
    return !routing.hasKinds && routing.arrivalCv == 1 && routing.rule == Rule::FirstCome &&
           routing.cap == unlimited && routing.loops.all().empty() &&
           std::ranges::all_of(routing.work.front(), isAlwaysNeeded) &&
           std::ranges::all_of(routing.queues, [](const auto& activities) { return activities.size() == 1; });
}

double effortOfEvents(const Routing& routing)
{
    constexpr double sweptVisitsPerEvent = 8; // about the ratio of their computing times
    double events = 2;                        // the arrival and the end
    for (std::size_t kind = 0; kind < routing.kinds.size(); ++kind) {
        for (const Routing::KindWork& work : routing.work[kind])
            events += routing.kinds[kind].share * std::max(1.0, work.visits);
    }
    return sweptVisitsPerEvent * events;
}

} // namespace

Routing::Routing(const Model& model)
    : arrivalRate(model.project().arrivalRate), arrivalCv(model.project().arrivalCv),
      rule(model.project().rule), cap(model.project().cap.value_or(unlimited)),
      kinds(kindsInUse(model.project())), hasKinds(!model.project().kinds.empty()),
      loops(model.staffing().loops()), work(kinds.size())
{
    const Precedence precedence(model.predecessors());
    order = precedence.order();
    predecessors = precedence.direct();
    const AdjacencyLists successors = reversed(predecessors);
    std::ranges::copy_if(order, std::back_inserter(last),
                         [&](int activity) { return successors[activity].empty(); });
    for (std::size_t a = 0; a < model.size(); ++a) {
        const Activity& activity = model.project().activities[a];
        streams.push_back(streamName(activity.id));
        isWait.push_back(activity.isWait);
        for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
            const KindEntries entries = entriesFor(activity, kinds[kind].id);
            work[kind].push_back({entries.cv, entries.chance, model.response(a).visits(kind)});
        }
    }
    addQueues(model, *this);
    needsEvents = !suitsSweep(*this);
    effortPerProject = needsEvents ? effortOfEvents(*this) : static_cast<double>(size());
}

Shop::Shop(const Model& model, const Allocation& allocation)
    : stations(model.stations(allocation)), meanTimes(std::max<std::size_t>(1, model.project().kinds.size()))
{
    for (std::size_t kind = 0; kind < meanTimes.size(); ++kind) {
        for (std::size_t a = 0; a < model.size(); ++a)
            meanTimes[kind].push_back(meanTimes.size() == 1
                                          ? stations[a].meanTime
                                          : model.response(a).meanTime(kind, allocation[a]));
    }
}

std::size_t serverHolderOf(const Staffing& staffing, std::size_t activity)
{
    const std::optional<TeamIndex> team = staffing.teamOf(activity);
    return team ? staffing.holderOf(*team) : activity;
}

Refusal tooManyToSimulate(std::size_t projects, std::size_t activities)
{
    return Refusal(Message::tr("More than %1 projects are under way at once, which is too many to simulate "
                               "with %2 activities.")
                       .arg(projects)
                       .arg(activities),
                   Severity::NoAnswer);
}

} // namespace dynpert
