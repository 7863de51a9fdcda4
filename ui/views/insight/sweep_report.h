#pragma once

#include "core/insight/capacity.h"
#include "ui/widgets/plot/chart.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// The quantity that a sweep varies.
enum class Swept { ArrivalRate, Budget };

/// The on-time probability over a sweep, and its answer in words. It needs no widget.
struct SweepReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::SweepReport)

public:
    const Project& project;
    const ParameterSweep& sweep;
    Swept swept = Swept::ArrivalRate;

    Chart chart() const;
    QString answer() const;
    QString method() const;

private:
    /// The title of the x axis.
    QString quantity() const;
};

} // namespace dynpert::ui
