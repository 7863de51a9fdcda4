#pragma once

#include "core/optimize/forecasters.h"

namespace dynpert {

/// What a unit of resource more, or less, at one activity or team does while the others keep theirs.
struct MarginalEffect {
    enum class Kind {
        Possible,
        OutOfBounds, ///< x passes the holder's min or max, so the optimiser would not choose it
        Overloads,   ///< a station is overloaded, or the backlog keeps growing under the cap
        Impossible,  ///< the holder has no x, would be left with none, or a formula has no value there
    };

    Kind kind = Kind::Impossible;
    Figures change;
    Figures errors; ///< 95% half-widths, where sampled

    bool hasFigures() const { return kind == Kind::Possible || kind == Kind::OutOfBounds; }
};

struct Marginals {
    Method method = Method::Exact;
    std::size_t samples = 0;          ///< the projects behind each effect; 0 where it is exact
    std::vector<MarginalEffect> more; ///< for each holder
    std::vector<MarginalEffect> less; ///< for each holder
};

/// The marginal value of each holder's resource: finite differences of one whole unit, on the project's own
/// model. Estimated ones use common random numbers. The options' Euler scheme is ignored. Throws as
/// evaluate() does.
Marginals marginals(const Model& model, const Allocation& allocation, const ForecastOptions& options = {},
                    const Control& control = {});

/// The holders whose effect has figures, by how much it changes `objective`, the largest change first.
std::vector<std::size_t> rankedByEffect(const std::vector<MarginalEffect>& effects, Objective objective);

} // namespace dynpert
