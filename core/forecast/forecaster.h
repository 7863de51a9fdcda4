#pragma once

#include "core/forecast/store.h"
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

/// ±0.5% on the mean, and half a point on time.
constexpr double usualPrecision = 0.005;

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
    /// Each has random numbers of its own. None has those of the trials, so a winner's figures are free of
    /// the luck that made it win.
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

    /// The figures of allocations that overload no station, with common random numbers.
    std::vector<Trial> trials(const std::vector<Allocation>& allocations, int effort, const Control& control);
    /// What each step alone does to the time objectives at `centre`. None may overload a station.
    virtual std::vector<Trial> effects(const Allocation& centre, const std::vector<Step>& steps, int effort,
                                       const Control& control);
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
    /// The highest effort at which the effects of a step up and down at every activity take about `seconds`
    /// on two cores, or less. It goes by the amount of work and not by a clock, so it is always the same.
    int effortForEffects(double seconds);

    const Model& model() const { return m_model; }
    /// What this forecaster and others with the same store have worked out.
    KnownResults& known();

protected:
    const ForecastOptions& options() const { return m_options; }
    std::uint64_t trialSeed() const;
    std::uint64_t forecastSeed(std::uint64_t attempt) const;

private:
    /// As trials(), but for the time objectives alone.
    virtual std::vector<Trial> runTrials(const std::vector<Allocation>& allocations, int effort,
                                         const Control& control) = 0;
    virtual double secondsForEffects(int effort) = 0;

    const Model& m_model;
    ForecastOptions m_options;
    std::shared_ptr<KnownResults> m_known;
};

} // namespace dynpert
