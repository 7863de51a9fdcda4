#pragma once

#include "core/io/keywords.h"
#include "core/optimize/optimizer.h"

namespace dynpert {

template <>
inline constexpr std::array keywords<TimeUse>{"work", "queueing", "waits", "rework", "outside"};
template <>
inline constexpr std::array keywords<Method>{"exact", "sampled", "discrete", "simulated"};
template <>
inline constexpr std::array keywords<EulerScheme::Indexing>{"table", "equation"};
template <>
inline constexpr std::array keywords<Status>{"optimal", "converged", "best-found"};

} // namespace dynpert
