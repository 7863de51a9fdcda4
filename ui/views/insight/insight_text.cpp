#include "ui/views/insight/insight_text.h"

#include "ui/widgets/text/text.h"

namespace dynpert::ui {

Chart::Axis InsightText::axis(Objective objective, const Units& units)
{
    return {.label = Text::withUnit(Text::name(objective), Text::unit(objective, units)),
            .fromZero = false,
            .percent = objective == Objective::OnTime};
}

QString InsightText::figureLine(Objective objective, const Figures& figures, const Figures& errors,
                                const Units& units)
{
    return tr("%1: %2").arg(Text::name(objective),
                            Text::figure(objective, Estimate{figures[objective], errors[objective]}, units));
}

QString InsightText::allocationLine(const Project& project, const Allocation& allocation)
{
    constexpr qsizetype mostListed = 12;
    QStringList amounts;
    for (std::size_t holder = 0; holder < allocation.size(); ++holder) {
        if (project.teams.empty())
            amounts << Text::number(allocation[holder], 3);
        else if (allocation[holder] > 0)
            amounts << QString::fromStdString(holderLabel(project, holder)) + u' ' +
                           Text::number(allocation[holder], 3);
    }
    if (amounts.size() > mostListed)
        amounts = amounts.first(mostListed) << QStringLiteral("…");
    // Not joined by commas, since a comma may be the decimal mark.
    return tr("Allocation: %1").arg(amounts.join(u" · "));
}

} // namespace dynpert::ui
