#pragma once

namespace dynpert {

// The allowances for floating-point arithmetic that several searches share. One that belongs to a single
// method stands in that method's file. The allowance for statistical error is Tolerance.

/// Two sums of the same terms may differ by this share through rounding alone.
constexpr double sumRounding = 1e-12;

/// How accurate the chain's exact figures are taken to be: the on-time probability is solved to this error,
/// and figures that differ by a smaller share count as equal.
constexpr double exactFigureAccuracy = 1e-9;

/// How closely a continuous optimum meets its constraints and reaches the x that it tends to. It is far
/// looser than what the solver is asked for, since the solver may stop early.
constexpr double continuousOptimumAccuracy = 1e-6;

/// A value this close to a whole number is rounded to it, so that a budget of 2.9999999999 buys 3 servers.
constexpr double wholeNumberSlack = 1e-9;

/// Stands in for a scale of 0 that must be divided by. Its square is still a normal number.
constexpr double leastScale = 1e-100;

/// Stands in for 0 where a number must be positive, as under a logarithm.
constexpr double leastPositive = 1e-300;

} // namespace dynpert
