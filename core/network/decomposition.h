#pragma once

#include "core/model/links.h"

namespace dynpert {

/// A part of a network, and how it falls into smaller ones.
struct Part {
    enum class Kind {
        Whole,    ///< one activity, or several that are tangled
        Serial,   ///< each of `parts` ends before the next starts
        Parallel, ///< no link joins two of `parts`
    };
    Kind kind = Kind::Whole;
    std::vector<int> activities; ///< ascending
    std::vector<Part> parts;
};

/// The series-parallel decomposition of a network that is numbered predecessors first and has no redundant
/// link.
Part decompose(const Links& predecessors);

/// The network of `parts` alone, one after the other, with their activities numbered in that order.
Links inSeries(const std::vector<const Part*>& parts, const Links& predecessors);

} // namespace dynpert
