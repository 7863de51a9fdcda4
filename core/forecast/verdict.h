#pragma once

#include "core/support/estimate.h"

namespace dynpert {

/// How a model's mean compares with a simulated one.
struct Verdict {
    enum class Kind { Agrees, Overstates, Understates };
    Kind kind = Kind::Agrees;
    /// The gap as a share of the simulated mean. When the two agree, it is the largest gap that the errors
    /// allow.
    double share = 0;
};

/// A two-sample test at the 95% level: the means agree unless their gap exceeds the two independent errors
/// combined. `modelled` has an error of 0 when it is exact.
Verdict verdict(Estimate modelled, Estimate simulated);

} // namespace dynpert
