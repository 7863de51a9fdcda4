#include "core/model/diagnosis.h"

#include "core/model/overload.h"
#include "core/model/validation.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace dynpert {
namespace {

Problem outOfBounds(const std::string& id, const std::string& label, double x, Range bounds,
                    const AllocationResponse& response)
{
    const bool isBelow = x < bounds.low;
    const double bound = isBelow ? bounds.low : bounds.high;
    const Message message = isBelow ? Message::tr("“%1” has an allocation of %2, below its minimum of %3.")
                                    : Message::tr("“%1” has an allocation of %2, above its maximum of %3.");
    Problem problem{Severity::Warning, message.arg(label).arg(x).arg(bound), Field::Amount, id};
    if (response.isStable(bound))
        problem.mend = mendHolder(Message::tr("Allocate %1").arg(bound), id,
                                  [bound](auto& mended) { mended.terms.allocation = bound; });
    return problem;
}

Mend raiseBudget(double budget)
{
    return {Message::tr("Raise the budget to %1").arg(budget),
            [budget](Project& project) { project.budget = std::max(budget, project.budget.value_or(0)); }};
}

Problem nothingAllowed(const Model& model, std::size_t holder)
{
    const Project& project = model.project();
    const std::string& id = holderId(project, holder);
    const std::string& label = holderLabel(project, holder);
    const AllocationResponse& response = model.response(holder);
    const Range bounds = response.bounds();
    if (const std::optional<double> stable = response.leastStable(bounds.low, bounds.high)) {
        return {
            Severity::NoAnswer,
            Message::tr("The load of “%1” is at most %2, below the least load of %3 that the optimiser must "
                        "keep. Lower the least load.")
                .arg(label)
                .arg(response.station(*stable).load())
                .arg(loadFloor(project)),
            Field::MinUtilization, id,
            Mend{Message::tr("Set the least load to 0"), [](Project& mended) { mended.minUtilization = 0; }}};
    }
    if (const std::optional<double> least = leastNeeded(response)) {
        const Message need =
            response.station(bounds.high).isOverloaded()
                ? Message::tr(
                      "“%1” needs at least %2 to be stable, but its maximum is %3. Raise the maximum.")
                : Message::tr("“%1” needs at least %2 to keep the stability margin ε = %4, but its maximum "
                              "is %3. Raise the maximum, or lower ε.");
        return {Severity::NoAnswer,
                need.arg(label).arg(*least).arg(bounds.high).arg(stabilityMargin(project)), Field::Max, id,
                mendHolder(Message::tr("Raise the maximum to %1").arg(*least), id,
                           [least](auto& mended) { mended.terms.max = least; })};
    }
    return {
        Severity::NoAnswer,
        Message::tr("No allocation lets “%1” keep the stability margin ε = %2. Shorten its mean time, add "
                    "servers, or lower ε.")
            .arg(label)
            .arg(stabilityMargin(project)),
        Field::MeanTime, id};
}

/// Whether `value` drops anywhere along `points`.
template <typename Function>
bool fallsAnywhere(const std::vector<double>& points, const Function& value)
{
    double before = -unlimited;
    for (const double x : points) {
        const double here = value(x);
        if (here < before - lastBitsTolerance * std::abs(before))
            return true;
        before = here;
    }
    return false;
}

/// Adds to the `problems` of an invalid project the overloads of those activities that are valid themselves.
void addOverloads(const Project& project, Problems& problems)
{
    const auto spoilsEveryLoad = [](const Problem& problem) {
        return problem.field == Field::ArrivalRate || problem.field == Field::Epsilon;
    };
    if (exceedsLimits(project) || std::ranges::any_of(problems, spoilsEveryLoad))
        return;
    const Staffing staffing(project);
    for (std::size_t holder = 0; holder < holderCount(project); ++holder) {
        const std::optional<Station> queue = ownQueue(project, staffing, holder, staffing.current());
        if (queue && queue->isOverloaded())
            problems.push_back(overloadProblem(project, staffing, holder, staffing.current()));
    }
}

/// Adds the teams that are unstable even at the `highest` allocation. In speed mode that depends on all their
/// activities together, so the check of each holder alone does not find them.
void addSlowTeams(const Model& model, const Allocation& highest, Problems& problems)
{
    const Staffing& staffing = model.staffing();
    for (const TeamIndex team : staffing.teams()) {
        if (!keepsMargin(staffing.station(team, highest), stabilityMargin(model.project()))) {
            problems.push_back(overloadProblem(model.project(), staffing, staffing.holderOf(team), highest));
            problems.back().message =
                problems.back().message.at(Message::tr("Even with every x at its maximum"));
        }
    }
}

/// Warns of a holder's entries that have no effect in the project as it stands.
void addUnusedEntries(const Model& model, std::size_t holder, Problems& problems)
{
    const Project& project = model.project();
    const auto warn = [&](Field field, const Message& message) {
        problems.push_back(
            {Severity::Warning, message.arg(holderLabel(project, holder)), field, holderId(project, holder)});
    };
    const auto warnOfServerCount = [&] {
        warn(Field::Amount, Message::tr("“%1” has a server count for the speed mode, which is not used: here "
                                        "the allocation is the number of servers."));
    };
    if (holder >= model.size()) {
        const TeamIndex team{holder - model.size()};
        if (model.staffing().members(team).empty())
            warn(Field::Team, Message::tr("The team “%1” has no activities, but its cost still counts."));
        if (const Team& entered = project.teams[holder - model.size()];
            project.mode == Mode::Servers && entered.servers != 1 && !entered.terms.allocation)
            warnOfServerCount();
        return;
    }
    const Activity& activity = project.activities[holder];
    if (project.mode == Mode::Speed)
        return;
    if (!activity.hasOwnServers() && activity.terms.allocation.value_or(0) > 0)
        warn(Field::Team, Message::tr("“%1” has no servers of its own, so its allocation is not used."));
    if (activity.hasOwnServers() && !activity.otherMode && activity.servers != 1)
        warnOfServerCount();
}

} // namespace

