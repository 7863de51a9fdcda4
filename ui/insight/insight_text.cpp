#include "ui/insight/insight_text.h"

#include "ui/common/text.h"

namespace dynpert::ui {

Chart::Axis InsightText::axis(Objective objective, const Units& units)
{
    return {.label = Text::withUnit(Text::name(objective), Text::unit(objective, units)),
            .fromZero = false,
            .percent = objective == Objective::OnTime};
}

QString InsightText::line(Objective objective, const Figures& figures, const Figures& errors,
                          const Units& units)
{
    return tr("%1: %2").arg(Text::name(objective),
                            Text::figure(objective, Estimate{figures[objective], errors[objective]}, units));
}

QString InsightText::line(const Allocation& allocation)
{
    constexpr std::size_t mostListed = 12;
    QStringList amounts;
    for (std::size_t a = 0; a < std::min(mostListed, allocation.size()); ++a)
        amounts << Text::number(allocation[a], 3);
    if (allocation.size() > mostListed)
        amounts << QStringLiteral("…");
    // A comma may be the decimal mark.
    return tr("Allocation: %1").arg(amounts.join(u" · "));
}

} // namespace dynpert::ui
