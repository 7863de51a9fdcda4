#pragma once

#include "core/optimize/neighbourhood.h"
#include "core/optimize/separable.h"
#include "core/optimize/tolerance.h"

namespace dynpert {

/// What a step to each of an activity's two probes does to the time objectives.
struct ProbeEffects {
    Figures below;
    Figures above;
};

/// A separable model of the objectives in a neighbourhood: each is its value at the centre, plus what the
/// move at each activity would do alone. It names the few allocations that are worth a trial, among the very
/// many steps and trades that there are.
///
/// A time objective is far from linear in x, but nearly so in the mean time at the station by Erlang's
/// formula. So that is the coordinate in which effects are interpolated between the probes, and carried
/// beyond them. The on-time probability is modelled by its logarithm, which is exactly separable for parallel
/// work.
class Surrogate {
public:
    /// It refers to `near`. `atCentre` may be sharper than the trials behind `effects`.
    Surrogate(const Neighbourhood& near, const Figures& atCentre, const std::vector<ProbeEffects>& effects);

    /// The predicted best, and the best with ever fewer activities moving, should that promise too much.
    std::vector<Choice> descents(const ObjectiveFunction& function) const;
    /// Of the choices whose cost and change cost would let them beat the centre, about `count` whose times
    /// come closest to doing so too. They are the likeliest to win where the model errs.
    std::vector<Choice> challengers(const ObjectiveFunction& function, const Tolerance& tolerance,
                                    std::size_t count) const;

private:
    /// Demands that `objective` be no worse than `value`, give or take `weight` for each unit of v.
    Row rowFor(Objective objective, double value, double weight) const;
    /// `rows` with the budget and the teams' capacities, and with at most `movers` activities away from the
    /// centre.
    Rows withinReach(Rows rows, std::size_t movers) const;

    const Neighbourhood& m_near;
    Figures m_atCentre;
    PerObjective<std::vector<double>> m_losses; ///< for each level, how much worse it is than the centre's
    std::vector<double> m_moves;                ///< for each level, 1 unless it is the centre's
};

} // namespace dynpert
