#include "ui/views/insight/sweep_report.h"

#include "ui/views/insight/insight_text.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/text/time_unit.h"

namespace dynpert::ui {
namespace {

QString onTimeAt(const ParameterSweep::Point& point)
{
    return Text::chance(Estimate{point.figures[Objective::OnTime], point.errors[Objective::OnTime]});
}

} // namespace

QString SweepReport::quantity() const
{
    const QString time = TimeUnitText::singular(project.units.time);
    if (swept == Swept::Budget)
        return Text::withUnit(
            tr("Budget"), project.mode == Mode::Servers ? ResourceText::plural(project.units) : QString());
    return time.isEmpty() ? tr("Arrival rate") : tr("Projects per %1").arg(time);
}

Chart SweepReport::chart() const
{
    const std::optional<double> now = swept == Swept::Budget ? project.budget : project.arrivalRate;
    const Range covered{std::min(sweep.range.low, now.value_or(unlimited)),
                        std::max(sweep.range.high, now.value_or(0))};
    Chart chart{.x = {quantity(), withRoom(covered, swept == Swept::ArrivalRate)},
                .y = shareAxis(Text::name(Objective::OnTime))};
    if (now)
        chart.marker = {*now, tr("Now %1").arg(Text::number(*now))};

    Chart::Series curve{.name = swept == Swept::Budget ? tr("Best allocation") : tr("Current allocation"),
                        .colour = swept == Swept::Budget ? &Theme::proposal : &Theme::current};
    for (const ParameterSweep::Point& point : sweep.points) {
        curve.points << QPointF(point.x, point.figures[Objective::OnTime]);
        if (sweep.method != Method::Exact)
            curve.errors << point.errors[Objective::OnTime];
        QStringList lines{
            tr("%1: %2").arg(quantity(), Text::number(point.x)),
            InsightText::figureLine(Objective::OnTime, point.figures, point.errors, project.units),
            InsightText::figureLine(Objective::Mean, point.figures, point.errors, project.units)};
        if (swept == Swept::Budget)
            lines << InsightText::figureLine(Objective::Cost, point.figures, point.errors, project.units)
                  << InsightText::allocationLine(project, point.allocation);
        curve.tips << lines.join(u'\n');
    }
    chart.series = {curve,
                    {.name = tr("Target"),
                     .colour = &Theme::baseline,
                     .style = Qt::DashLine,
                     .curve = [target = sweep.target](double) { return target; }}};
    if (sweep.answer) {
        const QPointF at(sweep.answer->x, sweep.answer->figures[Objective::OnTime]);
        chart.series.push_back({.colour = &Theme::good,
                                .shape = Chart::Series::Shape::Diamonds,
                                .points = {at},
                                .notes = {{at, Text::number(at.x())}}});
    }
    chart.method = method();
    return chart;
}

QString SweepReport::answer() const
{
    if (!sweep.isAnswered)
        return tr("Searching…");
    const QString target = Text::number(100 * sweep.target);
    if (swept == Swept::Budget) {
        return sweep.answer ? tr("A budget of %1 is enough to be %2% on time.")
                                  .arg(Text::number(sweep.answer->x), target)
                            : tr("With a budget of %1, projects are only %2 on time.")
                                  .arg(Text::number(sweep.range.high), onTimeAt(sweep.points.back()));
    }
    if (!sweep.answer)
        return tr("Even with almost no queues, projects are only %1 on time.")
            .arg(onTimeAt(sweep.points.front()));
    const QString time = TimeUnitText::singular(project.units.time);
    const QString rate = Text::number(sweep.answer->x);
    return time.isEmpty() ? tr("This allocation can take an arrival rate of %1 and still be %2% on time.")
                                .arg(rate, target)
                          : tr("This allocation can take %1 projects per %3 and still be %2% on time.")
                                .arg(rate, target, time);
}

QString SweepReport::method() const
{
    const QString figures = Text::method(sweep.method);
    return sweep.isProven ? figures : figures + u' ' + tr("Allocations are the best found.");
}

} // namespace dynpert::ui
