#pragma once

#include "core/forecast/forecast.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// How views word what a simulation found. All text is plain.
class SimulationText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::SimulationText)

public:
    /// "From 12,000,000 simulated projects, with 95% intervals."
    static QString method(const Forecast& simulation);
    /// "The chain overstates the mean by 3%", and the simulated mean. Either of the two may be the simulated
    /// one.
    static QString verdict(const Forecast& one, const Forecast& other, const Units& units);
};

} // namespace dynpert::ui
