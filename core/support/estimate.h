#pragma once

#include <array>
#include <cstddef>

namespace dynpert {

/// A value, and the half-width of its 95% interval.
struct Estimate {
    double value = 0;
    double error = 0;
};

/// A sample is dealt into this many groups. Projects within one may be correlated, but the groups are
/// independent, so their spread gives honest intervals. It divides evenly among most counts of cores.
constexpr std::size_t groupCount = 24;
using PerGroup = std::array<double, groupCount>;

/// Σ `sums` / Σ `counts`, with Student's interval from the groups' spread.
Estimate pooled(const PerGroup& sums, const PerGroup& counts);
/// The mean of `values`, with Student's interval.
Estimate pooled(const PerGroup& values);

} // namespace dynpert
