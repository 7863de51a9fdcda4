#include "ui/views/today/weeks_report.h"

#include "ui/widgets/text/dates.h"
#include "ui/widgets/text/text.h"

#include <cmath>

namespace dynpert::ui {
namespace {

/// Straight between the counts, which are evenly spaced in time.
std::function<double(double)> lineThrough(std::vector<double> counts, double horizon)
{
    return [counts = std::move(counts), horizon](double time) {
        const double place = std::clamp(time / horizon, 0.0, 1.0) * static_cast<double>(counts.size() - 1);
        const std::size_t before = std::min(static_cast<std::size_t>(place), counts.size() - 2);
        return std::lerp(counts[before], counts[before + 1], place - static_cast<double>(before));
    };
}

} // namespace

QStringList WeeksReport::names() const
{
    QStringList all;
    if (plans.empty())
        return all;
    for (const CountAhead& count : plans.front().outlook->weeks.counts) {
        if (count.what == CountAhead::What::Waiting)
            all << tr("Queue at %1")
                       .arg(QString::fromStdString(holderLabel(*project, count.holder)).simplified());
        else
            all << (count.what == CountAhead::What::InProcess ? tr("Projects in process")
                                                              : tr("Outside the cap"));
    }
    return all;
}

Chart WeeksReport::chart(std::size_t count) const
{
    Chart chart{
        .x = {Text::withUnit(tr("Time from today"), Text::unit(Objective::Mean, project->units))},
        .y = {names().value(static_cast<qsizetype>(count))},
        .legend = Qt::AlignTop | Qt::AlignRight,
        .method =
            tr("Simulated from today. A band holds 80% of the runs, and a dotted line is the long run.")};
    double horizon = unlimited;
    double highest = 1;
    std::vector<std::function<QString(double)>> readOuts;
    for (const auto& [outlook, longRun, look] : plans) {
        const ComingWeeks& weeks = outlook->weeks;
        if (count >= weeks.counts.size() || weeks.times.size() < 2)
            continue;
        horizon = std::min(horizon, weeks.times.back());
        const CountAhead& ahead = weeks.counts[count];
        highest = std::max({highest, std::ranges::max(ahead.high), std::ranges::max(ahead.mean)});
        const auto mean = lineThrough(ahead.mean, weeks.times.back());
        const auto low = lineThrough(ahead.low, weeks.times.back());
        const auto high = lineThrough(ahead.high, weeks.times.back());
        chart.series.push_back({.colour = look.colour,
                                .style = Qt::NoPen,
                                .curve = [=](double time) { return (low(time) + high(time)) / 2; },
                                .band = [=](double time) { return (high(time) - low(time)) / 2; },
                                .outdated = look.outdated});
        chart.series.push_back(look);
        chart.series.back().curve = mean;
        if (const std::optional<double> level =
                longRun ? longRunOf(ahead, *longRun, *project) : std::nullopt) {
            chart.series.push_back({.colour = look.colour,
                                    .style = Qt::DotLine,
                                    .curve = [level](double) { return *level; },
                                    .outdated = look.outdated});
            highest = std::max(highest, *level);
        }
        readOuts.emplace_back([=, name = look.name](double time) {
            return tr("%1: %2 on average, mostly %3 to %4")
                .arg(name, Text::number(mean(time), 2), Text::number(std::round(low(time))),
                     Text::number(std::round(high(time))));
        });
    }
    if (readOuts.empty())
        return chart;
    constexpr double roomForLegend = 1.3;
    chart.x.range = Range{0, horizon};
    chart.y.range = Range{0, roomForLegend * highest};
    chart.readOut = [readOuts, shown = project](double time) {
        QStringList lines{Dates(*shown).brief({time})};
        for (const auto& readOut : readOuts)
            lines << readOut(time);
        return lines.join(u'\n');
    };
    return chart;
}

} // namespace dynpert::ui
