#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert {

/// The feasible allocations that no other dominates in two objectives.
struct ParetoFront {
    struct Point {
        Allocation allocation;
        Figures figures;
        Figures errors; ///< 95% half-widths
    };

    Objective first = Objective::Cost;
    Objective second = Objective::Mean;
    std::vector<Point> points; ///< from the best on `first` to the best on `second`
    Method method = Method::Exact;
    bool isProven = false;   ///< no allocation dominates any of the points
    bool isComplete = false; ///< it is proven, and no point is missing
};

struct ParetoFrontOptions {
    ForecastOptions forecasting;
    std::size_t mostPoints = 60;  ///< half as many where there is no proof
    double searchTimeLimit = 0.5; ///< in seconds, for each point
};

/// The hard limits among `goals` on any objective but these two.
Goals hardLimitsBeside(const Goals& goals, Objective first, Objective second);

/// Traces the front by weighted Chebyshev scalarisation, which is what goal attainment is. Two searches find
/// the ends. Each further search takes the widest gap between neighbouring points, and has the worst corner
/// of their box (the local nadir point) as its goal. Its z is below 0 exactly when a point lies in the gap,
/// so it either finds one or closes the gap. Unlike a weighted sum, this also finds points where the front is
/// not convex. Where the searches prove nothing, a closed gap may still hide a point.
///
/// The project's hard limits on other objectives hold, and the rest of its goals play no part. `onPreview`
/// gets the points so far. Throws as optimize() does.
ParetoFront paretoFront(const Model& model, Objective first, Objective second,
                        const ParetoFrontOptions& options = {}, const Control& control = {},
                        const std::function<void(ParetoFront)>& onPreview = {});

/// `goals` changed so that goal attainment leads to the front's `point`. Its figures become the targets, and
/// no other allocation beats both.
Goals goalsLeadingTo(const Goals& goals, const ParetoFront& front, std::size_t point);

} // namespace dynpert
