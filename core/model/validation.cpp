#include "core/model/validation.h"

#include "core/support/spelling.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace dynpert {
namespace {

bool isPositive(double value)
{
    return std::isfinite(value) && value > 0;
}

bool isAmount(double value)
{
    return std::isfinite(value) && value >= 0;
}

bool isServerCount(double value)
{
    return value >= 1 && value <= limits::servers && value == std::floor(value);
}

void checkSettings(const Project& project, Problems& problems)
{
    const auto require = [&](bool holds, Field field, const Message& message) {
        if (!holds)
            problems.push_back({Severity::Invalid, message, field});
    };
    require(isPositive(project.arrivalRate), Field::ArrivalRate,
            Message::tr("The arrival rate is %1. It must be above 0.").arg(project.arrivalRate));
    require(isPositive(project.deadline), Field::Deadline,
            Message::tr("The deadline is %1. It must be above 0.").arg(project.deadline));
    require(isAmount(project.budget.value_or(0)), Field::Budget,
            Message::tr("The budget must be 0 or more."));
    require(isAmount(project.epsilon.value_or(0)), Field::Epsilon,
            Message::tr("The stability margin ε must be 0 or more."));
    require(isAmount(loadFloor(project)) && loadFloor(project) < 1, Field::MinUtilization,
            Message::tr("The least load is %1. It must be a share from 0 to below 1, such as 0.3.")
                .arg(loadFloor(project)));
    for (const std::optional<Goal>& goal : project.goals.values) {
        require(!goal || (std::isfinite(goal->target) && isAmount(goal->weight)), Field::Goal,
                Message::tr("A goal must be a number, and its weight 0 or more."));
    }
    const double onTime = project.goals[Objective::OnTime].value_or(Goal()).target;
    require(onTime >= 0 && onTime <= 1, Field::Goal,
            Message::tr("The on-time goal is %1. It must be a probability from 0 to 1, such as 0.9.")
                .arg(onTime));
}

Problem unknownPredecessor(const Activity& activity, const std::string& id,
                           const std::optional<std::string>& meant)
{
    const auto replace = [id, meant](Activity& mended) {
        std::erase(mended.after, id);
        if (meant && std::ranges::find(mended.after, *meant) == mended.after.end())
            mended.after.push_back(*meant);
    };
    const Message message =
        meant ? Message::tr("“%1” comes after “%2”, but no activity has that id. Did you mean “%3”?")
                    .arg(activity.label())
                    .arg(id)
                    .arg(*meant)
              : Message::tr("“%1” comes after “%2”, but no activity has that id. Add it, or remove the link.")
                    .arg(activity.label())
                    .arg(id);
    const Message label = meant ? Message::tr("Link to “%1”").arg(*meant) : Message::tr("Remove the link");
    return {Severity::Invalid, message, Field::After, activity.id, mendActivity(label, activity.id, replace)};
}

/// The id that the unknown predecessor `word` of activity `a` likely stands for.
std::optional<std::string> meantPredecessor(const Project& project, const Links& predecessors, std::size_t a,
                                            const std::string& word, const std::vector<std::string>& ids)
{
    const auto named = std::ranges::find(project.activities, word, &Activity::name);
    // One number is no likelier a slip for another because they share a digit.
    const bool isNumber = word.find_first_not_of("0123456789") == std::string::npos;
    const std::optional<std::string> meant = named != project.activities.end() ? std::optional(named->id)
                                             : isNumber                        ? std::nullopt
                                                                               : nearestWord(word, ids);
    if (!meant)
        return std::nullopt;
    const bool closesCycle =
        reachableFrom(predecessors, static_cast<int>(std::ranges::find(ids, *meant) - ids.begin()))[a];
    return closesCycle ? std::nullopt : meant;
}

void checkIds(const Project& project, const Links& predecessors, Problems& problems)
{
    std::unordered_set<std::string_view> known;
    std::vector<std::string> ids;
    for (const Activity& activity : project.activities) {
        ids.push_back(activity.id);
        if (activity.id.empty())
            problems.push_back({Severity::Invalid,
                                Message::tr("Activity number %1 has no id. Give it one.").arg(ids.size()),
                                Field::Id});
        else if (!known.insert(activity.id).second)
            problems.push_back(
                {Severity::Invalid,
                 Message::tr("Two activities have the id “%1”. Give each its own.").arg(activity.id),
                 Field::Id, activity.id});
    }
    constexpr std::size_t mostListed = 50; // each is compared with every id
    for (std::size_t a = 0; a < ids.size(); ++a) {
        for (const std::string& id : project.activities[a].after) {
            if (!known.contains(id) && problems.size() < mostListed)
                problems.push_back(unknownPredecessor(project.activities[a], id,
                                                      meantPredecessor(project, predecessors, a, id, ids)));
        }
    }
}

/// Only the allocations count: the rest of a baseline is a record, and cannot be edited.
void checkBaseline(const Project& project, Problems& problems)
{
    for (const Activity& activity : project.baseline->activities) {
        const double x = activity.terms.allocation.value_or(0);
        if (x == 0 || (project.mode == Mode::Servers ? isServerCount(x) : isAmount(x)))
            continue;
        problems.push_back(
            {Severity::Invalid,
             Message::tr("In the baseline, “%1” has an allocation of %2, which no station can have. "
                         "Pin the baseline again, or remove it.")
                 .arg(activity.label())
                 .arg(x),
             Field::None,
             {},
             Mend{Message::tr("Remove the baseline"), [](Project& mended) { mended.baseline.reset(); }}});
        return;
    }
}

void checkCycle(const Project& project, const Links& predecessors, Problems& problems)
{
    const std::vector<int> cycle = findCycle(predecessors);
    if (cycle.empty())
        return;
    const Activity& first = project.activities[cycle.front()];
    const Activity& last = project.activities[cycle.back()];
    std::string path;
    constexpr std::size_t mostNamed = 30;
    for (std::size_t i = 0; i < cycle.size(); ++i) {
        if (i < mostNamed || i + 1 == cycle.size())
            path += project.activities[cycle[i]].label() + " → ";
        else if (i == mostNamed)
            path += "… → ";
    }
    problems.push_back(
        {Severity::Invalid,
         Message::tr("The links form a cycle: %1. Remove one of them.").arg(path + first.label()),
         Field::After, first.id,
         mendActivity(Message::tr("Remove the link from “%1” to “%2”").arg(last.label()).arg(first.label()),
                      first.id, [id = last.id](Activity& mended) { std::erase(mended.after, id); })});
}

using Requirement = std::function<void(bool, Field, const Message&)>;

void checkNumbers(Mode mode, const Activity& activity, const Requirement& require)
{
    const Terms& terms = activity.terms;
    const std::string& name = activity.label();
    require(isAmount(activity.changeCost), Field::ChangeCost,
            Message::tr("The change cost of “%1” must be 0 or more.").arg(name));
    require(isAmount(activity.cv) && activity.cv <= 100, Field::Cv,
            Message::tr("The cv of “%1” must be from 0 to 100.").arg(name));
    require(isAmount(terms.min.value_or(0)), Field::Min,
            Message::tr("The minimum of “%1” must be 0 or more.").arg(name));
    require(isAmount(terms.max.value_or(0)), Field::Max,
            Message::tr("The maximum of “%1” must be 0 or more.").arg(name));
    require(isAmount(terms.allocation.value_or(0)), Field::Amount,
            Message::tr("The allocation of “%1” must be 0 or more.").arg(name));
    if (mode == Mode::Speed) {
        require(activity.servers == unlimited || isServerCount(activity.servers), Field::Servers,
                Message::tr("“%1” has %2 servers. Enter a whole number from 1 to 100,000, or “unlimited”.")
                    .arg(name)
                    .arg(activity.servers));
    } else {
        require(
            terms.min.value_or(1) <= limits::servers && terms.max.value_or(1) <= limits::servers,
            terms.min > limits::servers ? Field::Min : Field::Max,
            Message::tr("The bounds of “%1” exceed the limit of 100,000 servers at a station.").arg(name));
    }
}

void checkResponse(Mode mode, const Activity& activity, const Response& response, const Requirement& require)
{
    const std::string& name = activity.label();
    const double x = response.current();
    const double time = response.station(x).meanTime;
    require(response.bounds().low <= response.bounds().high, Field::Max,
            Message::tr("No allocation lies between the minimum and the maximum of “%1”. Raise the maximum.")
                .arg(name));
    if (mode == Mode::Servers && !response.isMilestone()) {
        require(!activity.terms.allocation || isServerCount(x), Field::Amount,
                Message::tr("“%1” has %2 servers. Enter a whole number from 1 to 100,000.").arg(name).arg(x));
        require(
            !response.timeUsesX(), Field::MeanTime,
            Message::tr("The mean time of “%1” uses x, but x is the number of servers. Enter a fixed time, "
                        "or switch to the speed mode.")
                .arg(name));
    }
    // Rates beyond these would overflow when they are squared for the variance.
    const bool usable = time >= 1e-100 && time <= 1e100;
    if (!std::isfinite(time) && !response.timeUsesX())
        require(false, Field::MeanTime,
                Message::tr("The mean time of “%1” has no value. Look for a division by 0, or the root or "
                            "logarithm of a number below 0.")
                    .arg(name));
    else if (!std::isfinite(time))
        require(
            mode == Mode::Servers, Field::MeanTime,
            Message::tr("The mean time of “%1” has no value at x = %2. Change the formula or the allocation.")
                .arg(name)
                .arg(x));
    else if (time > 0 && !usable)
        require(false, Field::MeanTime,
                Message::tr(
                    "The mean time of “%1” is %2, too extreme to compute with. Choose another unit of time.")
                    .arg(name)
                    .arg(time));
    else if (!response.timeUsesX())
        require(usable || time == 0, Field::MeanTime,
                Message::tr("The mean time of “%1” is %2. Enter a time above 0, or 0 for a milestone.")
                    .arg(name)
                    .arg(time));
    else if (mode == Mode::Speed)
        require(usable, Field::MeanTime,
                Message::tr("The mean time of “%1” is %2 at x = %3. Change the formula or the allocation, so "
                            "that it is above 0.")
                    .arg(name)
                    .arg(time)
                    .arg(x));
    require(std::isfinite(response.cost(x)), Field::Cost,
            Message::tr("The cost of “%1” has no value at x = %2. Change the formula or the allocation.")
                .arg(name)
                .arg(x));
}

} // namespace

