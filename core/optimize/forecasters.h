#pragma once

#include "core/forecast/forecaster.h"

namespace dynpert {

/// The forecaster of the model that the project has chosen. It refers to `model`.
std::unique_ptr<Forecaster> makeForecaster(const Model& model, const ForecastOptions& options = {});

/// One forecast by the project's chosen model; see Forecaster::forecast().
Forecast evaluate(const Model& model, const Allocation& allocation, const ForecastOptions& options = {},
                  const Control& control = {}, const std::function<void(Forecast)>& onPreview = {});

/// `options` with new caches where it has none. All calls that get the returned options share their work.
/// Threads may share the caches too, and no answer depends on what is in them.
ForecastOptions withCaches(ForecastOptions options = {});

} // namespace dynpert
