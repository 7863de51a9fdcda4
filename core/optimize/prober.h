#pragma once

#include "core/analysis/evaluation.h"
#include "core/analysis/sampling.h"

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

struct ExactProbing {
    std::shared_ptr<const Chain> chain;
    bool operator==(const ExactProbing&) const = default;
};
struct EulerProbing {
    std::shared_ptr<const Chain> chain;
    EulerScheme scheme;
    double stepsForAll = 0; ///< the least R that is stable at each activity's fastest rates
    bool operator==(const EulerProbing&) const = default;
};
struct SampledProbing {
    Links predecessors;
    Draw draw;
    bool operator==(const SampledProbing&) const = default;
};

/// One way to get probes. It gives the same for the same laws, so sampled ones have common random numbers.
struct Prober {
    std::variant<ExactProbing, EulerProbing, SampledProbing> way;
    double deadline = 0;

    bool isSampled() const { return std::holds_alternative<SampledProbing>(way); }
    /// Adds to `probe`, which is new or of the same laws, what it lacks.
    void fill(Probe& probe, const std::vector<Sojourn>& laws, const Wanted& wanted,
              const Control& control) const;
    bool operator==(const Prober&) const = default;
};

} // namespace dynpert
