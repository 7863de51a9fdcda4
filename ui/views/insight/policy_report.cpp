#include "ui/views/insight/policy_report.h"

#include "core/io/wording.h"
#include "ui/views/insight/insight_text.h"
#include "ui/widgets/text/text.h"

namespace dynpert::ui {
namespace {

/// Enough for any cap to be written out in full.
constexpr int digitsForWholeCap = 7;

Estimate estimateIn(const Trial& trial, Objective objective)
{
    return {trial.figures[objective], trial.errors[objective]};
}

} // namespace

QString PolicyReport::name(const PolicyOutcome& outcome) const
{
    if (policy == Policy::Rule)
        return Text::name(outcome.rule);
    return outcome.cap ? tr("Cap %1").arg(Text::number(*outcome.cap, digitsForWholeCap)) : tr("No cap");
}

QString PolicyReport::tip(const PolicyOutcome& outcome) const
{
    QStringList lines{policy == Policy::Rule ? Text::meaning(outcome.rule) : name(outcome)};
    if (!outcome.refusal.empty())
        return (lines << translated(outcome.refusal)).join(u'\n');
    for (const Objective objective : timeObjectives)
        lines << InsightText::figureLine(objective, outcome.trial.figures, outcome.trial.errors,
                                         project.units);
    if (outcome.change && !isAdopted(outcome)) {
        const Estimate onTime = estimateIn(*outcome.change, Objective::OnTime);
        lines << tr("Change from now: %1 in the mean time, and %2 percentage points on time.")
                     .arg(Text::estimate(estimateIn(*outcome.change, Objective::Mean)),
                          Text::estimate({100 * onTime.value, 100 * onTime.error}));
    }
    return lines.join(u'\n');
}

Sheet PolicyReport::sheet() const
{
    Sheet sheet{.columns = {{policy == Policy::Cap ? tr("Cap") : tr("Rule")},
                            {tr("Mean"), Text::withUnit(Text::name(Objective::Mean),
                                                        Text::unit(Objective::Mean, project.units))},
                            {Text::name(Objective::OnTime)}},
                .textColumns = 1};
    for (const PolicyOutcome& outcome : comparison.outcomes) {
        const bool isNow = isAdopted(outcome);
        const bool keepsUp = outcome.refusal.empty();
        const QString explanation = tip(outcome);
        sheet.rows.push_back(
            {{isNow ? tr("%1 (now)").arg(name(outcome)) : name(outcome), explanation, isNow},
             {keepsUp ? Text::significant(estimateIn(outcome.trial, Objective::Mean), 3) : tr("falls behind"),
              explanation, isNow},
             {keepsUp ? Text::significantChance(estimateIn(outcome.trial, Objective::OnTime)) : QString(),
              explanation, isNow}});
    }
    return sheet;
}

std::vector<std::size_t> PolicyReport::plotted() const
{
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < comparison.outcomes.size(); ++index) {
        const PolicyOutcome& outcome = comparison.outcomes[index];
        if (outcome.refusal.empty() && (policy == Policy::Rule || outcome.cap))
            indices.push_back(index);
    }
    return indices;
}

Chart PolicyReport::chart(Objective shown) const
{
    return policy == Policy::Cap ? capChart(shown) : ruleChart(shown);
}

Chart PolicyReport::ruleChart(Objective shown) const
{
    Chart chart{.x = InsightText::axis(shown, project.units), .method = method()};
    chart.x.fromZero = true;
    Chart::Series bars{.shape = Chart::Series::Shape::Bars};
    for (const std::size_t index : plotted()) {
        const PolicyOutcome& outcome = comparison.outcomes[index];
        bars.points << QPointF(outcome.trial.figures[shown], static_cast<double>(bars.points.size()));
        bars.errors << outcome.trial.errors[shown];
        bars.tips << tip(outcome);
        chart.y.names << name(outcome);
    }
    chart.series = {bars};
    return chart;
}

Chart PolicyReport::capChart(Objective shown) const
{
    Chart chart{.x = {.label = tr("Most projects in process"), .fromZero = false},
                .y = InsightText::axis(shown, project.units),
                .method = method()};
    Chart::Series line;
    for (const std::size_t index : plotted()) {
        const PolicyOutcome& outcome = comparison.outcomes[index];
        line.points << QPointF(*outcome.cap, outcome.trial.figures[shown]);
        line.errors << outcome.trial.errors[shown];
        line.tips << tip(outcome);
    }
    chart.series = {line};
    if (project.cap)
        chart.marker = {*project.cap, tr("Now %1").arg(Text::number(*project.cap))};
    if (const PolicyOutcome& last = comparison.outcomes.back(); !last.cap && last.refusal.empty())
        chart.series.push_back({.name = name(last),
                                .colour = &Theme::baseline,
                                .style = Qt::DashLine,
                                .curve = [level = last.trial.figures[shown]](double) { return level; }});
    return chart;
}

QString PolicyReport::answer() const
{
    QStringList sentences;
    if (policy == Policy::Cap)
        sentences << (comparison.leastCap ? tr("The smallest cap that keeps up with the arrivals is %1.")
                                                .arg(Text::number(*comparison.leastCap, digitsForWholeCap))
                                          : tr("No cap was found that keeps up with the arrivals."));
    if (const PolicyOutcome* best = comparison.clearlyBetter(Objective::OnTime))
        sentences << tr("“%1” is on time most often.").arg(name(*best));
    else if (const PolicyOutcome* quickest = comparison.clearlyBetter(Objective::Mean))
        sentences << tr("“%1” has the shortest mean time.").arg(name(*quickest));
    else
        sentences << tr("None is clearly better than the present one.");
    return sentences.join(u' ');
}

QString PolicyReport::method() const
{
    return tr("Simulated on the same %1 projects, with 95% intervals.")
        .arg(QLocale().toString(qulonglong{comparison.projects}));
}

} // namespace dynpert::ui
