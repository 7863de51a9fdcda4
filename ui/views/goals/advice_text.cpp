#include "ui/views/goals/advice_text.h"

#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

#include <QLocale>

#include <cmath>

namespace dynpert::ui {
namespace {

constexpr std::size_t mostActivitiesNamed = 2;
constexpr int longestActivityName = 24;

} // namespace

QString AdviceText::amount(double size) const
{
    return project.mode == Mode::Servers ? ResourceText::counted(size, project.units) : Text::number(size, 2);
}

QString AdviceText::listOf(const std::vector<Difference>& differences, const QString& named,
                           const QString& counted) const
{
    QStringList phrases;
    double total = 0;
    for (const Difference& difference : differences) {
        total += difference.amount;
        if (differences.size() <= mostActivitiesNamed)
            phrases << named.arg(amount(difference.amount),
                                 Text::abridged(difference.name.simplified(), longestActivityName));
    }
    if (phrases.isEmpty())
        return counted.arg(amount(total), Text::number(static_cast<double>(differences.size())));
    return QLocale().createSeparatedList(phrases);
}

QString AdviceText::effect() const
{
    const auto onTime = [](const Forecast& forecast) {
        return Text::wholePercent(Text::shortOfCertainty(forecast.figures[Objective::OnTime]));
    };
    const auto cost = [this](double value) { return Text::figure(Objective::Cost, value, project.units); };
    if (!current)
        return tr("%1 are then on time, at a cost of %2")
            .arg(onTime(proposed), cost(proposed.figures[Objective::Cost]));

    const bool isAboutMean = !project.goals[Objective::OnTime] && project.goals[Objective::Mean];
    QString gain = tr("on time goes from %1 to %2").arg(onTime(*current), onTime(proposed));
    if (isAboutMean || onTime(*current) == onTime(proposed)) {
        const QString from = Text::significant(current->estimate(Objective::Mean), 3);
        const QString to = Text::significant(proposed.estimate(Objective::Mean), 3) + u' ' +
                           Text::unit(Objective::Mean, project.units);
        gain = tr("the mean time goes from %1 to %2").arg(from, to.trimmed());
    }
    const double before = current->figures[Objective::Cost];
    const double after = proposed.figures[Objective::Cost];
    if (cost(before) == cost(after))
        return tr("%1, at the same cost").arg(gain);
    return (after > before ? tr("%1, for %2 more") : tr("%1, for %2 less"))
        .arg(gain, cost(std::abs(after - before)));
}

QString AdviceText::sentence() const
{
    std::vector<Difference> raised;
    std::vector<Difference> lowered;
    for (std::size_t a = 0; a < holderCount(project); ++a) {
        const double proposedAmount = proposed.allocation[a];
        const double currentAmount =
            current ? current->allocation[a] : visitHolder(project, a, [proposedAmount](const auto& each) {
                return each.terms.allocation.value_or(proposedAmount);
            });
        // Without a forecast, an activity that takes no resource may still have a number entered.
        const bool takesNoResource = !current && proposedAmount <= 0;
        if (takesNoResource || Text::number(currentAmount, 3) == Text::number(proposedAmount, 3))
            continue;
        const Difference difference{QString::fromStdString(holderLabel(project, a)),
                                    std::abs(proposedAmount - currentAmount)};
        if (proposedAmount > currentAmount)
            raised.push_back(difference);
        else
            lowered.push_back(difference);
    }
    if (raised.empty() && lowered.empty())
        return tr("Keep the allocation as it is.");
    const bool inTeams = project.mode == Mode::Servers && !project.teams.empty();
    //: What is added, as in "2 servers to “Repair”" and "5 servers in all to 4 activities".
    const QString added = listOf(raised, tr("%1 to “%2”"),
                                 inTeams ? tr("%1 in all to %2 teams") : tr("%1 in all to %2 activities"));
    const QString taken =
        listOf(lowered, tr("%1 from “%2”"),
               inTeams ? tr("%1 in all from %2 teams") : tr("%1 in all from %2 activities"));
    if (lowered.empty())
        return tr("Add %1: %2.").arg(added, effect());
    if (raised.empty())
        return tr("Take %1: %2.").arg(taken, effect());
    return tr("Add %1, and take %2: %3.").arg(added, taken, effect());
}

} // namespace dynpert::ui
