#pragma once

#include "core/chain/chain.h"

#include <Eigen/SparseCore>

namespace dynpert {

using Generator = Eigen::SparseMatrix<double, Eigen::RowMajor>;

/// The chain's infinitesimal generator Q as a sparse matrix, which is upper triangular. It is for export and
/// for Euler's method. The exact solvers work on the chain's own transitions, which take half the memory.
Generator generator(const Chain& chain, const Rates& rates);

} // namespace dynpert
