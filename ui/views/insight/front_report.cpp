#include "ui/views/insight/front_report.h"

#include "ui/widgets/text/text.h"
#include "ui/views/insight/insight_text.h"

namespace dynpert::ui {

Chart FrontReport::chart() const
{
    using enum Chart::Series::Shape;
    Chart chart{.x = InsightText::axis(front.first, project.units),
                .y = InsightText::axis(front.second, project.units)};
    // Between two whole allocations there is nothing to draw a line through.
    Chart::Series points{.colour = &Theme::alternative,
                         .shape = project.mode == Mode::Speed ? Line : Dots,
                         .outdated = outdated};
    for (const ParetoFront::Point& point : front.points) {
        points.points << placeOf(point.figures);
        if (front.method != Method::Exact && isTimeObjective(front.second))
            points.errors << point.errors[front.second];
        points.tips << QStringList{InsightText::line(front.first, point.figures, point.errors, project.units),
                                   InsightText::line(front.second, point.figures, point.errors,
                                                     project.units),
                                   InsightText::line(project, point.allocation)}
                           .join(u'\n');
    }
    chart.series = {points};

    const auto mark = [&](QPointF at, const QString& name, QColor Theme::*colour, bool isOutdated) {
        chart.series.push_back({.colour = colour,
                                .shape = Diamonds,
                                .points = {at},
                                .notes = {{at, name}},
                                .outdated = isOutdated});
    };
    if (current)
        mark(placeOf(current->figures), tr("Current"), &Theme::current, current->outdated);
    if (proposal)
        mark(placeOf(proposal->figures), tr("Proposed"), &Theme::proposal, proposal->outdated);
    const std::optional<Goal>& first = project.goals[front.first];
    const std::optional<Goal>& second = project.goals[front.second];
    if (first && second)
        mark({first->target, second->target}, tr("Goal"), &Theme::error, false);
    chart.method = method();
    return chart;
}

QString FrontReport::method() const
{
    const QString found = front.isComplete ? tr("All %1 non-dominated allocations, proven.")
                          : front.isProven ? tr("%1 of the non-dominated allocations.")
                                           : tr("The %1 best allocations found.");
    const QString count = front.isComplete && front.points.size() == 1
                              ? tr("One allocation is best on both.")
                              : found.arg(Text::number(static_cast<double>(front.points.size())));
    return count + u' ' + Text::method(front.method);
}

} // namespace dynpert::ui
