#pragma once

#include "core/model/project.h"

namespace dynpert {

/// The three-point estimate of a work time, with classic PERT's formulas for the mean and the deviation. PERT
/// takes them from a beta distribution; the simulation draws a gamma time with the same two moments.
struct ThreePoint {
    double optimistic = 0;  ///< a
    double likely = 0;      ///< m
    double pessimistic = 0; ///< b

    /// Whether 0 ≤ a ≤ m ≤ b < ∞. The other functions need that.
    bool isValid() const;
    /// (a + 4m + b)/6.
    double mean() const;
    /// The standard deviation (b − a)/6 over the mean; 0 when all three are 0.
    double cv() const;

    bool operator==(const ThreePoint&) const = default;
};

/// Gives `activity` the estimate's cv, to four digits, and its mean. A fixed mean time becomes the formula
/// "(a + 4*m + b)/6", so that the estimate is saved with it. A mean time in x keeps its shape, and is scaled
/// to give the mean at the current allocation.
void applyEstimate(const Project& project, Activity& activity, const ThreePoint& estimate);

/// The estimate that applyEstimate() wrote into `meanTime`.
std::optional<ThreePoint> estimateIn(std::string_view meanTime);

} // namespace dynpert
