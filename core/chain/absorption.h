#pragma once

#include "core/chain/chain.h"
#include "core/forecast/distribution.h"

namespace dynpert {

/// The CDF of the time to absorption, plus an independent time whose CDF is `delay`. Its error bound is the
/// delay's plus, as a rule, less than `tolerance`.
Distribution absorptionTime(const Chain& chain, const std::vector<Sojourn>& laws, const Distribution& delay,
                            double tolerance, const Control& control);

struct OnTime {
    double probability = 0;
    Slopes slopes; ///< empty unless asked for
};

/// The probability of absorption by `deadline`, to within about `tolerance`. The slopes come from the adjoint
/// of the same steps, at three times the work.
OnTime absorbedBy(const Chain& chain, const std::vector<Sojourn>& laws, double deadline, double tolerance,
                  bool withSlopes, const Control& control);

} // namespace dynpert
