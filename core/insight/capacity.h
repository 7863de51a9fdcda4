#pragma once

#include "core/optimize/forecasters.h"

namespace dynpert {

/// The on-time probability as one parameter changes: the arrival rate or the budget. The parameter takes
/// round values only. The answer is found by bisection, which takes the probability to be monotonic. With
/// estimated figures it is so only to within their errors.
struct ParameterSweep {
    struct Point {
        double x = 0; ///< the arrival rate or the budget
        Allocation allocation;
        Figures figures;
        Figures errors; ///< 95% half-widths
    };

    double target = 0;         ///< the on-time probability to keep
    Range range;               ///< of x
    std::vector<Point> points; ///< ascending
    /// The highest rate or the least budget that keeps the target; none when no x in the range does.
    std::optional<Point> answer;
    bool isAnswered = false; ///< in a preview, false until the search for the answer is over
    Method method = Method::Exact;
    bool isProven = true; ///< in a sweep of the budget, each point's allocation is proven the best
};

struct SweepOptions {
    /// Each point is rough, unless a method is set and the model is the chain. An Euler scheme is ignored.
    ForecastOptions forecasting;
    double target = 0.9;          ///< the on-time probability to keep
    double searchTimeLimit = 0.5; ///< in seconds, for each budget
};

/// The current allocation at every rate up to where its first station is overloaded. The answer has three
/// significant digits. Throws a Refusal where no station can be overloaded, and Cancelled on a stop.
ParameterSweep sweepArrivalRate(const Model& model, const SweepOptions& options = {},
                                const Control& control = {},
                                const std::function<void(ParameterSweep)>& onPreview = {});

/// The allocation that is most often on time, for budgets from the least that is feasible to well beyond the
/// project's own. The project's goals play no part. Throws as optimize() does.
ParameterSweep sweepBudget(const Model& model, const SweepOptions& options = {}, const Control& control = {},
                           const std::function<void(ParameterSweep)>& onPreview = {});

} // namespace dynpert
