#include "core/simulate/queue_forecaster.h"

#include "core/simulate/simulation.h"

namespace dynpert {

QueueForecaster::QueueForecaster(const Model& model, ForecastOptions options)
    : m_model(model), m_options(std::move(options))
{
}

Forecast QueueForecaster::forecast(const Allocation& allocation, const ForecastRequest& request,
                                   const Control& control)
{
    return simulate(m_model, allocation, {.seed = m_options.seed}, control, request.onPreview);
}

} // namespace dynpert
