#pragma once

#include "core/optimize/proof/bounds.h"
#include "core/optimize/proof/search.h"

namespace dynpert {

/// Lower bounds on the variance, which no server is sure to improve. Parts in series add their variances, and
/// a part with few choices left can be tried out whole.
class VarianceBounds {
public:
    /// Refers to `levels`.
    VarianceBounds(const Levels& levels, const Links& predecessors);

    /// Holds within `domain`, and is closest at `choice`, which lies in it.
    Bound within(const Domain& domain, const Choice& choice, const Control& control);

    /// Whether every path runs through the activity.
    bool isAlone(std::size_t activity) const { return m_parts[m_partOf[activity]].activities.size() == 1; }
    /// Whether the activity's part has too many choices in `domain`, and so counts as 0.
    bool isLeftOut(std::size_t activity, const Domain& domain) const;

private:
    struct SerialPart {
        std::vector<int> activities;
        ChainShape shape;
        double mostChoices = 1;
        std::unique_ptr<Chain> chain; ///< made when first needed
        std::unordered_map<Choice, double, SearchMemory::Hash> variances;
    };

    double variance(SerialPart& part, const Choice& choice, const Control& control);
    void addPart(SerialPart& part, const Domain& domain, const Choice& choice, Bound& bound,
                 const Control& control);

    const Levels& m_levels;
    std::vector<SerialPart> m_parts;
    std::vector<std::size_t> m_partOf;
};

} // namespace dynpert
