#pragma once

#include "core/chain/sampling.h"
#include "core/forecast/forecaster.h"

#include <variant>

namespace dynpert {

/// What a search asks for besides the mean and the variance. The on-time probability takes some twenty times
/// as long as those two.
struct EvaluationRequest {
    bool onTime = false;
    bool momentSlopes = false; ///< of the mean and the variance
    bool onTimeSlopes = false;
    bool criticality = false;
};

/// The time objectives of the chain at one set of sojourn laws, and their derivatives. Unlike a Forecast it
/// has no distribution, so a search can afford thousands.
struct LawEvaluation {
    Figures figures;
    Figures errors; ///< 95% half-widths, where sampled
    bool hasOnTime = false;
    /// For each activity, the derivatives by the parameters of its law. Empty until they are asked for.
    PerObjective<Slopes> slopes;
    std::vector<double> criticalityWithoutSecondPhase; ///< as in Moments; empty until it is asked for

    bool satisfies(const EvaluationRequest& request) const;
};

struct ByExactChain {
    std::shared_ptr<const Chain> chain;
    bool operator==(const ByExactChain&) const = default;
};
struct ByEulerScheme {
    std::shared_ptr<const Chain> chain;
    EulerScheme scheme;
    /// The least count of steps that is stable even at each activity's fastest rates. A refusal names it.
    double stepsStableForAll = 0;
    bool operator==(const ByEulerScheme&) const = default;
};
struct BySampling {
    WorkNetwork network;
    SampleSpec draw;
    bool operator==(const BySampling&) const = default;
};

/// Evaluates sojourn laws by one technique. Sampling always uses the same random numbers (sample average
/// approximation), so the result is a deterministic function of the laws.
struct LawEvaluator {
    std::variant<ByExactChain, ByEulerScheme, BySampling> technique;
    double deadline = 0;

    bool isSampled() const { return std::holds_alternative<BySampling>(technique); }
    /// Adds to `evaluation` what it lacks of `request`. It must be new, or be of the same laws.
    void complete(LawEvaluation& evaluation, const std::vector<Sojourn>& laws,
                  const EvaluationRequest& request, const Control& control) const;
    bool operator==(const LawEvaluator&) const = default;
};

} // namespace dynpert
