#include "ui/views/reallocation/plans_report.h"

#include "core/io/wording.h"
#include "core/optimize/reallocation.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

namespace dynpert::ui {

std::vector<PlansReport::Column> PlansReport::columns() const
{
    return {{baseline,
             {tr("Baseline"), &Theme::baseline, Qt::DotLine},
             tr("The pinned allocation, on the network as it was pinned")},
            {unchanged,
             {tr("As it is"), &Theme::current, Qt::SolidLine},
             tr("Leaving the allocation as it is, on the revised network")},
            {reactive,
             {tr("Reactive"), &Theme::proposal, Qt::DashLine},
             tr("The proposal, which weighs the goals against the cost of change")},
            {fresh,
             {tr("Afresh"), &Theme::alternative, Qt::DashDotLine},
             tr("Planning afresh: the best allocation for the revised network, were change free")}};
}

QString PlansReport::standing(Status status)
{
    return status == Status::Optimal     ? tr("proven best")
           : status == Status::Converged ? tr("local best")
                                         : tr("best found");
}

std::vector<Sheet::Cell> PlansReport::cellsOf(const Plan& plan, const Project& project)
{
    if (!plan.forecast) {
        const QString why = translated(plan.refusal);
        std::vector<Sheet::Cell> cells(allObjectives.size() + 3, {QStringLiteral("–"), why});
        if (!plan.refusal.empty())
            cells.front() = {overloadsStation(plan.refusal) && !plan.status ? tr("overloaded")
                                                                            : tr("no answer"),
                             why, true};
        return cells;
    }
    const Forecast& evaluation = *plan.forecast;
    const QString method = CompletionChart::method(evaluation);
    std::vector<Sheet::Cell> cells;
    cells.reserve(allObjectives.size() + 3);
    for (const Objective objective : allObjectives)
        cells.push_back(
            {Text::figure(objective, evaluation, {}), isTimeObjective(objective) ? method : QString()});
    const std::optional<Estimate> z = attainmentBesidesChange(project, evaluation);
    cells.push_back({z ? Text::estimate(*z, 3) : QStringLiteral("–")});
    cells.push_back({Text::number(totalOf(evaluation.allocation))});
    cells.push_back({plan.status ? standing(*plan.status) : tr("given")});
    return cells;
}

Sheet PlansReport::sheet(const Project& project) const
{
    Sheet sheet;
    for (const Objective objective : allObjectives)
        sheet.rowNames.push_back(
            {Text::withUnit(Text::name(objective), Text::unit(objective, project.units))});
    sheet.rowNames.push_back(
        {tr("z of other goals"),
         tr("The largest weighted shortfall from the goals other than change. Lower is better.")});
    sheet.rowNames.push_back({ResourceText::titleOfX(project)});
    sheet.rowNames.push_back({tr("Allocation is")});
    sheet.rows.resize(sheet.rowNames.size());
    for (const Column& column : columns()) {
        sheet.columns.push_back({column.look.name, column.meaning});
        std::vector<Sheet::Cell> cells = cellsOf(column.plan, project);
        for (std::size_t row = 0; row < cells.size(); ++row) {
            cells[row].outdated = column.plan.outdated;
            sheet.rows[row].push_back(std::move(cells[row]));
        }
    }
    return sheet;
}

CompletionChart PlansReport::chart(const Project& project) const
{
    CompletionChart chart{.deadline = project.deadline, .units = project.units, .onTimeInLegend = false};
    for (Column& column : columns()) {
        if (!column.plan.forecast)
            continue;
        column.look.outdated = column.plan.outdated;
        chart.curves.push_back(CompletionChart::Curve::of(column.plan.forecast, column.look));
        chart.curves.back().marksPercentiles = false;
    }
    return chart;
}

} // namespace dynpert::ui
