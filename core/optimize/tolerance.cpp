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

Tolerance Tolerance::fittedTo(const ObjectiveFunction& function) const
{
    Tolerance fitted = *this;
    if (const std::optional<double>& limit = function.hard[Objective::OnTime]; limit && *limit < 1)
        fitted.onTime = std::min(onTime, onTime / Tolerance().onTime * (1 - *limit) / 2);
    return fitted;
}

Figures worsened(Figures figures, const Figures& amounts, double share)
{
    for (const Objective objective : allObjectives)
        figures[objective] += senseOf(objective) * share * amounts[objective];
    return figures;
}

} // namespace dynpert
