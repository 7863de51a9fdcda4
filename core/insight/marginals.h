#pragma once

#include "core/optimize/forecasters.h"

namespace dynpert {

/// What a unit of resource more, or less, at one activity or team does while the others keep theirs.
struct Effect {
    enum class Kind {
        Possible,
        OutOfBounds, ///< it passes the activity's min or max, so the optimiser would not choose it
        Overloads,   ///< or the backlog would keep growing
        Impossible,  ///< it takes no resource, or it leaves no resource, or a formula has no sensible value
    };

    Kind kind = Kind::Impossible;
    Figures change;
    Figures errors; ///< 95% half-widths, where sampled

    bool hasFigures() const { return kind == Kind::Possible || kind == Kind::OutOfBounds; }
};

struct Marginals {
    Method method = Method::Exact;
    std::size_t samples = 0;
    std::vector<Effect> more; ///< for each holder
    std::vector<Effect> less;
};

/// By the project's model, with the same projects before and after. The options' Euler scheme is ignored.
/// Throws as evaluate() does.
Marginals marginals(const Model& model, const Allocation& allocation, const ForecastOptions& options = {},
                    const Control& control = {});

/// The holders whose effect has figures, those that change `objective` most first.
std::vector<std::size_t> ranked(const std::vector<Effect>& effects, Objective objective);

} // namespace dynpert
