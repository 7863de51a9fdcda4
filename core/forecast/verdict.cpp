#include "core/forecast/verdict.h"

#include <cmath>

namespace dynpert {

Verdict verdict(Estimate modelled, Estimate simulated)
{
    if (simulated.value == 0)
        return {};
    const double gap = modelled.value - simulated.value;
    const double error = std::hypot(modelled.error, simulated.error);
    if (std::abs(gap) <= error)
        return {Verdict::Kind::Agrees, (std::abs(gap) + error) / simulated.value};
    return {gap > 0 ? Verdict::Kind::Overstates : Verdict::Kind::Understates,
            std::abs(gap) / simulated.value};
}

} // namespace dynpert
