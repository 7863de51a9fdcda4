#pragma once

#include "core/forecast/forecaster.h"
#include "core/network/work_network.h"

namespace dynpert {

/// The paper's model: every work time is exponential, and the times at different stations are independent.
class ChainForecaster final : public Forecaster {
public:
    ChainForecaster(const Model& model, ForecastOptions options);

    /// A preview is a small sample.
    Forecast forecast(const Allocation& allocation, const ForecastRequest& request,
                      const Control& control) override;

private:
    const Model& m_model;
    ForecastOptions m_options;
    WorkNetwork m_network;
};

/// An empty cache for ForecastOptions. Threads may share it.
std::shared_ptr<ChainCache> makeChainCache();

} // namespace dynpert
