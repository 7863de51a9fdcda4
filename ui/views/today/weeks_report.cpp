#include "ui/views/today/weeks_report.h"

#include "ui/widgets/text/dates.h"
#include "ui/widgets/text/text.h"

#include <cmath>

namespace dynpert::ui {
namespace {

/// Linear interpolation between the counts, which are evenly spaced in time from 0 to `horizon`.
std::function<double(double)> interpolatedCounts(std::vector<double> counts, double horizon)
{
    return [counts = std::move(counts), horizon](double time) {
        const double position = std::clamp(time / horizon, 0.0, 1.0) * static_cast<double>(counts.size() - 1);
        const std::size_t before = std::min(static_cast<std::size_t>(position), counts.size() - 2);
        return std::lerp(counts[before], counts[before + 1], position - static_cast<double>(before));
    };
}

} // namespace

QStringList WeeksReport::names() const
{
    QStringList all;
    if (outlooks.empty())
        return all;
    for (const CountAhead& count : outlooks.front().outlook->weeks.counts) {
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
        .method = tr(
            "Simulated from today. A band holds 80% of the runs, and a dotted line is the long-run mean.")};
    double horizon = unlimited;
    double highest = 1;
    std::vector<std::function<QString(double)>> readOuts;
    for (const auto& [outlook, longRun, appearance] : outlooks) {
        const ComingWeeks& weeks = outlook->weeks;
        if (count >= weeks.counts.size() || weeks.times.size() < 2)
            continue;
        horizon = std::min(horizon, weeks.times.back());
        const CountAhead& ahead = weeks.counts[count];
        highest = std::max({highest, std::ranges::max(ahead.high), std::ranges::max(ahead.mean)});
        const auto mean = interpolatedCounts(ahead.mean, weeks.times.back());
        const auto low = interpolatedCounts(ahead.low, weeks.times.back());
        const auto high = interpolatedCounts(ahead.high, weeks.times.back());
        chart.series.push_back({.colour = appearance.colour,
                                .style = Qt::NoPen,
                                .curve = [=](double time) { return (low(time) + high(time)) / 2; },
                                .band = [=](double time) { return (high(time) - low(time)) / 2; },
                                .outdated = appearance.outdated});
        chart.series.push_back(appearance);
        chart.series.back().curve = mean;
        if (const std::optional<double> level =
                longRun ? longRunOf(ahead, *longRun, *project) : std::nullopt) {
            chart.series.push_back({.colour = appearance.colour,
                                    .style = Qt::DotLine,
                                    .curve = [level](double) { return *level; },
                                    .outdated = appearance.outdated});
            highest = std::max(highest, *level);
        }
        readOuts.emplace_back([=, name = appearance.name](double time) {
            return tr("%1: %2 on average, mostly %3 to %4")
                .arg(name, Text::number(mean(time), 2), Text::number(std::round(low(time))),
                     Text::number(std::round(high(time))));
        });
    }
    if (readOuts.empty())
        return chart;
    constexpr double roomForLegend = 1.3; // times the highest count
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
