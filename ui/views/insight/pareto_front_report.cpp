#include "ui/views/insight/pareto_front_report.h"

#include "ui/views/insight/insight_text.h"
#include "ui/widgets/text/text.h"

namespace dynpert::ui {

Chart ParetoFrontReport::chart() const
{
    using enum Chart::Series::Shape;
    Chart chart{.x = InsightText::axis(pareto.first, project.units),
                .y = InsightText::axis(pareto.second, project.units)};
    // Between two whole allocations there is nothing to draw a line through.
    Chart::Series points{.colour = &Theme::alternative,
                         .shape = project.mode == Mode::Speed ? Line : Dots,
                         .outdated = outdated};
    for (const ParetoFront::Point& point : pareto.points) {
        points.points << pointOf(point.figures);
        if (pareto.method != Method::Exact && isTimeObjective(pareto.second))
            points.errors << point.errors[pareto.second];
        points.tips << QStringList{InsightText::figureLine(pareto.first, point.figures, point.errors,
                                                           project.units),
                                   InsightText::figureLine(pareto.second, point.figures, point.errors,
                                                           project.units),
                                   InsightText::allocationLine(project, point.allocation)}
                           .join(u'\n');
    }
    chart.series = {points};

    const auto mark = [&](QPointF at, const QString& name, ThemeColour colour, bool isOutdated) {
        chart.series.push_back({.colour = colour,
                                .shape = Diamonds,
                                .points = {at},
                                .notes = {{at, name}},
                                .outdated = isOutdated});
    };
    if (current)
        mark(pointOf(current->figures), tr("Current"), &Theme::current, current->outdated);
    if (proposal)
        mark(pointOf(proposal->figures), tr("Proposed"), &Theme::proposal, proposal->outdated);
    const std::optional<Goal>& first = project.goals[pareto.first];
    const std::optional<Goal>& second = project.goals[pareto.second];
    if (first && second)
        mark({first->target, second->target}, tr("Goal"), &Theme::error, false);
    chart.method = method();
    return chart;
}

QString ParetoFrontReport::method() const
{
    const QString count = Text::number(static_cast<double>(pareto.points.size()));
    QString found = tr("The %1 best allocations found.").arg(count);
    if (pareto.isComplete && pareto.points.size() == 1)
        found = tr("One allocation is best on both.");
    else if (pareto.isComplete)
        found = tr("All %1 allocations that no other beats on both objectives, proven.").arg(count);
    else if (pareto.isProven)
        found = tr("%1 of the allocations that no other beats on both objectives.").arg(count);
    return found + u' ' + Text::method(pareto.method);
}

} // namespace dynpert::ui
