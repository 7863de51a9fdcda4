#pragma once

#include "core/chain/chain.h"

#include <Eigen/SparseCore>

namespace dynpert {

using Generator = Eigen::SparseMatrix<double, Eigen::RowMajor>;

/// Q of section 2.1, which is upper triangular. The solvers work on the chain's labelled transitions instead,
/// which serve every allocation and take half the memory.
Generator generator(const Chain& chain, const Rates& rates);

} // namespace dynpert
