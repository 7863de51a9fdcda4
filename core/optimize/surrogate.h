#pragma once

#include "core/optimize/neighbourhood.h"
#include "core/optimize/separable.h"
#include "core/optimize/tolerance.h"

namespace dynpert {

/// What a move of one holder to each of its two probes does to the time objectives.
struct ProbeEffects {
    Figures below;
    Figures above;
};

/// A surrogate model (a response surface) of the objectives in a neighbourhood. It is separable: each
/// objective is its value at the centre, plus what the move of each holder would do alone. Among the very
/// many combinations of moves, it names the few that are worth a trial.
///
/// Unlike a textbook response surface it is not fitted in x. A time objective is far from linear in x, but
/// nearly linear in the mean time at the station by Erlang's formula. So effects are interpolated between the
/// probes, and extrapolated beyond them, in that mean time. The on-time probability is modelled by its
/// logarithm, which is exactly separable for independent parallel work.
class Surrogate {
public:
    /// Refers to `near`. `effects` has an entry for each holder. `atCentre` may come from a longer run than
    /// they do.
    Surrogate(const Neighbourhood& near, const Figures& atCentre, const std::vector<ProbeEffects>& effects);

    /// The choice with the least predicted z. Since the model errs more the more holders move, it is followed
    /// by the best choice in which half as many move, and so on down to one.
    std::vector<LevelChoice> predictedBest(const ObjectiveFunction& function) const;
    /// Among the choices whose cost and change cost would let them beat the centre, about `count` whose
    /// predicted times come closest to doing so too. They are the likeliest to win where the model errs.
    std::vector<LevelChoice> challengers(const ObjectiveFunction& function, const Tolerance& tolerance,
                                         std::size_t count) const;

private:
    /// Demands that `objective` be no worse than `value`, which each unit of v loosens by `weight`.
    SeparableConstraint constraintOn(Objective objective, double value, double weight) const;
    /// bestChoices() in the trust region, under `constraints`, the budget and the teams' capacities. At most
    /// `mostMoved` holders leave the centre. `work` limits the nodes times the holders.
    std::vector<LevelChoice> solve(SeparableConstraints constraints, std::size_t mostMoved, std::size_t count,
                                   std::size_t work) const;

    const Neighbourhood& m_near;
    Figures m_atCentre;
    PerObjective<std::vector<double>> m_losses; ///< for each level, how much worse it is than the centre's
    std::vector<double> m_isMoved;              ///< for each level, 0 if it is the centre's and otherwise 1
};

} // namespace dynpert
