#pragma once

#include "core/optimize/proof/bounds.h"
#include "core/optimize/proof/choice_evaluator.h"

namespace dynpert {

/// Lower bounds on the variance, by series decomposition and enumeration. The variance is neither convex nor
/// sure to fall with more servers, so it has no tangent bound. But parts of the network that lie in series
/// add their variances. A part with few choices left is enumerated, which gives a separable function that
/// stays below its variance. Any other part counts as 0.
class VarianceBounds {
public:
    /// Refers to `levels`.
    VarianceBounds(const Levels& levels, const AdjacencyLists& predecessors);

    /// A bound that holds within `domain`, and is fitted at `choice`, which lies in it.
    SeparableBound within(const Domain& domain, const LevelChoice& choice, const Control& control);

    bool isOnEveryPath(std::size_t activity) const
    {
        return m_parts[m_partOf[activity]].activities.size() == 1;
    }
    /// Whether the activity's part has few enough choices in `domain` to count in the bound.
    bool isEnumerable(std::size_t activity, const Domain& domain) const;

private:
    struct SerialPart {
        std::vector<int> activities;
        ChainShape shape;
        double mostChoices = 1;       ///< that are worth enumerating
        std::unique_ptr<Chain> chain; ///< made when first needed
        /// By the levels of `activities` alone.
        std::unordered_map<LevelChoice, double, LevelChoiceHash> variances;
    };

    double varianceOf(SerialPart& part, const LevelChoice& partChoice, const Control& control);
    void addPart(SerialPart& part, const Domain& domain, const LevelChoice& choice, SeparableBound& bound,
                 const Control& control);

    const Levels& m_levels;
    std::vector<SerialPart> m_parts;
    std::vector<std::size_t> m_partOf; ///< for each activity
};

} // namespace dynpert