bool exceedsBudget(const Project& project, double total)
{
    return project.budget && total > *project.budget * (1 + writtenDigitsTolerance);
}

Problems allocationProblems(const Model& model, const Allocation& allocation)
{
    const Project& project = model.project();
    Problems problems;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        const std::string& id = holderId(project, holder);
        const std::string& label = holderLabel(project, holder);
        const AllocationResponse& response = model.response(holder);
        const double x = allocation[holder];
        const auto warn = [&](const Message& message) {
            problems.push_back({Severity::Warning, message, Field::Amount, id});
        };
        if (const std::optional<Station> queue = ownQueue(project, model.staffing(), holder, allocation)) {
            if (queue->isOverloaded())
                problems.push_back(overloadProblem(project, model.staffing(), holder, allocation));
            else if (!keepsMargin(*queue, stabilityMargin(project)))
                warn(Message::tr(
                         "“%1” has a spare rate of %2, less than the margin ε = %3 that the optimiser keeps.")
                         .arg(label)
                         .arg(queue->spareRate())
                         .arg(stabilityMargin(project)));
            else if (queue->load() > 0 && response.takesResource() &&
                     queue->load() < loadFloor(project) - writtenDigitsTolerance)
                warn(
                    Message::tr("“%1” has a load of %2, below the least load of %3 that the optimiser keeps.")
                        .arg(label)
                        .arg(queue->load())
                        .arg(loadFloor(project)));
        }
        if (const Range bounds = response.bounds();
            response.takesResource() && (x < bounds.low || x > bounds.high))
            problems.push_back(outOfBounds(id, label, x, bounds, response));
    }
    if (const double total = totalOf(allocation); exceedsBudget(project, total))
        problems.push_back({Severity::Warning,
                            Message::tr("The allocation uses %1, more than the budget of %2.")
                                .arg(total)
                                .arg(*project.budget),
                            Field::Budget,
                            {},
                            raiseBudget(roundedUpForMessage(total))});
    return problems;
}

