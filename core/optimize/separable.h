#pragma once

#include "core/optimize/levels.h"

namespace dynpert {

/// A demand on a choice: `constant` plus the chosen levels' terms is at most `weight` times v, where v is to
/// be as low as it can. Weight 0 makes it a hard limit.
struct Row {
    const std::vector<double>* terms = nullptr;
    double constant = 0;
    double weight = 0;
};
using Rows = std::vector<Row>;

/// The least and the most that the left side of `row` can be.
Range rowRange(const Row& row, const Domain& domain);

/// The linear relaxation: the best mixture of choices, and the prices of the rows that prove it so.
struct Relaxation {
    double bound = -unlimited; ///< no choice has a lower v
    /// For each level in the domain, by how much choosing it raises the bound.
    std::vector<double> penalties;
    Choice choice; ///< the largest share of the mixture
};

/// Stops as soon as the bound is above `enough`.
Relaxation relax(const Rows& rows, const Domain& domain, double enough = unlimited);

/// Narrows `domain` to hold little more than the choices with v ≤ 0, and gives the relaxation. Gives nothing
/// when there is no such choice.
std::optional<Relaxation> narrow(const Rows& rows, Domain& domain);

} // namespace dynpert
