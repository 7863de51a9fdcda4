#include "ui/views/records/review_report.h"

#include "core/support/rounding.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/text/time_unit.h"

namespace dynpert::ui {
namespace {

QString figureText(double value, bool isShare)
{
    return isShare ? Text::percent(value) : Text::number(value, 3);
}

} // namespace

QString ReviewReport::rangeText(Range range, bool isShare)
{
    return range.high == unlimited
               ? QStringLiteral("–")
               : tr("%1 to %2").arg(figureText(range.low, isShare), figureText(range.high, isShare));
}

Chart ReviewReport::curves() const
{
    constexpr double lastQuantileShown = 0.99;
    const KaplanMeier& observed = review->completion;
    const QString time = review->hasArrivals ? tr("Completion time") : tr("Time from the first start");
    Chart chart{
        .x = {Text::withUnit(time, Text::unit(Objective::Mean, project.units))},
        .y = shareAxis(tr("Projects done")),
        .method = tr(
            "Observed: the Kaplan–Meier estimate, which counts unfinished projects too. Model: simulated.")};
    double end = observed.quantile(lastQuantileShown).value_or(observed.horizon());
    chart.series.push_back({.name = tr("Observed"),
                            .colour = &Theme::good,
                            .curve = [kept = review](double t) { return kept->completion.cdf(t); }});
    if (review->check) {
        end = std::max(end, review->check->completion.quantile(lastQuantileShown).value_or(0));
        chart.series.push_back(
            {.name = tr("Model"), .style = Qt::DashLine, .curve = [kept = review](double t) {
                 return kept->check->completion.cdf(t);
             }});
    }
    // Nothing is known beyond the longest time that an unfinished project was seen for.
    if (!observed.isComplete())
        end = std::min(end, observed.horizon());
    chart.x.range = Range{0, end > 0 ? end : 1};
    chart.readOut = [series = chart.series, units = project.units](double t) {
        QStringList lines{tr("Done within %1").arg(Text::figure(Objective::Mean, t, units))};
        for (const Chart::Series& each : series)
            lines << tr("%1: %2").arg(each.name, Text::wholePercent(each.curve(t)));
        return lines.join(u'\n');
    };
    return chart;
}

Sheet ReviewReport::figures() const
{
    Sheet sheet{.columns = {{}, {tr("Observed")}, {tr("Model")}}, .textColumns = 1};
    const auto add = [&](const Sheet::Cell& name, std::optional<double> observed,
                         std::optional<Agreement> ModelCheck::*figure, bool isShare) {
        const std::optional<Agreement> agreement = review->check ? (*review->check).*figure : std::nullopt;
        sheet.rows.push_back({name, {observed ? figureText(*observed, isShare) : QStringLiteral("–")}, {}});
        if (agreement)
            sheet.rows.back().back() = {
                isShare ? Text::significantChance(agreement->model) : Text::significant(agreement->model, 3),
                tr("If the model were right, records of this length would give %1 in 95% of cases.")
                    .arg(rangeText(agreement->predictionInterval, isShare))};
    };
    const QString cutOff =
        tr("The project that was seen longest is unfinished, so both means count a project up to %1 only.")
            .arg(Text::figure(Objective::Mean, review->completion.horizon(), project.units));
    add(review->completion.isComplete() ? Sheet::Cell{tr("Mean")} : Sheet::Cell{tr("Mean, cut off"), cutOff},
        review->meanTime(), &ModelCheck::mean, false);
    add({tr("P80")}, review->completion.quantile(0.8), &ModelCheck::p80, false);
    add({tr("On time")}, review->onTime, &ModelCheck::onTime, true);
    sheet.rows.push_back({{tr("Finished")}, {QLocale().toString(qulonglong{review->finished})}, {}});
    sheet.rows.push_back({{tr("Under way")}, {QLocale().toString(qulonglong{review->unfinished})}, {}});
    return sheet;
}

QString ReviewReport::nameOf(const MeasuredInput& entry) const
{
    const Activity* activity = findById(project.activities, entry.activity);
    const Kind* kind = findById(project.kinds, entry.kind);
    const QString name = activity ? QString::fromStdString(activity->label()).simplified() : tr("Arrivals");
    return Text::withUnit(name, kind ? QString::fromStdString(kind->label()).simplified() : QString());
}

QString ReviewReport::titleOf(Input input) const
{
    const std::array titles{tr("rate per %1").arg(TimeUnitText::singular(project.units.time)),
                            tr("cv"),
                            tr("share"),
                            Text::withUnit(tr("mean"), Text::unit(Objective::Mean, project.units)),
                            tr("cv"),
                            tr("chance"),
                            tr("rework")}; // in the order of Input
    return titles[static_cast<std::size_t>(input)];
}

Sheet ReviewReport::inputs() const
{
    Sheet sheet{
        .columns = {{tr("Take over")},
                    {tr("Input")},
                    {tr("Entered")},
                    {tr("Measured"), tr("In bold where the entered value lies outside the 95% interval")},
                    {tr("95% interval")},
                    {tr("Count"), tr("How many gaps between arrivals, visits or projects were measured")}},
        .textColumns = 2};
    for (const MeasuredInput& entry : review->inputs.entries) {
        const bool isShare =
            entry.input == Input::Share || entry.input == Input::Chance || entry.input == Input::Rework;
        const QString why =
            entry.canBeTakenOver
                ? QString()
                : tr("The records do not tell the kinds apart, and this entry differs between them.");
        sheet.rows.push_back({{nameOf(entry), why},
                              {titleOf(entry.input), why},
                              {figureText(entry.entered, isShare)},
                              {figureText(entry.measured.value, isShare), {}, entry.differs()},
                              {rangeText(entry.measured.interval, isShare)},
                              {QLocale().toString(qulonglong{entry.measured.count})}});
    }
    return sheet;
}

Sheet ReviewReport::waits() const
{
    Sheet sheet{
        .columns =
            {{Text::withUnit(tr("Mean wait before"), Text::unit(Objective::Mean, project.units))},
             {tr("Observed")},
             {tr("Model"), tr("Simulated. It includes the wait activities that the records do not list.")},
             {tr("By chance"),
              tr("If the model were right, the observed wait would lie in this range in 95% of cases")},
             {tr("Unexplained"), tr("The part of the observed wait that the queues do not account for")}},
        .textColumns = 1};
    // Waits are rounded to about a thousandth of a project's time, below which a wait is as good as none.
    constexpr int digitsBelowProjectTime = 3;
    const double scale = review->meanTime().value_or(review->completion.horizon());
    const auto shown = [finest = scale > 0 ? magnitudeOf(scale) - digitsBelowProjectTime : 0](double wait) {
        return roundedAt(wait, finest);
    };
    for (std::size_t a = 0; a < project.activities.size(); ++a) {
        const std::optional<Measurement>& observed = review->inputs.activities[a].wait;
        if (!observed)
            continue;
        const Agreement* model =
            review->check && review->check->waits[a] ? &*review->check->waits[a] : nullptr;
        const double unexplained = review->check ? review->check->unexplainedWaits[a] : 0;
        const QString name = QString::fromStdString(project.activities[a].label()).simplified();
        std::vector<Sheet::Cell> row{
            {.text = name, .tip = name, .strong = unexplained > 0, .value = qulonglong{a}},
            {Text::number(shown(observed->value), 3), tr("Count: %L1").arg(observed->count)}};
        if (model) {
            row.push_back({Text::significant({shown(model->model.value), shown(model->model.error)}, 3)});
            row.push_back({rangeText(
                {shown(model->predictionInterval.low), shown(model->predictionInterval.high)}, false)});
        }
        row.resize(sheet.columns.size());
        if (unexplained > 0)
            row.back() = {.text = Text::number(unexplained, 3), .strong = true};
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

} // namespace dynpert::ui
