#include "ui/document/changes.h"

#include <tuple>

namespace dynpert::ui {
namespace {

auto parameters(const Project& p)
{
    return std::tie(p.timeModel, p.mode, p.stationModel, p.arrivalRate, p.deadline, p.budget, p.epsilon,
                    p.minUtilization);
}

auto parameters(const Activity& a)
{
    return std::tie(a.terms, a.servers, a.changeCost, a.cv);
}

} // namespace

Changes changesBetween(const Project& before, const Project& after)
{
    Changes changes;
    const auto note = [&](Changes change, bool happened) { changes |= happened ? change : Changes(); };
    const Changes ofActivities = Change::Positions | Change::Labels | Change::Structure | Change::Parameters;
    note(Change::Labels, before.name != after.name || before.units != after.units);
    note(Change::Parameters, parameters(before) != parameters(after));
    note(Change::Goals, before.goals != after.goals);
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
