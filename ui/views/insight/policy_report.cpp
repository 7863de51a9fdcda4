#include "ui/views/insight/policy_report.h"

#include "core/io/wording.h"
#include "ui/widgets/text/text.h"
#include "ui/views/insight/insight_text.h"

namespace dynpert::ui {
namespace {

Estimate estimateIn(const Trial& trial, Objective objective)
{
    return {trial.figures[objective], trial.errors[objective]};
}

} // namespace

QString PolicyReport::name(const PolicyOutcome& outcome) const
{
    if (policy == Policy::Rule)
        return Text::name(outcome.rule);
    return outcome.cap ? tr("Cap %1").arg(Text::number(*outcome.cap, 7)) : tr("No cap");
}

QString PolicyReport::tip(const PolicyOutcome& outcome) const
{
    QStringList lines{policy == Policy::Rule ? Text::meaning(outcome.rule) : name(outcome)};
    if (!outcome.refusal.empty())
        return (lines << translated(outcome.refusal)).join(u'\n');
    for (const Objective objective : timeObjectives)
        lines << InsightText::line(objective, outcome.trial.figures, outcome.trial.errors, project.units);
    if (outcome.change && !isAdopted(outcome)) {
        const Estimate onTime = estimateIn(*outcome.change, Objective::OnTime);
        lines << tr("Against now: %1 in the mean time, and %2 points on time.")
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
        const QString all = tip(outcome);
        sheet.rows.push_back(
            {{isNow ? tr("%1 (now)").arg(name(outcome)) : name(outcome), all, isNow},
             {keepsUp ? Text::significant(estimateIn(outcome.trial, Objective::Mean), 3) : tr("falls behind"),
              all, isNow},
             {keepsUp ? Text::significantChance(estimateIn(outcome.trial, Objective::OnTime)) : QString(),
              all, isNow}});
    }
    return sheet;
}

std::vector<std::size_t> PolicyReport::plotted() const
{
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < comparison.outcomes.size(); ++place) {
        const PolicyOutcome& outcome = comparison.outcomes[place];
        if (outcome.refusal.empty() && (policy == Policy::Rule || outcome.cap))
            places.push_back(place);
    }
    return places;
}

Chart PolicyReport::chart(Objective shown) const
{
    using enum Chart::Series::Shape;
    Chart chart{.y = InsightText::axis(shown, project.units),
                .legend = Qt::AlignRight | (shown == Objective::Mean ? Qt::AlignTop : Qt::AlignBottom),
                .method = method()};
    Chart::Series series{.shape = policy == Policy::Cap ? Line : Bars};
    for (const std::size_t place : plotted()) {
        const PolicyOutcome& outcome = comparison.outcomes[place];
        series.points << QPointF(policy == Policy::Cap ? *outcome.cap
                                                       : static_cast<double>(series.points.size()),
                                 outcome.trial.figures[shown]);
        series.errors << outcome.trial.errors[shown];
        series.tips << tip(outcome);
        if (policy == Policy::Rule)
            chart.x.names << name(outcome);
    }
    chart.series = {series};
    chart.y.fromZero = policy == Policy::Rule;
    if (policy == Policy::Rule)
        return chart;
    chart.x = {.label = tr("Most projects in process"), .fromZero = false};
    if (project.cap)
        chart.rule = {*project.cap, tr("Now %1").arg(Text::number(*project.cap))};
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
        sentences
            << (comparison.leastCap
                    ? tr("The least cap that keeps up is %1.").arg(Text::number(*comparison.leastCap, 7))
                    : tr("No cap was found that keeps up."));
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
    return tr("Simulated on the same %1 projects, with 95% whiskers. Click one to adopt it.")
        .arg(QLocale().toString(qulonglong{comparison.projects}));
}

} // namespace dynpert::ui
