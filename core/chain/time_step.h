#pragma once

#include "core/chain/chain.h"
#include "core/forecast/legendre.h"

namespace dynpert {

/// A series on cache lines of its own.
struct alignas(64) Course {
    Series terms{};
};

/// One step of Kolmogorov's equations, y' = −q y + Σ rate · (y of a neighbour), for each state in turn. Q is
/// triangular, so each is a scalar equation whose right side is already known as a polynomial. It is solved
/// by Radau collocation, which is stable for any step, and whose defect is known in closed form.
struct TimeStep {
    const Edges& edges;             ///< incoming for the forward equations, outgoing for the backward ones
    const double* rates;            ///< by label
    const double* leaving;          ///< q, by state
    double length;                  ///< of the step
    const double* before;           ///< y at the start, by state
    double* after;                  ///< y at the end
    Course* courses;                ///< y during the step, at a state's number masked by `mask`
    std::size_t mask;               ///< lets a ring of a few levels stand for all states
    const Series* inflow = nullptr; ///< into state 0 from outside, for each unit of [-1, 1]
};

struct StepSums {
    double defect = 0;  ///< bounds the integral of the defects' sizes over the step
    double mass = 0;    ///< the sizes of y at the end
    double outflow = 0; ///< bounds the integral of |q y|
};

/// Solves for the states from `first` to before `last`, which are of one level.
StepSums solveLevel(const TimeStep& step, std::size_t first, std::size_t last, const Control& control);

} // namespace dynpert
