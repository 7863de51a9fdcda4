#pragma once

#include "core/chain/active_sets.h"

namespace dynpert {

/// Every transition of the chain is the end of one phase of one activity, in one of these ways.
enum class PhaseEnd {
    FinishAfterFirst,  ///< the first phase ends, and with it the activity
    StartSecond,       ///< the first phase ends, and the second follows
    FinishAfterSecond, ///< the second phase ends, and with it the activity
};
constexpr std::size_t phaseEndsPerActivity = 3;

/// An activity and a PhaseEnd as one number, which is an index into Rates. A transition stores this in place
/// of its rate, so one chain serves every allocation.
using RateIndex = std::uint16_t;
constexpr RateIndex rateIndexOf(std::size_t activity, PhaseEnd end)
{
    return static_cast<RateIndex>(phaseEndsPerActivity * activity + static_cast<std::size_t>(end));
}
constexpr int activityOf(RateIndex index)
{
    return static_cast<int>(index / phaseEndsPerActivity);
}
constexpr PhaseEnd phaseEndOf(RateIndex index)
{
    return static_cast<PhaseEnd>(index % phaseEndsPerActivity);
}

/// A rate for each RateIndex, or a derivative with respect to that rate.
using Rates = std::vector<double>;
Rates ratesOf(const std::vector<Sojourn>& laws);

/// The partial derivatives of a figure with respect to the members of one activity's Sojourn.
struct Slope {
    double first = 0;
    double continuation = 0;
    double second = 0;
};
using Slopes = std::vector<Slope>;
/// Converts a figure's derivatives with respect to the rates into each activity's Slope.
Slopes slopesOf(const Rates& byRate, const std::vector<Sojourn>& laws);

/// Transitions in compressed sparse row form: those of state s are at the places from start[s] to before
/// start[s + 1].
struct SparseTransitions {
    std::vector<std::uint32_t> start;
    std::vector<std::uint32_t> other; ///< the state at the other end
    std::vector<RateIndex> rateIndex;
};

/// The absorbing continuous-time Markov chain of one project, whose time to absorption is the completion time
/// (the paper's section 2.1). A state tells which activities are finished, and the phase of each active one.
///
/// A state's *level* is the number of phases that are over or skipped. A transition rises by one level, or by
/// two where it skips a second phase. States are numbered by level, so the generator Q is upper triangular,
/// and no transition joins two states of one level.
///
/// The paper derives the states from the cuts of an activity-on-arc network. Here they come straight from the
/// precedence order, which gives the same chain and needs no dummy arcs. Q itself is not stored: a transition
/// takes six bytes in each of the two directions, and the rates are looked up.
class Chain {
public:
    Chain(ChainShape shape, const ActiveSets& activeSets, const Control& control);

    const ChainShape& shape() const { return m_shape; }
    /// The first state is the start, and the last absorbs.
    std::size_t size() const { return m_levelStart.back(); }
    std::size_t levels() const { return m_levelStart.size() - 1; }
    /// The first state of `level`; size() for levels().
    std::size_t levelStart(std::size_t level) const { return m_levelStart[level]; }

    /// Each state's outgoing transitions ascend by RateIndex.
    const SparseTransitions& outgoing() const { return m_outgoing; }
    const SparseTransitions& incoming() const { return m_incoming; }

    /// The total rate out of each state, which is minus the diagonal of Q.
    std::vector<double> leavingRates(const Rates& rates) const;

private:
    ChainShape m_shape;
    std::vector<std::uint32_t> m_levelStart;
    SparseTransitions m_outgoing;
    SparseTransitions m_incoming;
};

} // namespace dynpert
