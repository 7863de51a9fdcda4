#include "core/optimize/forecasters.h"

#include "core/chain/chain_forecaster.h"
#include "core/simulate/queue_forecaster.h"

namespace dynpert {

std::unique_ptr<Forecaster> makeForecaster(const Model& model, const ForecastOptions& options)
{
    if (model.project().timeModel == TimeModel::Queues)
        return std::make_unique<QueueForecaster>(model, options);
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
    if (!options.store)
        options.store = std::make_shared<ResultStore>();
    return options;
}

} // namespace dynpert
