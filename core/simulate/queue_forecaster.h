#pragma once

#include "core/forecast/forecaster.h"

namespace dynpert {

/// The real queues, by simulation.
class QueueForecaster final : public Forecaster {
public:
    QueueForecaster(const Model& model, ForecastOptions options);

    Forecast forecast(const Allocation& allocation, const ForecastRequest& request,
                      const Control& control) override;

private:
    const Model& m_model;
    ForecastOptions m_options;
};

} // namespace dynpert
