#pragma once

#include "core/forecast/forecaster.h"

namespace dynpert {

/// The forecaster of the model that the project has chosen. It refers to `model`.
std::unique_ptr<Forecaster> makeForecaster(const Model& model, const ForecastOptions& options = {});

/// One forecast by that forecaster; see Forecaster::forecast().
Forecast evaluate(const Model& model, const Allocation& allocation, const ForecastOptions& options = {},
                  const Control& control = {}, const std::function<void(Forecast)>& onPreview = {});

/// `options` with caches where it has none, so that all calls which are given the result share their work.
/// Threads may share them too, and no answer depends on them.
ForecastOptions withCaches(ForecastOptions options = {});

} // namespace dynpert
