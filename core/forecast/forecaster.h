#pragma once

#include "core/forecast/forecast.h"
#include "core/support/control.h"

#include <memory>

namespace dynpert {

class ChainCache;

/// The paper's model (18): R steps over a horizon.
struct EulerScheme {
    /// Table 7 counts its grid from 1; the printed equation counts from 0.
    enum class Indexing { Table, Equation };
    int steps = 500;
    double horizon = 5;
    Indexing indexing = Indexing::Table;
    bool operator==(const EulerScheme&) const = default;
};

/// The settings of both forecasters. Each ignores those of the other.
struct ForecastOptions {
    /// For the chain: Exact or Sampled. Without one, exact where that is affordable.
    std::optional<Method> method;
    /// For the chain: when set, it is the method.
    std::optional<EulerScheme> euler;
    std::uint64_t seed = 1;
    /// Keeps the chain's state spaces from one call to the next. May be null.
    std::shared_ptr<ChainCache> cache;
    /// Asks for an answer in milliseconds: where the full one takes longer, a small sample.
    bool isRough = false;
};

/// What one call wants of a forecast, beyond the forecaster's options.
struct ForecastRequest {
    bool isRough = false; ///< as in ForecastOptions
    /// Gets provisional forecasts on the calling thread, where the answer takes more than a moment.
    std::function<void(Forecast)> onPreview;
};

/// Tells what the allocations of one model achieve. It keeps the optimiser and the insight apart from how
/// that is worked out: by the paper's chain, or by simulating the real queues. It refers to its model, and
/// like the model is for one thread at a time.
class Forecaster {
public:
    Forecaster() = default;
    Forecaster(const Forecaster&) = delete;
    Forecaster& operator=(const Forecaster&) = delete;
    virtual ~Forecaster() = default;

    /// Throws a Refusal when a station is overloaded or the method cannot be used, and Cancelled on a stop.
    virtual Forecast forecast(const Allocation& allocation, const ForecastRequest& request,
                              const Control& control) = 0;
};

} // namespace dynpert
