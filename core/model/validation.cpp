#include "core/model/validation.h"

#include "core/model/baseline.h"
#include "core/model/number_checks.h"
#include "core/model/today_checks.h"
#include "core/support/spelling.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace dynpert {
namespace {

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
    require(isCv(project.arrivalCv), Field::ArrivalCv,
            Message::tr("The cv of the arrivals must be from 0 to 100."));
    const double cap = project.cap.value_or(1);
    require(cap >= 1 && cap <= limits::cap && cap == std::floor(cap), Field::Cap,
            Message::tr("The cap is %1. Enter a whole number of projects from 1 to 1,000,000, or remove it.")
                .arg(cap));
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

void checkKinds(const Project& project, Problems& problems)
{
    const auto require = [&](bool holds, const Message& message) {
        if (!holds)
            problems.push_back({Severity::Invalid, message, Field::Kinds});
    };
    double shares = 0;
    for (const Kind& kind : project.kinds) {
        require(!kind.id.empty() && findById(project.kinds, kind.id) == &kind,
                Message::tr("The kind “%1” needs an id that no other kind has.").arg(kind.label()));
        require(isAmount(kind.share),
                Message::tr("The share of the kind “%1” must be 0 or more.").arg(kind.label()));
        require(isPositive(kind.deadline.value_or(1)),
                Message::tr("The deadline of the kind “%1” must be above 0.").arg(kind.label()));
        shares += std::abs(kind.share);
    }
    require(project.kinds.empty() || isPositive(shares),
            Message::tr("No kind has a share of the arrivals. Give at least one a share above 0."));
}

void checkTeamIds(const Project& project, Problems& problems)
{
    if (project.teams.empty())
        return;
    const auto activities = indexedById(project.activities);
    for (const Team& team : project.teams) {
        if (team.id.empty() || findById(project.teams, team.id) != &team)
            problems.push_back(
                {Severity::Invalid,
                 Message::tr("The team “%1” needs an id that no other team has.").arg(team.label()),
                 Field::Id, team.id});
        else if (activities.contains(team.id))
            problems.push_back(
                {Severity::Invalid,
                 Message::tr("A team and an activity both have the id “%1”. Give each its own.").arg(team.id),
                 Field::Id, team.id});
    }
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
std::optional<std::string> meantPredecessor(const Project& project, const AdjacencyLists& predecessors,
                                            std::size_t a, const std::string& word,
                                            const std::vector<std::string>& ids)
{
    const auto named = std::ranges::find(project.activities, word, &Activity::name);
    // A number is not matched by its spelling: 12 is not a misspelling of 13.
    const bool isNumber = word.find_first_not_of("0123456789") == std::string::npos;
    std::optional<std::string> meant;
    if (named != project.activities.end())
        meant = named->id;
    else if (!isNumber)
        meant = nearestWord(word, ids);
    if (!meant)
        return std::nullopt;
    const bool closesCycle =
        reachableFrom(predecessors, static_cast<int>(std::ranges::find(ids, *meant) - ids.begin()))[a];
    return closesCycle ? std::nullopt : meant;
}

void checkIds(const Project& project, const AdjacencyLists& predecessors, Problems& problems)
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
    // Each unknown id is compared with every known one for a suggestion, so only the first few are listed.
    constexpr std::size_t mostListed = 50;
    for (std::size_t a = 0; a < ids.size(); ++a) {
        for (const std::string& id : project.activities[a].after) {
            if (!known.contains(id) && problems.size() < mostListed)
                problems.push_back(unknownPredecessor(project.activities[a], id,
                                                      meantPredecessor(project, predecessors, a, id, ids)));
        }
    }
}

/// Only the baseline's allocations are checked. The rest is only a record, which the user cannot edit.
void checkBaseline(const Project& project, Problems& problems)
{
    const Baseline& baseline = *project.baseline;
    for (std::size_t holder = 0; holder < baseline.activities.size() + baseline.teams.size(); ++holder) {
        const auto [label, x] = visitHolder(baseline, holder, [](const auto& each) {
            return std::pair(each.label(), each.terms.allocation.value_or(0));
        });
        if (x == 0 || (project.mode == Mode::Servers ? isServerCount(x) : isAmount(x)))
            continue;
        problems.push_back(
            {Severity::Invalid,
             Message::tr("In the baseline, “%1” has an allocation of %2, which no station can have. "
                         "Pin the baseline again, or remove it.")
                 .arg(label)
                 .arg(x),
             Field::None,
             {},
             Mend{Message::tr("Remove the baseline"), unpinBaseline}});
        return;
    }
}

void checkCycle(const Project& project, const AdjacencyLists& predecessors, Problems& problems)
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

} // namespace

bool exceedsLimits(const Project& project)
{
    return project.activities.size() > limits::activities || project.teams.size() > limits::teams ||
           project.kinds.size() > limits::kinds;
}

Problems checkProject(const Project& project, const AdjacencyLists& predecessors)
{
    if (project.teams.size() > limits::teams)
        return {{Severity::Invalid,
                 Message::tr("The project has %1 teams, and the limit is 1,000.").arg(project.teams.size())}};
    if (project.kinds.size() > limits::kinds)
        return {{Severity::Invalid,
                 Message::tr("The project has %1 kinds, and the limit is 20.").arg(project.kinds.size()),
                 Field::Kinds}};
    if (project.activities.size() > limits::activities)
        return {{Severity::Invalid, Message::tr("The project has %1 activities, and the limit is 10,000.")
                                        .arg(project.activities.size())}};
    Problems problems;
    checkIds(project, predecessors, problems);
    checkTeamIds(project, problems);
    checkSettings(project, problems);
    checkKinds(project, problems);
    checkCycle(project, predecessors, problems);
    checkToday(project, problems);
    if (project.baseline)
        checkBaseline(project, problems);
    if (project.activities.empty())
        problems.push_back({Severity::NoAnswer, Message::tr("The project has no activities yet. Add one.")});
    return problems;
}

} // namespace dynpert
