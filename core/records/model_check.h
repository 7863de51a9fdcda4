#pragma once

#include "core/model/model.h"
#include "core/records/observation.h"
#include "core/support/estimate.h"

namespace dynpert {

/// One figure, as observed and as the model has it.
struct Agreement {
    double observed = 0;
    Estimate model;
    /// Where 95% of the model's own records of this length put the figure.
    Range byChance;

    bool holds() const { return observed >= byChance.low && observed <= byChance.high; }
    /// The share by which the model is above the observed figure.
    double modelExcess() const { return model.value / observed - 1; }
};

/// The real queues as they are entered, held against the records.
///
/// Projects that share a queue are far from independent, so no textbook interval tells what chance can do to
/// a shop's figures. Instead the model keeps records of its own, many times over, and they are measured as
/// the real ones were: as many projects, the same activities, and from the first start where no arrival is
/// recorded. This is a parametric bootstrap.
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
    std::size_t runs = 0;
    std::size_t projectsInRun = 0;
    bool isWarmUpShort = false; ///< the queues fill too slowly, so the model's figures may be too low

    /// Whether the mean and the P80 are both within what chance allows.
    bool agrees() const;
};

/// Throws a Refusal when the shop as entered cannot keep up, and Cancelled on a stop.
ModelCheck checkModel(const Model& model, const History& history, const Observation& seen, std::uint64_t seed,
                      const Control& control = {});

} // namespace dynpert
