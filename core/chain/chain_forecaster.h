#pragma once

#include "core/chain/exact.h"
#include "core/forecast/forecaster.h"
#include "core/network/work_network.h"

namespace dynpert {

/// The paper's model: every work time is exponential, and the sojourn times at different stations are
/// independent. This class only chooses the method. As a rule it solves the chain exactly (exact.h), and
/// where the states are too many it samples the same model (sampling.h). Euler's method (euler.h) is used on
/// request.
///
/// The other headers of this folder, from the bottom up: sojourn.h has the law at each station, active_sets.h
/// and chain.h the states, moments.h the mean and the variance, time_step.h and absorption.h the CDF of one
/// chain, and combination.h the CDF of several.
class ChainForecaster final : public Forecaster {
public:
    ChainForecaster(const Model& model, const ForecastOptions& options);

    /// A preview is a small sample.
    Forecast forecast(const Allocation& allocation, const ForecastRequest& request,
                      const Control& control) override;

    /// Where trials are sampled, one sample serves all steps.
    std::vector<Trial> effects(const Allocation& centre, const std::vector<AllocationStep>& steps, int effort,
                               const Control& control) override;

    Method trialMethod() override { return statesPerTrial() ? Method::Exact : Method::Sampled; }

    /// The number of states that are solved for each trial; nothing where trials are sampled. Trials are
    /// exact where decomposition makes that cheap, or the options demand it. They never use Euler's method.
    std::optional<std::size_t> statesPerTrial();

private:
    std::vector<Trial> runTrials(const std::vector<Allocation>& allocations, int effort,
                                 const Control& control) override;
    double secondsForEffects(int effort) override;

    void chooseTrialMethod();
    Sojourn trialLaw(const Station& station) const;
    std::vector<Sojourn> trialLaws(const Allocation& allocation) const;
    Trial sampledTrial(const std::vector<Sojourn>& laws, int effort, const Control& control) const;

    std::shared_ptr<ChainCache> m_cache;
    WorkNetwork m_network;
    bool m_hasChosenTrialMethod = false;
    std::optional<ChainDecomposition> m_forTrials; ///< empty where trials are sampled
};

/// An empty cache for ForecastOptions. Threads may share it.
std::shared_ptr<ChainCache> makeChainCache();

} // namespace dynpert
