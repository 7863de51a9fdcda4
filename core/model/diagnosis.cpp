#include "core/model/diagnosis.h"

#include "core/model/validation.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace dynpert {
namespace {

/// Rounded up to four digits, so that the figure shown is itself enough.
double roundedUp(double x)
{
    return x == std::floor(x) ? x : toDigits(x, 4, Rounding::Up);
}

std::optional<double> leastNeeded(const Response& response)
{
    const std::optional<double> least = response.leastStable(response.bounds().low, limits::servers);
    return least ? std::optional(roundedUp(*least)) : std::nullopt;
}

Problem overload(const Project& project, const Activity& activity, const Response& response,
                 const Station& station)
{
    const Message place = Message::tr("“%1” is overloaded").arg(activity.label());
    Problem problem{Severity::NoAnswer, {}, Field::Amount, activity.id};
    if (const std::optional<double> least = leastNeeded(response)) {
        const Message need =
            project.mode == Mode::Servers
                ? Message::tr("it needs at least %1 servers at an arrival rate of %2.")
                : Message::tr("it needs an allocation of at least %1 at an arrival rate of %2.");
        const bool isForMargin = project.mode == Mode::Servers && response.marginBindsAt(*least);
        problem.message = (isForMargin ? Message::tr("it needs at least %1 servers to keep the stability "
                                                     "margin ε = %3 at an arrival rate of %2.")
                                       : need)
                              .arg(*least)
                              .arg(project.arrivalRate)
                              .arg(stabilityMargin(project))
                              .at(place);
        problem.mend =
            mendActivity(Message::tr("Allocate %1").arg(*least), activity.id, [x = *least](Activity& mended) {
                mended.terms.allocation = x;
                if (mended.terms.max)
                    mended.terms.max = std::max(*mended.terms.max, x);
            });
        return problem;
    }
    const double servers =
        std::floor((project.arrivalRate + stabilityMargin(project)) * station.meanTime) + 1;
    problem.message = Message::tr("it needs %1 servers, or a shorter mean time, at an arrival rate of %2.")
                          .arg(servers)
                          .arg(project.arrivalRate)
                          .at(place);
    if (project.mode == Mode::Speed && servers <= limits::servers) {
        problem.field = Field::Servers;
        problem.mend = mendActivity(Message::tr("Use %1 servers").arg(servers), activity.id,
                                    [servers](Activity& mended) { mended.servers = servers; });
    }
    return problem;
}

Problem outOfBounds(const Activity& activity, double x, Range bounds, const Response& response)
{
    const bool isBelow = x < bounds.low;
    const double bound = isBelow ? bounds.low : bounds.high;
    const Message message = isBelow ? Message::tr("“%1” has an allocation of %2, below its minimum of %3.")
                                    : Message::tr("“%1” has an allocation of %2, above its maximum of %3.");
    Problem problem{Severity::Warning, message.arg(activity.label()).arg(x).arg(bound), Field::Amount,
                    activity.id};
    if (response.isStable(bound))
        problem.mend = mendActivity(Message::tr("Allocate %1").arg(bound), activity.id,
                                    [bound](Activity& mended) { mended.terms.allocation = bound; });
    return problem;
}

Mend raiseBudget(double budget)
{
    return {Message::tr("Raise the budget to %1").arg(budget),
            [budget](Project& project) { project.budget = std::max(budget, project.budget.value_or(0)); }};
}

Problem nothingAllowed(const Model& model, std::size_t a)
{
    const Project& project = model.project();
    const Activity& activity = project.activities[a];
    const Response& response = model.response(a);
    const Range bounds = response.bounds();
    if (const std::optional<double> stable = response.leastStable(bounds.low, bounds.high)) {
        return {
            Severity::NoAnswer,
            Message::tr("The load of “%1” is at most %2, below the least load of %3 that the optimiser must "
                        "keep. Lower the least load.")
                .arg(activity.label())
                .arg(response.station(*stable).load())
                .arg(loadFloor(project)),
            Field::MinUtilization, activity.id,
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
                need.arg(activity.label()).arg(*least).arg(bounds.high).arg(stabilityMargin(project)),
                Field::Max, activity.id,
                mendActivity(Message::tr("Raise the maximum to %1").arg(*least), activity.id,
                             [least](Activity& mended) { mended.terms.max = least; })};
    }
    return {
        Severity::NoAnswer,
        Message::tr("No allocation lets “%1” keep the stability margin ε = %2. Shorten its mean time, add "
                    "servers, or lower ε.")
            .arg(activity.label())
            .arg(stabilityMargin(project)),
        Field::MeanTime, activity.id};
}

/// Whether `value` drops anywhere along `points`.
template <typename Function>
bool falls(const std::vector<double>& points, const Function& value)
{
    double last = -unlimited;
    return std::ranges::any_of(points, [&](double x) {
        const double before = std::exchange(last, value(x));
        return last < before - 1e-12 * std::abs(before);
    });
}

/// Adds to the `problems` of an invalid project the overloads of those activities that are valid themselves.
void addOverloads(const Project& project, Problems& problems)
{
    const auto spoilsEveryLoad = [](const Problem& problem) {
        return problem.field == Field::ArrivalRate || problem.field == Field::Epsilon;
    };
    if (project.activities.size() > limits::activities || std::ranges::any_of(problems, spoilsEveryLoad))
        return;
    for (const Activity& activity : project.activities) {
        Problems known;
        const std::optional<Response> response = checkActivity(project, activity, known);
        if (!response || response->isMilestone())
            continue;
        if (const Station station = response->station(response->current()); station.isOverloaded())
            problems.push_back(overload(project, activity, *response, station));
    }
}

} // namespace

