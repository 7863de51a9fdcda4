#include "ui/document/changes.h"

#include <tuple>

namespace dynpert::ui {
namespace {

// These give the members that the figures depend on. Each structured binding stops compiling when its type
// gains a member, so that whoever adds one must decide which Change it causes.

auto parametersOf(const Project& project)
{
    const auto& [name, timeModel, mode, stationModel, arrivalRate, arrivalCv, deadline, rule, cap, budget,
                 otherModeBudget, epsilon, minUtilization, units, goals, kinds, teams, activities, baseline,
                 today, unknownKeys] = project;
    return std::tie(timeModel, mode, stationModel, arrivalRate, arrivalCv, deadline, rule, cap, budget,
                    epsilon, minUtilization);
}

auto parametersOf(const Activity& activity)
{
    const auto& [id, name, after, terms, otherMode, atSwitch, servers, changeCost, cv, team, isWait, chance,
                 rework, byKind, position, unknownKeys] = activity;
    return std::tie(terms, servers, changeCost, cv, team, isWait, chance, rework, byKind);
}

auto parametersOf(const Team& team)
{
    const auto& [id, name, terms, servers, changeCost, unknownKeys] = team;
    return std::tie(id, terms, servers, changeCost);
}

auto parametersOf(const Kind& kind)
{
    const auto& [id, name, share, deadline, priority, unknownKeys] = kind;
    return std::tie(id, share, deadline, priority);
}

/// Compares two lists of teams, or two lists of kinds.
template <typename Named>
Changes changesAmong(const std::vector<Named>& before, const std::vector<Named>& after)
{
    const auto parameters = [](const Named& each) { return parametersOf(each); };
    Changes changes;
    changes.setFlag(Change::Parameters, !std::ranges::equal(before, after, {}, parameters, parameters));
    changes.setFlag(Change::Labels, !std::ranges::equal(before, after, {}, &Named::label, &Named::label));
    return changes;
}

} // namespace

Changes changesBetween(const Project& before, const Project& after)
{
    Changes changes = changesAmong(before.teams, after.teams) | changesAmong(before.kinds, after.kinds);
    const auto addIf = [&](Changes change, bool happened) {
        if (happened)
            changes |= change;
    };
    const Changes anotherActivity =
        Change::Positions | Change::Labels | Change::Structure | Change::Parameters;
    addIf(Change::Labels, before.name != after.name || before.units != after.units);
    addIf(Change::Parameters, parametersOf(before) != parametersOf(after));
    addIf(Change::Goals, before.goals != after.goals);
    addIf(Change::Today, before.today != after.today);
    addIf(Change::Baseline, before.baseline != after.baseline);
    if (before.activities.size() != after.activities.size())
        return changes | anotherActivity;
    for (std::size_t i = 0; i < after.activities.size(); ++i) {
        const Activity& was = before.activities[i];
        const Activity& is = after.activities[i];
        addIf(anotherActivity, was.id != is.id);
        addIf(Change::Positions, was.position != is.position);
        addIf(Change::Labels, was.name != is.name);
        addIf(Change::Structure, was.after != is.after);
        addIf(Change::Parameters, parametersOf(was) != parametersOf(is));
    }
    return changes;
}

} // namespace dynpert::ui
