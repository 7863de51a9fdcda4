#include "core/support/estimate.h"

#include <cmath>
#include <numeric>

namespace dynpert {
namespace {

/// The 97.5% point of Student's t with groupCount − 1 degrees of freedom.
constexpr double studentPoint = 2.068658;

} // namespace

Estimate pooled(const PerGroup& sums, const PerGroup& counts)
{
    const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
    if (total == 0)
        return {};
    const double ratio = std::accumulate(sums.begin(), sums.end(), 0.0) / total;
    double squares = 0;
    for (std::size_t group = 0; group < groupCount; ++group) {
        const double residual = sums[group] - ratio * counts[group];
        squares += residual * residual;
    }
    return {ratio, studentPoint * std::sqrt(squares * groupCount / (groupCount - 1)) / total};
}

Estimate pooled(const PerGroup& values)
{
    PerGroup ones;
    ones.fill(1);
    return pooled(values, ones);
}

} // namespace dynpert
