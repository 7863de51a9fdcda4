#pragma once

#include "core/model/model.h"
#include "core/records/observation.h"
#include "core/support/estimate.h"

namespace dynpert {

/// One figure, as observed and as the model has it.
struct Agreement {
    double observed = 0;
    Estimate model;
    /// The 95% prediction interval: where the figure lies in simulated records of the same length.
    Range predictionInterval;

    bool holds() const { return observed >= predictionInterval.low && observed <= predictionInterval.high; }
    /// The share by which the model is above the observed figure.
    double modelExcess() const { return model.value / observed - 1; }
};

/// The real queues as they are entered, held against the records.
///
/// It is a parametric bootstrap, or Monte Carlo test. Projects that share a queue are far from independent,
/// so no textbook interval tells how much a shop's figures vary by chance. Instead the model is simulated
/// many times, and each run is recorded and measured as the real shop was: as many projects, the same
/// activities, and from the first start where no arrival is recorded. An observed figure agrees with the
/// model where it lies within the middle 95% of the runs.
///
/// The parameters are the ones entered, and are not fitted again in each run. Each run leaves out a warm-up,
/// and follows all its projects to their ends, so none is censored.
struct ModelCheck {
    KaplanMeier completion; ///< of all the simulated projects
    /// Where the observed curve is not complete, both means are cut off at its horizon.
    std::optional<Agreement> mean;
    std::optional<Agreement> p80;
    std::optional<Agreement> onTime;
    std::vector<std::optional<Agreement>> waits; ///< by activity: before a pass
    /// By activity: the observed wait less the model's, where that is beyond chance and large enough to
    /// matter.
    std::vector<double> unexplainedWaits;
    std::size_t projectsInRun = 0; ///< fewer than the records have where that would take too long
    bool isWarmUpShort = false;    ///< the queues fill too slowly, so the model's figures may be too low

    /// Whether the mean and the P80 are both within what chance allows.
    bool agrees() const;
};

/// Throws a Refusal when the shop as entered cannot keep up, and Cancelled on a stop.
ModelCheck checkModel(const Model& model, const ProgressRules& rules, const History& history,
                      const Observation& observed, std::uint64_t seed, const Control& control = {});

} // namespace dynpert
