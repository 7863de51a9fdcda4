#include "core/forecast/trial.h"

namespace dynpert {

PerGroup Trial::groupsOf(Objective objective) const
{
    PerGroup values;
    for (std::size_t group = 0; group < groupCount; ++group)
        values[group] = (groups.empty() ? figures : groups[group])[objective];
    return values;
}

void Trial::set(Objective objective, const PerGroup& values, Estimate estimate)
{
    figures[objective] = estimate.value;
    errors[objective] = estimate.error;
    groups.resize(groupCount);
    for (std::size_t group = 0; group < groupCount; ++group)
        groups[group][objective] = values[group];
}

Trial changeBetween(const Trial& before, const Trial& after)
{
    Trial change;
    for (const Objective objective : allObjectives) {
        change.figures[objective] = after.figures[objective] - before.figures[objective];
        if (after.groups.empty() || !isTimeObjective(objective))
            continue;
        PerGroup changes = after.groupsOf(objective);
        const PerGroup earlier = before.groupsOf(objective);
        for (std::size_t group = 0; group < groupCount; ++group)
            changes[group] -= earlier[group];
        change.set(objective, changes, {change.figures[objective], meanOfGroups(changes).error});
    }
    return change;
}

bool overloadsTeam(const Model& model, const Allocation& centre, AllocationStep step)
{
    const std::optional<TeamIndex> team =
        step.holder < model.size() ? model.staffing().teamOf(step.holder) : std::nullopt;
    if (!team)
        return false;
    Allocation stepped = centre;
    stepped[step.holder] = step.x;
    return model.staffing().station(*team, stepped).isOverloaded();
}

std::uint64_t groupSizeAt(int effort)
{
    // Effort 1 has about 6,000 projects in all, which gives a mean to a few percent.
    constexpr std::uint64_t firstGroupSize = 256;
    constexpr std::uint64_t growthPerLevel = 3;
    std::uint64_t size = firstGroupSize;
    for (int level = 1; level < effort; ++level)
        size *= growthPerLevel;
    return size;
}

} // namespace dynpert
