#include "ui/views/completion/completion_chart.h"

#include "ui/widgets/text/text.h"

#include <QLocale>

#include <cmath>

namespace dynpert::ui {
namespace {

/// The x axis reaches this quantile of each curve. A curve that is there only for comparison gets less room,
/// so that its long tail does not squeeze the others' labels together.
constexpr double plottedQuantile = 0.995;
constexpr double plottedQuantileOfComparison = 0.95;
/// The axis also goes this far beyond the deadline, so that the deadline can be dragged to the right.
constexpr double axisPerDeadline = 1.15;

} // namespace

CompletionChart::Curve CompletionChart::Curve::of(const std::shared_ptr<const Forecast>& forecast,
                                                  Chart::Series appearance, bool forDensity)
{
    constexpr int densityBins = 60;
    std::shared_ptr<const Distribution> distribution(forecast, &forecast->distribution);
    // The slope of a simulated distribution is too jagged to read.
    if (forDensity && forecast->method == Method::Simulated)
        distribution = std::make_shared<const Distribution>(forecast->histogram(densityBins));
    if (forecast->isEstimated())
        appearance.band = [forecast](double time) { return forecast->cdfErrorAt(time); };
    return {forecast, std::move(distribution), CompletionChart::method(*forecast), std::move(appearance)};
}

Chart CompletionChart::chart() const
{
    Chart chart{.method = methods()};
    double end = 0;
    for (const Curve& curve : curves) {
        chart.series.push_back(series(curve));
        const Distribution& distribution = *curve.distribution;
        const double nearlyAll =
            distribution.quantile(curve.marksPercentiles ? plottedQuantile : plottedQuantileOfComparison);
        end = std::max(end, std::isnan(nearlyAll) ? distribution.horizon() : nearlyAll);
    }
    end = std::max(end, std::isfinite(deadline) ? axisPerDeadline * deadline : 0);
    chart.x = {Text::withUnit(tr("Completion time"), Text::unit(Objective::Mean, units)),
               Range{0, end > 0 ? end : 1}};
    chart.y = density ? Chart::Axis{tr("Density")} : shareAxis(tr("Projects done"));
    chart.marker = {deadline, tr("Deadline %1").arg(Text::figure(Objective::Mean, deadline, units))};
    if (!curves.empty())
        chart.readOut = [all = *this](double time) { return all.readOut(time); };
    return chart;
}

Chart::Series CompletionChart::series(const Curve& curve) const
{
    Chart::Series series = curve.appearance;
    series.curve = [distribution = curve.distribution, asDensity = density](double time) {
        return asDensity ? distribution->density(time) : distribution->cdf(time);
    };
    if (density)
        series.band = nullptr;
    if (onTimeInLegend)
        series.name =
            tr("%1: %2 on time").arg(series.name, Text::chance(curve.forecast->estimate(Objective::OnTime)));
    if (!curve.marksPercentiles)
        return series;
    for (const int percent : {50, 80, 95}) {
        const auto [time, error] = curve.forecast->quantile(percent / 100.0);
        //: A percentile and its time, as in "P80 3.91".
        const QString text = tr("P%1 %2").arg(Text::number(percent), Text::significant({time, error}, 3));
        if (!std::isnan(time))
            series.notes.push_back({{time, series.curve(time)}, text});
    }
    return series;
}

QString CompletionChart::readOut(double time) const
{
    const QString when = Text::figure(Objective::Mean, time, units);
    QStringList lines{density ? tr("Density at %1").arg(when) : tr("Done within %1").arg(when)};
    for (const Curve& curve : curves) {
        const Distribution& distribution = *curve.distribution;
        const bool isEstimated = curve.forecast->isEstimated();
        const int densityDigits = isEstimated ? 2 : 3;
        const Estimate done{distribution.cdf(time), isEstimated ? curve.forecast->cdfErrorAt(time) : 0};
        const QString value =
            density ? Text::number(distribution.density(time), densityDigits) : Text::chance(done);
        lines << (curve.appearance.outdated ? tr("%1: %2 (outdated)") : tr("%1: %2"))
                     .arg(curve.appearance.name, value);
    }
    return lines.join(u'\n');
}

QString CompletionChart::methods() const
{
    QStringList sentences;
    for (const Curve& curve : curves)
        sentences << curve.method;
    sentences.removeDuplicates();
    if (sentences.size() < 2)
        return sentences.value(0);
    for (QString& sentence : sentences) {
        QStringList names;
        for (const Curve& curve : curves) {
            if (curve.method == sentence)
                names << curve.appearance.name;
        }
        sentence = tr("%1: %2").arg(QLocale().createSeparatedList(names), sentence);
    }
    return sentences.join(u' ');
}

QString CompletionChart::comparedName(const QString& name, const Forecast& other)
{
    return (other.method == Method::Simulated ? tr("%1, simulated") : tr("%1, by the chain")).arg(name);
}

QString CompletionChart::method(const Forecast& forecast)
{
    switch (forecast.method) {
    case Method::Exact:
        return Text::method(Method::Exact);
    case Method::Sampled:
        return tr("Sampled from %1 projects: ±%2 percentage points at 95% confidence.")
            .arg(QLocale().toString(qulonglong{forecast.projects}), Text::number(100 * forecast.cdfError, 2));
    case Method::Simulated:
        return Text::method(Method::Simulated);
    case Method::Discrete:
        return tr("By the paper's Euler scheme, which is cut off at %1.")
            .arg(Text::number(forecast.distribution.horizon()));
    }
    return {};
}

} // namespace dynpert::ui
