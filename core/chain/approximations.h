#pragma once

#include "core/model/station.h"

namespace dynpert {

/// The appendix's comparisons, for a station with a finite count of servers that is not overloaded.
struct LawComparison {
    /// Mean sojourn times.
    double exact = 0;       ///< of (A-1)
    double twoPhase = 0;    ///< (A-7)
    double sakasegawa = 0;  ///< (A-5)
    double halfinWhitt = 0; ///< (A-6)
    /// MD of Table A-2: the largest distance between the exact CDF and the two-phase one.
    double largestDifference = 0;
};

LawComparison compareLaws(const Station& station);

} // namespace dynpert
