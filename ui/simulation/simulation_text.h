#pragma once

#include "core/forecast/forecast.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// How views word what a simulation found. All text is plain.
class SimulationText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::SimulationText)

public:
    /// "2.885 ± 0.014", with no more digits than the error leaves meaning.
    static QString estimate(Estimate estimate);
    /// "Simulated from 12,000,000 projects, with 95% intervals."
    static QString method(const Forecast& simulation);
    /// "The model overstates the mean by 3%", and both means.
    static QString verdict(const Forecast& model, const Forecast& simulation, const Units& units);
};

} // namespace dynpert::ui
