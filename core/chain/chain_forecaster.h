#pragma once

#include "core/chain/exact.h"
#include "core/forecast/forecaster.h"
#include "core/network/work_network.h"

namespace dynpert {

/// The paper's model: every work time is exponential, and the times at different stations are independent.
class ChainForecaster final : public Forecaster {
public:
    ChainForecaster(const Model& model, const ForecastOptions& options);

    /// A preview is a small sample.
    Forecast forecast(const Allocation& allocation, const ForecastRequest& request,
                      const Control& control) override;

    /// Where trials are sampled, one sample serves all steps.
    std::vector<Trial> effects(const Allocation& centre, const std::vector<Step>& steps, int effort,
                               const Control& control) override;

    Method trialMethod() override { return statesPerTrial() ? Method::Exact : Method::Sampled; }

    /// The states that are solved for each trial; nothing where trials are sampled. They are exact where
    /// decomposition makes that cheap or the options demand it, and never by Euler's scheme.
    std::optional<std::size_t> statesPerTrial();

private:
    std::vector<Trial> runTrials(const std::vector<Allocation>& allocations, int effort,
                                 const Control& control) override;
    double secondsForEffects(int effort) override;

    Sojourn trialLaw(const Station& station) const;
    std::vector<Sojourn> trialLaws(const Allocation& allocation) const;
    Trial sampledTrial(const std::vector<Sojourn>& laws, int effort, const Control& control) const;

    std::shared_ptr<ChainCache> m_cache;
    WorkNetwork m_network;
    bool m_isDecomposed = false;
    std::optional<ChainDecomposition> m_forTrials;
};

/// An empty cache for ForecastOptions. Threads may share it.
std::shared_ptr<ChainCache> makeChainCache();

} // namespace dynpert