bool exceedsBudget(const Project& project, double total)
{
    return project.budget && total > *project.budget * (1 + 1e-9);
}

Problems allocationProblems(const Model& model, const Allocation& allocation)
{
    const Project& project = model.project();
    Problems problems;
    for (std::size_t a = 0; a < model.size(); ++a) {
        const Activity& activity = project.activities[a];
        const Response& response = model.response(a);
        const double x = allocation[a];
        const Station station = response.station(x);
        const auto warn = [&](const Message& message) {
            problems.push_back({Severity::Warning, message, Field::Amount, activity.id});
        };
        if (response.isMilestone())
            continue;
        if (station.isOverloaded())
            problems.push_back(overload(project, activity, response, station));
        else if (!response.isStable(x))
            warn(Message::tr(
                     "“%1” has a spare rate of %2, less than the margin ε = %3 that the optimiser keeps.")
                     .arg(activity.label())
                     .arg(station.spareRate())
                     .arg(stabilityMargin(project)));
        else if (station.servers != unlimited && station.load() < loadFloor(project) - 1e-9)
            warn(Message::tr("“%1” has a load of %2, below the least load of %3 that the optimiser keeps.")
                     .arg(activity.label())
                     .arg(station.load())
                     .arg(loadFloor(project)));
        if (const Range bounds = response.bounds(); x < bounds.low || x > bounds.high)
            problems.push_back(outOfBounds(activity, x, bounds, response));
    }
    if (const double total = totalOf(allocation); exceedsBudget(project, total))
        problems.push_back({Severity::Warning,
                            Message::tr("The allocation uses %1, more than the budget of %2.")
                                .arg(total)
                                .arg(*project.budget),
                            Field::Budget,
                            {},
                            raiseBudget(roundedUp(total))});
    return problems;
}

Problems feasibilityProblems(const Model& model)
{
    Problems problems;
    Allocation lowest;
    for (std::size_t a = 0; a < model.size(); ++a) {
        if (const std::optional<Range> allowed = model.response(a).allowed())
            lowest.push_back(allowed->low);
        else
            problems.push_back(nothingAllowed(model, a));
    }
    const double least = totalOf(lowest);
    if (problems.empty() && exceedsBudget(model.project(), least)) {
        problems.push_back(
            {Severity::NoAnswer,
             Message::tr("The budget of %1 is too small: the stations need at least %2 to be stable and "
                         "within their bounds.")
                 .arg(*model.project().budget)
                 .arg(roundedUp(least)),
             Field::Budget,
             {},
             raiseBudget(roundedUp(least))});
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
    for (std::size_t a = 0; a < model.size(); ++a) {
        const Activity& activity = model.project().activities[a];
        if (model.response(a).marginBindsAt(allocation[a]))
            warnings.push_back({Severity::Warning,
                                Message::tr("“%1” could keep up with less than %2, but the stability margin "
                                            "ε = %3 rules that out. Lower ε to allow it.")
                                    .arg(activity.label())
                                    .arg(allocation[a])
                                    .arg(stabilityMargin(model.project())),
                                Field::Epsilon});
    }
    return warnings;
}

Problems doubts(const Model& model)
{
    const Project& project = model.project();
    Problems problems;
    for (std::size_t a = 0; a < model.size(); ++a) {
        const Activity& activity = project.activities[a];
        const Response& response = model.response(a);
        const auto warn = [&](Field field, const Message& message) {
            problems.push_back({Severity::Warning, message.arg(activity.label()), field, activity.id});
        };
        Range range = response.bounds();
        range.high = std::clamp(project.budget.value_or(unlimited), range.low, range.high);
        std::vector<double> points = probePoints(range, 17);
        if (project.mode == Mode::Servers)
            std::ranges::transform(points, points.begin(), [](double x) { return std::round(x); });
        if (std::ranges::any_of(points, [&](double x) { return std::isnan(response.cost(x)); }))
            warn(Field::Cost,
                 Message::tr("The cost of “%1” has no value in part of its bounds. Check the formula."));
        if (falls(points, [&](double x) { return response.cost(x); }))
            warn(Field::Cost, Message::tr("The cost of “%1” falls as x grows. Check the formula."));
        if (falls(points, [&](double x) { return -response.station(x).meanTime; }))
            warn(Field::MeanTime, Message::tr("The mean time of “%1” rises as x grows. Check the formula."));
        // With no maximum, exp(-x) is 0 at the far end only by underflow.
        const double last = response.station(range.high).meanTime;
        if (response.timeUsesX() && !(last > 0 || (last == 0 && !activity.terms.max)))
            warn(Field::Max,
                 Message::tr("The mean time of “%1” reaches 0 within its bounds. Lower the maximum."));
        if (project.mode == Mode::Servers && !activity.otherMode && activity.servers != 1)
            warn(Field::Amount,
                 Message::tr("“%1” has a server count for the speed mode, which is not used: here "
                             "the allocation is the number of servers."));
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
                                     feasibilityProblems(model), doubts(model)})
            problems.insert(problems.end(), more.begin(), more.end());
    } catch (const Refusal& refusal) {
        problems = refusal.problems();
        addOverloads(project, problems);
    }
    std::ranges::stable_sort(problems, std::greater(), &Problem::severity);
    return problems;
}

} // namespace dynpert
