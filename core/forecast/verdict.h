#pragma once

#include "core/support/estimate.h"

namespace dynpert {

/// How the chain's mean stands to the simulated one.
struct Verdict {
    enum class Kind { Agrees, Overstates, Understates };
    Kind kind = Kind::Agrees;
    /// The gap as a share of the simulated mean. When they agree, the most that it may be.
    double share = 0;
};

/// They agree unless the gap is more than both errors explain. `modelled` has no error when it is exact.
Verdict verdict(Estimate modelled, Estimate simulated);

} // namespace dynpert
