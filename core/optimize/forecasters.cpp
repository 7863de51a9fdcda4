#include "core/optimize/forecasters.h"

#include "core/chain/chain_forecaster.h"

namespace dynpert {

std::unique_ptr<Forecaster> makeForecaster(const Model& model, const ForecastOptions& options)
{
    return std::make_unique<ChainForecaster>(model, options);
}

Forecast evaluate(const Model& model, const Allocation& allocation, const ForecastOptions& options,
                  const Control& control, const std::function<void(Forecast)>& onPreview)
{
    return makeForecaster(model, options)->forecast(allocation, {.onPreview = onPreview}, control);
}

ForecastOptions withCaches(ForecastOptions options)
{
    if (!options.cache)
        options.cache = makeChainCache();
    return options;
}

} // namespace dynpert
