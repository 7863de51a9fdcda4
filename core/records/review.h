#pragma once

#include "core/records/measured_inputs.h"
#include "core/records/model_check.h"

namespace dynpert {

/// All that records say of a project. Nothing in it changes the project.
struct Review {
    std::size_t finished = 0;
    std::size_t unfinished = 0;
    /// The unfinished projects, the oldest first. Empty, with a note, where they are more than the limit.
    std::optional<std::vector<ProjectUnderWay>> underWay;
    bool hasArrivals = false;

    KaplanMeier completion;
    std::optional<double> onTime;
    MeasuredInputs inputs;
    /// The share of the finished projects' time in which nothing was in hand.
    std::optional<double> idleShare;

    std::optional<ModelCheck> check;
    Problems whyUnchecked; ///< where the shop as entered cannot keep up
    Notes notes;

    /// The mean completion time. Where the curve does not reach 100%, it is the mean cut off at the curve's
    /// horizon. Empty where no project is finished.
    std::optional<double> meanTime() const;
};

struct ReviewOptions {
    bool checksModel = true;
    std::uint64_t seed = 1;
};

/// `onMeasured` gets the review before the model is checked. Throws as historyOf() does.
Review reviewOf(const Model& model, const Records& records, const Timeline& timeline,
                const ReviewOptions& options = {}, const Control& control = {},
                const std::function<void(Review)>& onMeasured = {});

} // namespace dynpert