Problems checkProject(const Project& project, const Links& predecessors)
{
    if (project.activities.size() > limits::activities)
        return {{Severity::Invalid, Message::tr("The project has %1 activities, and the limit is 10,000.")
                                        .arg(project.activities.size())}};
    Problems problems;
    checkIds(project, predecessors, problems);
    checkSettings(project, problems);
    checkCycle(project, predecessors, problems);
    if (project.baseline)
        checkBaseline(project, problems);
    if (project.activities.empty())
        problems.push_back({Severity::NoAnswer, Message::tr("The project has no activities yet. Add one.")});
    return problems;
}

std::optional<Response> checkActivity(const Project& project, const Activity& activity, Problems& problems)
{
    const std::size_t known = problems.size();
    const Requirement require = [&](bool holds, Field field, const Message& message) {
        if (!holds)
            problems.push_back({Severity::Invalid, message, field, activity.id});
    };
    checkNumbers(project.mode, activity, require);
    try {
        Response response(project, activity);
        if (problems.size() == known && isPositive(project.arrivalRate))
            checkResponse(project.mode, activity, response, require);
        if (problems.size() == known)
            return response;
    } catch (const Refusal& refusal) {
        problems.push_back(refusal.problems().front());
    }
    return std::nullopt;
}

} // namespace dynpert
