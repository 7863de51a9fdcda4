#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert {

/// Allocations within the constraints, of which none is beaten on both of two objectives.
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
    bool isProven = false;   ///< no allocation beats any of them
    bool isComplete = false; ///< and there is no other
};

struct FrontOptions {
    ForecastOptions forecasting;
    std::size_t mostPoints = 60;  ///< half as many where there is no proof
    double searchTimeLimit = 0.5; ///< in seconds, for each point
};

/// The hard limits among `goals` on any objective but these two.
Goals hardLimitsBeside(const Goals& goals, Objective first, Objective second);

/// The project's hard limits on other objectives hold, and the rest of its goals play no part. The widest gap
/// is filled first, and `onPreview` gets the points so far. Throws as optimize() does.
ParetoFront paretoFront(const Model& model, Objective first, Objective second,
                        const FrontOptions& options = {}, const Control& control = {},
                        const std::function<void(ParetoFront)>& onPreview = {});

/// `goals` changed so that goal attainment leads to `point`: no other allocation attains its very figures.
Goals goalsLeadingTo(const Goals& goals, const ParetoFront& front, std::size_t point);

} // namespace dynpert
