#pragma once

#include "core/forecast/forecaster.h"
#include "core/optimize/tolerance.h"

namespace dynpert {

struct LimitCheck {
    const ObjectiveFunction& function;
    Tolerance tolerance;
    int attempt = 0; ///< as in ForecastRequest
    Control control;
};

/// A forecast that is sharpened until each hard limit is kept or broken by the 95% margin, or lies too close
/// to tell. When the control's time is up, it is the latest there is, with a warning.
Forecast forecastForLimits(Forecaster& forecaster, const Allocation& allocation, const LimitCheck& check,
                           const std::function<void(Forecast)>& onPreview);

/// How far a search went that found nothing within the hard limits.
enum class Exhaustion { Proven, Searched, OutOfTime };

/// Names each limit that `closest` misses, or does not keep by its `errors`.
Refusal missedLimits(const ObjectiveFunction& function, const Figures& closest, const Figures& errors,
                     Exhaustion exhaustion);

} // namespace dynpert
