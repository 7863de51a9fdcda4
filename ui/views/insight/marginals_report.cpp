#include "ui/views/insight/marginals_report.h"

#include "core/support/rounding.h"
#include "ui/widgets/sheets/activity_sheet.h"
#include "ui/widgets/text/text.h"

#include <algorithm>
#include <cmath>

namespace dynpert::ui {
namespace {

/// A change in a probability is told in percentage points.
Estimate shownChange(const MarginalEffect& effect, Objective objective)
{
    const double scale = objective == Objective::OnTime ? 100 : 1;
    return {scale * effect.change[objective], scale * effect.errors[objective]};
}

} // namespace

QString MarginalsReport::unit(Objective of) const
{
    //: Percentage points.
    return of == Objective::OnTime ? tr("points") : Text::unit(of, project.units);
}

std::vector<Sheet::Cell> MarginalsReport::column(Objective of) const
{
    // A change that is tiny beside the column's largest would read as "+4.99E-08", so it is rounded to 0.
    constexpr int digitsBelowLargest = 3;
    constexpr double smallShareOfLargest = 0.01;
    double largest = 0;
    for (const std::size_t holder : ranking())
        largest = std::max(largest, std::abs(shownChange(effects()[holder], of).value));
    std::vector<Sheet::Cell> cells;
    for (const MarginalEffect& effect : effects()) {
        const Estimate change = shownChange(effect, of);
        Estimate rounded = change;
        // Larger changes are left for Text to round, since rounding twice can alter the last digit.
        if (change.error == 0 && std::abs(change.value) < smallShareOfLargest * largest)
            rounded.value = roundedAt(change.value, magnitudeOf(largest) - digitsBelowLargest);
        cells.push_back(
            {.text = Text::difference(rounded), .tip = Text::estimate(change), .value = change.value});
    }
    return cells;
}

Chart MarginalsReport::chart() const
{
    Chart chart{.x = {Text::withUnit(tr("%1: change").arg(Text::name(objective)), unit(objective))}};
    Chart::Series bars{.shape = Chart::Series::Shape::Bars};
    PerObjective<std::vector<Sheet::Cell>> columns;
    for (const Objective of : objectives)
        columns[of] = column(of);
    for (const std::size_t holder : ranking()) {
        const Estimate change = shownChange(effects()[holder], objective);
        bars.points << QPointF(change.value, static_cast<double>(chart.y.names.size()));
        if (marginals.method != Method::Exact && objective != Objective::Cost)
            bars.errors << change.error;
        chart.y.names << QString::fromStdString(holderLabel(project, holder));
        QStringList lines{chart.y.names.back()};
        for (const Objective of : objectives)
            lines << tr("%1: %2 %3").arg(Text::name(of), columns[of][holder].text, unit(of)).trimmed();
        bars.tips << lines.join(u'\n');
    }
    chart.series = {bars};
    chart.method = method();
    return chart;
}

Sheet MarginalsReport::sheet() const
{
    Sheet sheet{.columns = {{project.teams.empty() ? tr("Station") : tr("Team or station")}},
                .textColumns = 1};
    PerObjective<std::vector<Sheet::Cell>> columns;
    for (const Objective of : objectives) {
        sheet.columns.push_back(
            {Text::name(of) + u'\n' + unit(of), Text::withUnit(tr("The change"), unit(of))});
        columns[of] = column(of);
    }
    for (const std::size_t holder : ranking()) {
        std::vector<Sheet::Cell>& row = sheet.rows.emplace_back(1, ActivitySheet::nameOf(project, holder));
        if (effects()[holder].kind == MarginalEffect::Kind::OutOfBounds) {
            row[0].text = (isOneMore ? tr("%1 (above its max)") : tr("%1 (below its min)")).arg(row[0].text);
            row[0].tip = row[0].text;
        }
        for (const Objective of : objectives) {
            row.push_back(columns[of][holder]);
            row.back().strong = of == objective;
        }
    }
    for (std::size_t holder = 0; holder < effects().size(); ++holder) {
        if (effects()[holder].kind == MarginalEffect::Kind::Overloads)
            sheet.rows.push_back({ActivitySheet::nameOf(project, holder), {}, {tr("overloads")}, {}});
    }
    return sheet;
}

QString MarginalsReport::method() const
{
    if (marginals.method == Method::Exact)
        return Text::method(marginals.method);
    return (marginals.method == Method::Simulated
                ? tr("From %1 simulated projects, with 95% intervals.")
                : tr("Sampled from %1 projects of the model, with 95% intervals."))
        .arg(QLocale().toString(qulonglong{marginals.samples}));
}

} // namespace dynpert::ui
