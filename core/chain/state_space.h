#pragma once

#include "core/chain/sojourn.h"
#include "core/forecast/forecaster.h"

namespace dynpert {

class Chain;

/// The Markov chain of a whole project, without decomposition, in a form for showing and exporting. Its
/// states are the admissible 2-partitions of the paper's section 2.1, numbered from 0 so that Q is upper
/// triangular. The last is the absorbing state. A state is described only when it is asked for, so a million
/// cost little. Activities are indices into Project::activities.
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
        /// Finished, while a direct successor has not started, or with no successor, while the project runs.
        std::vector<int> dormant;
        std::vector<int> finished; ///< includes the dormant ones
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
    /// The entries of the state's row of Q that are off the diagonal and not 0, by ascending target.
    std::vector<Transition> transitions(std::size_t index) const;

    /// 0 for a milestone, else 1 or 2.
    int phases(int activity) const { return m_laws[activity].phases; }
    /// The id, followed by ":1" or ":2" where the activity has two phases.
    std::string name(Active active) const;
    const std::string& id(int activity) const { return m_ids[activity]; }
    /// As in the paper's Table 1, with a star on the dormant activities: "(1,4*,6)", and "(φ,φ)" for the
    /// absorbing state.
    std::string label(const State& state) const;

private:
    std::vector<std::string> m_ids;
    std::vector<Sojourn> m_laws;
    std::vector<int> m_activityOf; ///< from the chain's numbers of the activities to the project's
    std::shared_ptr<const Chain> m_chain;
    std::vector<double> m_rates;
    AdjacencyLists m_successors;
};

} // namespace dynpert
