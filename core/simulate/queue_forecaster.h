#pragma once

#include "core/forecast/forecaster.h"
#include "core/simulate/two_moment.h"

namespace dynpert {

/// The Forecaster of the real queues. Its forecasts come from simulate(), and its trials from
/// simulatedTrials(), except that a trial of effort 0 is the TwoMomentApproximation.
class QueueForecaster final : public Forecaster {
public:
    QueueForecaster(const Model& model, ForecastOptions options);

    /// The first preview is a short rough run. The later ones are the full run after each of its rounds.
    Forecast forecast(const Allocation& allocation, const ForecastRequest& request,
                      const Control& control) override;

    Method trialMethod() override { return Method::Simulated; }
    bool trialsShareWork() const override { return !m_routing.needsEvents; }

    Problems backlogProblems(const Allocation& allocation, const Control& control) override;

private:
    std::vector<Trial> runTrials(const std::vector<Allocation>& allocations, int effort,
                                 const Control& control) override;
    double secondsForEffects(int effort) override;

    Routing m_routing;
    std::map<Allocation, Problems> m_backlogs;             ///< the answers of backlogProblems() so far
    std::optional<TwoMomentApproximation> m_approximation; ///< made when first needed
};

} // namespace dynpert
