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
             tr("Planning afresh: the best allocation for the revised network, if change cost nothing")}};
}

QString PlansReport::statusText(Status status)
{
    if (status == Status::Optimal)
        return tr("proven best");
    return status == Status::Converged ? tr("local best") : tr("best found");
}

std::vector<Sheet::Cell> PlansReport::cellsOf(const PlanResult& plan, const Project& project)
{
    constexpr std::size_t rowCount = allObjectives.size() + 3; // and z, the resources and the status
    if (!plan.forecast) {
        const QString why = translated(plan.refusal);
        std::vector<Sheet::Cell> cells(rowCount, {QStringLiteral("–"), why});
        if (!plan.refusal.empty())
            cells.front() = {isOverloadRefusal(plan.refusal) && !plan.status ? tr("overloaded")
                                                                             : tr("no answer"),
                             why, true};
        return cells;
    }
    const Forecast& forecast = *plan.forecast;
    const QString method = CompletionChart::method(forecast);
    std::vector<Sheet::Cell> cells;
    cells.reserve(rowCount);
    for (const Objective objective : allObjectives)
        cells.push_back(
            {Text::figure(objective, forecast, {}), isTimeObjective(objective) ? method : QString()});
    const std::optional<Estimate> z = attainmentBesidesChange(project, forecast);
    cells.push_back({z ? Text::estimate(*z, 3) : QStringLiteral("–")});
    cells.push_back({Text::number(totalOf(forecast.allocation))});
    cells.push_back({plan.status ? statusText(*plan.status) : tr("as entered")});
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
    sheet.rowNames.push_back({ResourceText::allocationTitle(project)});
    sheet.rowNames.push_back({tr("Status")});
    sheet.rows.resize(sheet.rowNames.size());
    for (const Column& column : columns()) {
        sheet.columns.push_back({column.appearance.name, column.meaning});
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
        column.appearance.outdated = column.plan.outdated;
        chart.curves.push_back(CompletionChart::Curve::of(column.plan.forecast, column.appearance));
        chart.curves.back().marksPercentiles = false;
    }
    return chart;
}

} // namespace dynpert::ui
