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

/// A forecast that is made more precise until each hard limit is kept or broken by the 95% margin, or lies
/// too close to the figure to tell. When the control's time is up, the result is the most precise forecast so
/// far, with a warning.
Forecast forecastForLimits(Forecaster& forecaster, const Allocation& allocation, const LimitCheck& check,
                           const std::function<void(Forecast)>& onPreview);

/// How a search ended that found no allocation within the hard limits.
enum class SearchEnding { WithProof, WithoutProof, OutOfTime };

/// The refusal of such a search. It names each limit that the `closest` allocation misses, or keeps by less
/// than its `errors`.
Refusal missedLimits(const ObjectiveFunction& function, const Figures& closest, const Figures& errors,
                     SearchEnding ending);

} // namespace dynpert
