#pragma once

#include "core/chain/sojourn.h"
#include "core/forecast/forecaster.h"

namespace dynpert {

class Chain;

/// The Markov chain of a whole project, for reading: the admissible 2-partitions of section 2.1, numbered
/// from 0 so that Q is upper triangular. The last is the absorbing state. A state is described only when
/// it is asked for, so a million cost little. Activities are indices into Project::activities.
class StateSpace {
public:
    static constexpr std::size_t mostStates = 2'500'000;

    struct Active {
        int activity = 0;
        int phase = 0; ///< 0 or 1
    };
    /// Each list ascends by activity. Milestones are in none.
    struct State {
        std::vector<Active> active;
        std::vector<int> dormant;
        std::vector<int> finished; ///< the dormant ones too
    };
    struct Transition {
        std::size_t to = 0;
        Active from;
        bool finishes = true; ///< false when the activity moves on to its second phase
        double rate = 0;
    };

    /// For the current allocation. Throws a Refusal when a station is overloaded or the states are too many.
    explicit StateSpace(const Model& model, const std::shared_ptr<ChainCache>& cache = {},
                        const Control& control = {});

    std::size_t size() const;
    State state(std::size_t index) const;
    /// The row of Q beside its diagonal, by ascending target.
    std::vector<Transition> transitions(std::size_t index) const;

    /// 0 for a milestone, else 1 or 2.
    int phases(int activity) const { return m_laws[activity].phases; }
    /// The id, followed by ":1" or ":2" where the activity has two phases.
    std::string name(Active active) const;
    const std::string& id(int activity) const { return m_ids[activity]; }
    /// In the style of Table 1: "(1,4*,6)", and "(φ,φ)" for the absorbing state.
    std::string label(const State& state) const;

private:
    std::vector<std::string> m_ids;
    std::vector<Sojourn> m_laws;
    std::vector<int> m_activityOf; ///< for each of the chain's stations
    std::shared_ptr<const Chain> m_chain;
    std::vector<double> m_rates;
    Links m_successors;
};

} // namespace dynpert
