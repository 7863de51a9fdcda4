#include "ui/views/reallocation/steps_report.h"

#include "ui/widgets/text/text.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

constexpr std::array objectivesBought{Objective::Cost, Objective::Mean, Objective::Variance,
                                      Objective::OnTime};

} // namespace

Sheet StepsReport::sheet() const
{
    Sheet sheet{
        .columns = {{tr("Change\ncost")},
                    {tr("z of other\ngoals"),
                     tr("The largest weighted shortfall from the goals other than change. Lower is better.")},
                    {tr("Gain\nper unit"), tr("By how much z falls for each further unit of change cost")}}};
    for (const Objective objective : objectivesBought)
        sheet.columns.push_back({Text::name(objective) + u'\n' + Text::unit(objective, units)});
    for (const ChangeStep& step : steps) {
        sheet.rows.push_back({{Text::number(step.figures[Objective::Change], 3)},
                              {Text::significant(step.z, 3)},
                              {step.gain ? Text::number(*step.gain, 2) : QString()}});
        for (const Objective objective : objectivesBought)
            sheet.rows.back().push_back(
                {Text::figure(objective, Estimate{step.figures[objective], step.errors[objective]}, {})});
    }
    return sheet;
}

QString StepsReport::summary(const ChangeStep& step) const
{
    QStringList lines{
        tr("Change cost %1 gives z %2")
            .arg(Text::number(step.figures[Objective::Change], 3), Text::significant(step.z, 3))};
    for (const Objective objective : objectivesBought)
        lines << tr("%1: %2").arg(
            Text::name(objective),
            Text::figure(objective, Estimate{step.figures[objective], step.errors[objective]}, units));
    return lines.join(u'\n');
}

Chart StepsReport::chart(std::optional<Objective> shown) const
{
    using Shape = Chart::Series::Shape;
    Chart chart{.x = {.label = Text::name(Objective::Change), .fromZero = false},
                .y = {.label = shown ? Text::withUnit(Text::name(*shown), Text::unit(*shown, units))
                                     : tr("z of other goals"),
                      .fromZero = false,
                      .percent = shown == Objective::OnTime}};
    // Servers come whole, so the figure stays level until the next step can be afforded.
    Chart::Series best{.shape = mode == Mode::Servers ? Shape::Steps : Shape::Line};
    for (const ChangeStep& step : steps) {
        best.points.append({step.figures[Objective::Change], shown ? step.figures[*shown] : step.z.value});
        best.tips << summary(step);
    }
    chart.series.push_back(std::move(best));
    chart.method = method();
    return chart;
}

QString StepsReport::method() const
{
    if (steps.empty())
        return {};
    const auto has = [&](Status status) {
        return std::ranges::count(steps, status, &ChangeStep::status) > 0;
    };
    QString text = tr("Each is proven best within its change cost.");
    if (has(Status::BestFound))
        text = tr("Each is the best found within its change cost.");
    else if (has(Status::Converged))
        text = tr("Each is a local optimum within its change cost.");
    if (steps.size() == 1)
        text = tr("More change buys nothing here.") + u' ' + text;
    return text + u' ' + Text::method(std::ranges::max(steps, {}, &ChangeStep::method).method);
}

} // namespace dynpert::ui
