#pragma once

#include "core/model/station.h"

namespace dynpert {

/// The exact sojourn time of an M/M/m queue beside three approximations, as in the paper's appendix.
struct LawComparison {
    // Mean sojourn times. The numbers are those of the paper's equations.
    double exact = 0;       ///< by Erlang's C (A-1)
    double twoPhase = 0;    ///< the paper's own approximation (A-7)
    double sakasegawa = 0;  ///< Sakasegawa's ρ^(√(2(m+1)) − 1) in place of Erlang's C (A-5)
    double halfinWhitt = 0; ///< Halfin and Whitt's many-server limit in place of Erlang's C (A-6)
    /// The Kolmogorov distance between the exact CDF and the two-phase one: MD in the paper's Table A-2.
    double largestDifference = 0;
};

/// `station` has a finite number of servers, and is not overloaded.
LawComparison compareLaws(const Station& station);

} // namespace dynpert
