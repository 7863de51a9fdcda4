#pragma once

#include "core/chain/chain.h"
#include "core/forecast/legendre.h"

namespace dynpert {

/// One state's solution during a step, as a polynomial in time. It is aligned to start a cache line.
struct alignas(64) StepPolynomial {
    LegendreSeries terms{};
};

/// One step in time of Kolmogorov's forward or backward equations, by Radau IIA collocation with 15 stages.
/// The solution is a polynomial of degree 15 that meets the equations exactly at the Radau points. The method
/// is L-stable, so a step may be far longer than the time that the chain spends in its fastest state.
///
/// A general Radau solver factorises a matrix for all states and stages. This one does not need to. A state's
/// equation is y' = −q y + Σ rate · (y of a neighbour), and as Q is triangular, the neighbours' polynomials
/// are known by the time that it is solved. So each state is a scalar equation. In the Legendre basis that is
/// a tridiagonal system, as in Lanczos's tau method, and the *defect* (the residual by which the polynomial
/// misses the equation) is known in closed form.
struct TimeStep {
    /// The incoming ones for the forward equations, and the outgoing ones for the backward equations.
    const SparseTransitions& transitions;
    const double* rates;         ///< by RateIndex
    const double* leaving;       ///< q, by state
    double length;               ///< of the step
    const double* before;        ///< y at the start, by state
    double* after;               ///< y at the end
    StepPolynomial* polynomials; ///< y during the step, at the index `state & mask`
    std::size_t mask;            ///< makes `polynomials` a ring buffer; all ones where it holds every state
    const LegendreSeries* inflow = nullptr; ///< into state 0 from outside, with the step mapped to [-1, 1]
};

/// Sums over the states that were solved.
struct StepSums {
    double defect = 0;  ///< a bound on the integral of |defect| over the step
    double mass = 0;    ///< |y| at the end of the step
    double outflow = 0; ///< a bound on the integral of |q y|: the probability that leaves these states
};

/// Solves for the states from `first` to before `last`, which are of one level and so do not depend on each
/// other.
StepSums solveLevel(const TimeStep& step, std::size_t first, std::size_t last, const Control& control);

} // namespace dynpert
