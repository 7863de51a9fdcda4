#pragma once

#include "core/forecast/forecast.h"
#include "ui/widgets/plot/chart.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// The completion times of several forecasts, on one chart with the deadline.
struct CompletionChart {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::CompletionChart)

public:
    struct Curve {
        std::shared_ptr<const Forecast> forecast;
        std::shared_ptr<const Distribution> distribution; ///< the forecast's, or its histogram
        QString method;                                   ///< a sentence on how it was obtained
        Chart::Series appearance; ///< its name, colour, style and band, and whether it is outdated
        bool marksPercentiles = true;

        static Curve of(const std::shared_ptr<const Forecast>& forecast, Chart::Series appearance,
                        bool forDensity = false);
    };

    std::vector<Curve> curves;
    double deadline = 1;
    Units units;
    bool density = false;
    bool onTimeInLegend = true;

    Chart chart() const;

    /// How the curves were obtained: one sentence, or one for each where they differ.
    QString methods() const;
    static QString method(const Forecast& forecast);
    /// "Current, simulated" or "Current, by the chain": the name of the other model's curve for the
    /// allocation called `name`.
    static QString comparedName(const QString& name, const Forecast& other);

private:
    Chart::Series series(const Curve& curve) const;
    QString readOut(double time) const;
};

} // namespace dynpert::ui
