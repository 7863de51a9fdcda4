#include "ui/document/changes.h"

#include <tuple>

namespace dynpert::ui {
namespace {

// Each binding stops compiling when its type gains a member, which must then be sorted into a Change.

auto parameters(const Project& project)
{
    const auto& [name, timeModel, mode, stationModel, arrivalRate, arrivalCv, deadline, rule, cap, budget,
                 otherModeBudget, epsilon, minUtilization, units, goals, kinds, teams, activities, baseline,
                 today, unknownKeys] = project;
    return std::tie(timeModel, mode, stationModel, arrivalRate, arrivalCv, deadline, rule, cap, budget,
                    epsilon, minUtilization);
}

auto parameters(const Activity& activity)
{
    const auto& [id, name, after, terms, otherMode, atSwitch, servers, changeCost, cv, team, isWait, chance,
                 rework, byKind, position, unknownKeys] = activity;
    return std::tie(terms, servers, changeCost, cv, team, isWait, chance, rework, byKind);
}

auto parameters(const Team& team)
{
    const auto& [id, name, terms, servers, changeCost, unknownKeys] = team;
    return std::tie(id, terms, servers, changeCost);
}

auto parameters(const Kind& kind)
{
    const auto& [id, name, share, deadline, priority, unknownKeys] = kind;
    return std::tie(id, share, deadline, priority);
}

/// Of the teams or the kinds.
template <typename Named>
Changes changesAmong(const std::vector<Named>& before, const std::vector<Named>& after)
{
    const auto ofEach = [](const Named& each) { return parameters(each); };
    Changes changes;
    changes.setFlag(Change::Parameters, !std::ranges::equal(before, after, {}, ofEach, ofEach));
    changes.setFlag(Change::Labels, !std::ranges::equal(before, after, {}, &Named::label, &Named::label));
    return changes;
}

} // namespace

Changes changesBetween(const Project& before, const Project& after)
{
    Changes changes = changesAmong(before.teams, after.teams) | changesAmong(before.kinds, after.kinds);
    const auto note = [&](Changes change, bool happened) { changes |= happened ? change : Changes(); };
    const Changes ofActivities = Change::Positions | Change::Labels | Change::Structure | Change::Parameters;
    note(Change::Labels, before.name != after.name || before.units != after.units);
    note(Change::Parameters, parameters(before) != parameters(after));
    note(Change::Goals, before.goals != after.goals);
    note(Change::Today, before.today != after.today);
    note(Change::Baseline, before.baseline != after.baseline);
    if (before.activities.size() != after.activities.size())
        return changes | ofActivities;
    for (std::size_t i = 0; i < after.activities.size(); ++i) {
        const Activity& was = before.activities[i];
        const Activity& is = after.activities[i];
        note(ofActivities, was.id != is.id);
        note(Change::Positions, was.position != is.position);
        note(Change::Labels, was.name != is.name);
        note(Change::Structure, was.after != is.after);
        note(Change::Parameters, parameters(was) != parameters(is));
    }
    return changes;
}

} // namespace dynpert::ui