Problems feasibilityProblems(const Model& model)
{
    Problems problems;
    Allocation lowest;
    Allocation highest;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        if (const std::optional<Range> allowed = model.response(holder).allowed()) {
            lowest.push_back(allowed->low);
            highest.push_back(allowed->high);
        } else {
            problems.push_back(nothingAllowed(model, holder));
        }
    }
    if (problems.empty())
        addSlowTeams(model, highest, problems);
    const double least = totalOf(lowest);
    if (problems.empty() && exceedsBudget(model.project(), least)) {
        problems.push_back(
            {Severity::NoAnswer,
             Message::tr("The budget of %1 is too small: the stations need at least %2 to be stable and "
                         "within their bounds.")
                 .arg(*model.project().budget)
                 .arg(roundedUpForMessage(least)),
             Field::Budget,
             {},
             raiseBudget(roundedUpForMessage(least))});
        for (Problem& cause : marginWarnings(model, lowest)) {
            cause.severity = Severity::NoAnswer;
            problems.push_back(std::move(cause));
        }
    }
    return problems;
}

Problems marginWarnings(const Model& model, const Allocation& allocation)
{
    Problems warnings;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        if (model.response(holder).marginBindsAt(allocation[holder]))
            warnings.push_back({Severity::Warning,
                                Message::tr("“%1” could keep up with less than %2, but the stability margin "
                                            "ε = %3 rules that out. Lower ε to allow it.")
                                    .arg(holderLabel(model.project(), holder))
                                    .arg(allocation[holder])
                                    .arg(stabilityMargin(model.project())),
                                Field::Epsilon});
    }
    return warnings;
}

Problems plausibilityWarnings(const Model& model)
{
    // Enough to see a formula's trend, and few enough to check every formula after each edit.
    constexpr int checkedPoints = 17;
    const Project& project = model.project();
    Problems problems;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        const AllocationResponse& response = model.response(holder);
        const auto warn = [&](Field field, const Message& message) {
            problems.push_back({Severity::Warning, message.arg(holderLabel(project, holder)), field,
                                holderId(project, holder)});
        };
        Range range = response.bounds();
        range.high = std::clamp(project.budget.value_or(unlimited), range.low, range.high);
        std::vector<double> points = logSpacedPoints(range, checkedPoints);
        if (project.mode == Mode::Servers)
            std::ranges::transform(points, points.begin(), [](double x) { return std::round(x); });
        if (std::ranges::any_of(points, [&](double x) { return std::isnan(response.cost(x)); }))
            warn(Field::Cost,
                 Message::tr("The cost of “%1” has no value in part of its bounds. Check the formula."));
        if (fallsAnywhere(points, [&](double x) { return response.cost(x); }))
            warn(Field::Cost, Message::tr("The cost of “%1” falls as x grows. Check the formula."));
        if (fallsAnywhere(points, [&](double x) { return -response.station(x).meanTime; }))
            warn(Field::MeanTime, Message::tr("The mean time of “%1” rises as x grows. Check the formula."));
        // Without a maximum the range is so wide that exp(-x) underflows to 0, which is no fault of the
        // formula.
        const double last = response.station(range.high).meanTime;
        if (response.timeUsesX() && !(last > 0 || (last == 0 && !project.activities[holder].terms.max)))
            warn(Field::Max,
                 Message::tr("The mean time of “%1” reaches 0 within its bounds. Lower the maximum."));
        addUnusedEntries(model, holder, problems);
    }
    if (project.goals[Objective::Change] && !project.baseline)
        problems.push_back({Severity::Warning,
                            Message::tr("The change goal is not pursued, because no baseline is pinned."),
                            Field::Goal,
                            {},
                            Mend{Message::tr("Remove the goal"),
                                 [](Project& mended) { mended.goals[Objective::Change].reset(); }}});
    return problems;
}

Problems findProblems(const Project& project)
{
    Problems problems;
    try {
        const Model model(project);
        for (const Problems& more : {allocationProblems(model, model.currentAllocation()),
                                     feasibilityProblems(model), plausibilityWarnings(model)})
            problems.insert(problems.end(), more.begin(), more.end());
    } catch (const Refusal& refusal) {
        problems = refusal.problems();
        addOverloads(project, problems);
    }
    std::ranges::stable_sort(problems, std::greater(), &Problem::severity);
    return problems;
}

} // namespace dynpert
