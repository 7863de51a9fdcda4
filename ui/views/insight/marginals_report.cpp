#include "ui/views/insight/marginals_report.h"

#include "ui/widgets/sheets/activity_sheet.h"
#include "ui/widgets/text/text.h"

namespace dynpert::ui {
namespace {

constexpr std::size_t mostBars = 7;

/// A change in a probability is told in percentage points.
Estimate shownChange(const Effect& effect, Objective objective)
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

Sheet::Cell MarginalsReport::cell(const Effect& effect, Objective of)
{
    const Estimate change = shownChange(effect, of);
    return {.text = Text::difference(change),
            .tip = change.error > 0 ? Text::estimate(change) : QString(),
            .value = change.value};
}

Chart MarginalsReport::chart() const
{
    Chart chart{.y = {Text::withUnit(tr("Change"), unit(objective))}};
    Chart::Series bars{.shape = Chart::Series::Shape::Bars};
    std::vector<std::size_t> leaders = ranking();
    leaders.resize(std::min(leaders.size(), mostBars));
    for (const std::size_t a : leaders) {
        const Effect& effect = effects()[a];
        const Estimate change = shownChange(effect, objective);
        bars.points << QPointF(static_cast<double>(chart.x.names.size()), change.value);
        if (marginals.method != Method::Exact && objective != Objective::Cost)
            bars.errors << change.error;
        chart.x.names << QString::fromStdString(holderLabel(project, a));
        QStringList lines{chart.x.names.back()};
        for (const Objective of : objectives)
            lines << tr("%1: %2 %3").arg(Text::name(of), cell(effect, of).text, unit(of)).trimmed();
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
    for (const Objective of : objectives)
        sheet.columns.push_back(
            {Text::name(of) + u'\n' + unit(of), Text::withUnit(tr("The change"), unit(of))});
    for (const std::size_t a : ranking()) {
        std::vector<Sheet::Cell>& row = sheet.rows.emplace_back(1, ActivitySheet::nameOf(project, a));
        if (effects()[a].kind == Effect::Kind::OutOfBounds) {
            row[0].text = (more ? tr("%1 (above its max)") : tr("%1 (below its min)")).arg(row[0].text);
            row[0].tip = row[0].text;
        }
        for (const Objective of : objectives)
            row.emplace_back(cell(effects()[a], of)).strong = of == objective;
    }
    for (std::size_t a = 0; a < effects().size(); ++a) {
        if (effects()[a].kind == Effect::Kind::Overloads)
            sheet.rows.push_back({ActivitySheet::nameOf(project, a), {}, {tr("overloads")}, {}});
    }
    return sheet;
}

QString MarginalsReport::method() const
{
    if (marginals.method == Method::Exact)
        return Text::method(marginals.method);
    return (marginals.method == Method::Simulated
                ? tr("From %1 simulated projects, with 95% whiskers.")
                : tr("Sampled from %1 projects of the model, with 95% whiskers."))
        .arg(QLocale().toString(qulonglong{marginals.samples}));
}

} // namespace dynpert::ui
