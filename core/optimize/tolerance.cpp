#include "core/optimize/tolerance.h"

namespace dynpert {

Figures Tolerance::at(const Figures& figures) const
{
    Figures amounts;
    amounts[Objective::Mean] = mean * figures[Objective::Mean];
    amounts[Objective::Variance] = variance * figures[Objective::Variance];
    amounts[Objective::OnTime] = onTime;
    return amounts;
}

Tolerance Tolerance::narrowedFor(const ObjectiveFunction& function) const
{
    Tolerance narrowed = *this;
    const std::optional<double>& limit = function.hardLimits[Objective::OnTime];
    if (limit && *limit < 1) {
        const double timesDefault = onTime / Tolerance().onTime;
        const double allowedLate = 1 - *limit;
        narrowed.onTime = std::min(onTime, timesDefault * allowedLate / 2);
    }
    return narrowed;
}

Figures worsenedBy(Figures figures, const Figures& amounts, double factor)
{
    for (const Objective objective : allObjectives)
        figures[objective] += senseOf(objective) * factor * amounts[objective];
    return figures;
}

Figures improvedBy(const Figures& figures, const Figures& amounts, double factor)
{
    return worsenedBy(figures, amounts, -factor);
}

} // namespace dynpert
