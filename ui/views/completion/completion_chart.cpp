#include "ui/views/completion/completion_chart.h"

#include "ui/widgets/text/text.h"

#include <QLocale>

#include <cmath>

namespace dynpert::ui {

CompletionChart::Curve CompletionChart::Curve::of(const std::shared_ptr<const Forecast>& forecast,
                                                  Chart::Series look, bool forDensity)
{
    constexpr int densityBins = 60;
    const bool isJagged = forecast->method == Method::Simulated;
    if (forecast->isEstimated())
        look.band = [forecast](double time) { return forecast->cdfErrorAt(time); };
    return {forecast,
            forDensity && isJagged ? std::make_shared<const Distribution>(forecast->histogram(densityBins))
                                   : std::shared_ptr<const Distribution>(forecast, &forecast->distribution),
            CompletionChart::method(*forecast), std::move(look)};
}

Chart CompletionChart::chart() const
{
    Chart chart{.method = methods()};
    double end = 0;
    for (const Curve& curve : curves) {
        chart.series.push_back(series(curve));
        const Distribution& time = *curve.time;
        // The long tail of a curve for comparison must not squeeze the others' labels together.
        const double nearlyAll = time.quantile(curve.marksPercentiles ? 0.995 : 0.95);
        end = std::max(end, std::isnan(nearlyAll) ? time.horizon() : nearlyAll);
    }
    end = std::max(end, std::isfinite(deadline) ? 1.15 * deadline : 0);
    chart.x = {Text::withUnit(tr("Completion time"), Text::unit(Objective::Mean, units)),
               Range{0, end > 0 ? end : 1}};
    if (density) {
        chart.y = {tr("Density")};
        chart.legend = Qt::AlignTop | Qt::AlignRight;
    } else {
        chart.y = {.label = tr("Projects done"), .range = Range{0, 1.02}, .percent = true};
    }
    chart.rule = {deadline, tr("Deadline %1").arg(Text::figure(Objective::Mean, deadline, units))};
    if (!curves.empty())
        chart.readOut = [all = *this](double time) { return all.readOut(time); };
    return chart;
}

Chart::Series CompletionChart::series(const Curve& curve) const
{
    Chart::Series series = curve.look;
    series.curve = [law = curve.time, asDensity = density](double time) {
        return asDensity ? law->density(time) : law->cdf(time);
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
        const Distribution& law = *curve.time;
        const QString value =
            density
                ? Text::number(law.density(time), curve.forecast->isEstimated() ? 2 : 3)
                : Text::chance(Estimate{
                      law.cdf(time), curve.forecast->isEstimated() ? curve.forecast->cdfErrorAt(time) : 0});
        lines << (curve.look.outdated ? tr("%1: %2 (outdated)") : tr("%1: %2")).arg(curve.look.name, value);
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
                names << curve.look.name;
        }
        sentence = tr("%1: %2").arg(QLocale().createSeparatedList(names), sentence);
    }
    return sentences.join(u' ');
}

QString CompletionChart::comparedName(const QString& plan, const Forecast& other)
{
    return (other.method == Method::Simulated ? tr("%1, simulated") : tr("%1, by the chain")).arg(plan);
}

QString CompletionChart::method(const Forecast& evaluation)
{
    switch (evaluation.method) {
    case Method::Exact:
        return Text::method(Method::Exact);
    case Method::Sampled:
        return tr("Sampled from %1 projects: ±%2 percentage points at 95% confidence.")
            .arg(QLocale().toString(qulonglong{evaluation.projects}),
                 Text::number(100 * evaluation.cdfError, 2));
    case Method::Simulated:
        return Text::method(Method::Simulated);
    case Method::Discrete:
        return tr("By the paper's Euler scheme, which is cut off at %1.")
            .arg(Text::number(evaluation.distribution.horizon()));
    }
    return {};
}

} // namespace dynpert::ui
