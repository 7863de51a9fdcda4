#pragma once

#include "core/forecast/store.h"
#include "core/support/control.h"

#include <memory>

namespace dynpert {

class ChainCache;

/// The settings of the paper's discrete approximation, its model (18): `steps` steps of Euler's method from
/// time 0 to `horizon`. See core/chain/euler.h.
struct EulerScheme {
    /// Table 7 counts its grid from 1; the printed equation counts from 0.
    enum class Indexing { Table, Equation };
    int steps = 500;
    double horizon = 5;
    Indexing indexing = Indexing::Table;
    bool operator==(const EulerScheme&) const = default;
};

/// The default precision of a simulation: ±0.5% of the mean, and ±0.005 on the on-time probability.
constexpr double usualPrecision = 0.005;

/// The settings of both forecasters. Each ignores those of the other.
struct ForecastOptions {
    /// For the chain: Exact or Sampled. Without one, exact where that is affordable.
    std::optional<Method> method;
    /// For the chain: when set, Euler's method is used, and `method` is ignored.
    std::optional<EulerScheme> euler;
    std::uint64_t seed = 1;
    /// Keeps the chain's state spaces from one call to the next. May be null.
    std::shared_ptr<ChainCache> cache;
    /// Asks for an answer within milliseconds. Where the full answer would take longer, it is a small sample.
    bool isRough = false;
    /// For the queues: a run ends when the 95% half-width is this share of the mean, and this much of the
    /// on-time probability.
    double precision = usualPrecision;
    /// Keeps trials and forecasts from one call to the next. May be null.
    std::shared_ptr<ResultStore> store;
};

/// What one call wants of a forecast, beyond the forecaster's options.
struct ForecastRequest {
    bool isRough = false; ///< as in ForecastOptions
    /// Where above 0, a 95% half-width that a figure should not exceed, as far as that is affordable.
    Figures widestErrors;
    /// Chooses the random numbers. Each attempt has its own, and none has those of the trials. So the figures
    /// of the allocation that won a search are free of the luck that made it win.
    std::uint64_t attempt = 0;
    /// Gets provisional forecasts on the calling thread, where the answer takes more than a moment.
    std::function<void(Forecast)> onPreview;
};

/// Tells what the allocations of one model achieve. It keeps the optimiser and the insight apart from how
/// that is worked out: by the paper's chain, or by simulating the real queues. It refers to its model, and
/// like the model is for one thread at a time.
class Forecaster {
public:
    Forecaster(const Model& model, ForecastOptions options);
    Forecaster(const Forecaster&) = delete;
    Forecaster& operator=(const Forecaster&) = delete;
    virtual ~Forecaster() = default;

    /// Throws a Refusal when a station is overloaded or the method cannot be used, and Cancelled on a stop.
    virtual Forecast forecast(const Allocation& allocation, const ForecastRequest& request,
                              const Control& control) = 0;

    /// The figures of each allocation, all on common random numbers. None may overload a station. `effort` is
    /// from 0 to mostEffort.
    std::vector<Trial> trials(const std::vector<Allocation>& allocations, int effort, const Control& control);
    /// For each step, how the time objectives change when that step alone is taken from `centre`. No step may
    /// overload a station.
    virtual std::vector<Trial> effects(const Allocation& centre, const std::vector<AllocationStep>& steps,
                                       int effort, const Control& control);
    /// How the figures of trials are obtained.
    virtual Method trialMethod() = 0;
    /// Whether allocations that are tried together share much of the work, so that several cost little more
    /// than one.
    virtual bool trialsShareWork() const { return true; }

    /// Why the backlog keeps growing under an allocation that overloads no station, as it can under a cap or
    /// a rule. Empty when it does not.
    virtual Problems backlogProblems(const Allocation& /*allocation*/, const Control& /*control*/)
    {
        return {};
    }
    /// The highest effort at which effects() for a step up and down at every activity takes at most about
    /// `seconds` on two cores. The time is estimated from the amount of work, and not measured, so the answer
    /// is the same on every machine.
    int effortForEffects(double seconds);

    const Model& model() const { return m_model; }
    /// What this forecaster and others with the same store have worked out.
    KnownResults& known();

protected:
    const ForecastOptions& options() const { return m_options; }
    std::uint64_t trialSeed() const;
    std::uint64_t forecastSeed(std::uint64_t attempt) const;

private:
    /// Computes the trials that the store does not have. It fills in only the time objectives.
    virtual std::vector<Trial> runTrials(const std::vector<Allocation>& allocations, int effort,
                                         const Control& control) = 0;
    virtual double secondsForEffects(int effort) = 0;

    const Model& m_model;
    ForecastOptions m_options;
    std::shared_ptr<KnownResults> m_known;
};

} // namespace dynpert
