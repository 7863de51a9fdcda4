#pragma once

#include "core/chain/sampling.h"
#include "core/optimize/forecasters.h"

#include <variant>

namespace dynpert {

/// What a search asks of a probe besides the mean and the variance. The on-time probability costs some twenty
/// times as much as those.
struct Wanted {
    bool onTime = false;
    bool momentSlopes = false;
    bool onTimeSlopes = false;
    bool criticality = false;
};

/// The time objectives at one set of laws, and no curve: what a search needs, thousands of times.
struct Probe {
    Figures figures;
    Figures errors; ///< 95% half-widths, where sampled
    bool hasOnTime = false;
    PerObjective<Slopes> slopes; ///< empty until wanted
    std::vector<double> criticalityWithoutSecondPhase;

    bool has(const Wanted& wanted) const;
};

struct ExactEvaluation {
    std::shared_ptr<const Chain> chain;
    bool operator==(const ExactEvaluation&) const = default;
};
struct EulerEvaluation {
    std::shared_ptr<const Chain> chain;
    EulerScheme scheme;
    double stepsForAll = 0; ///< the least R that is stable at each activity's fastest rates
    bool operator==(const EulerEvaluation&) const = default;
};
struct SampledEvaluation {
    WorkNetwork network;
    Draw draw;
    bool operator==(const SampledEvaluation&) const = default;
};

/// One way to get probes. It gives the same for the same laws, so sampled ones have common random numbers.
struct Evaluator {
    std::variant<ExactEvaluation, EulerEvaluation, SampledEvaluation> way;
    double deadline = 0;

    bool isSampled() const { return std::holds_alternative<SampledEvaluation>(way); }
    /// Adds to `probe`, which is new or of the same laws, what it lacks.
    void fill(Probe& probe, const std::vector<Sojourn>& laws, const Wanted& wanted,
              const Control& control) const;
    bool operator==(const Evaluator&) const = default;
};

} // namespace dynpert
