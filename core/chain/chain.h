#pragma once

#include "core/chain/active_sets.h"

namespace dynpert {

/// What a transition does to its activity.
enum class Move {
    FinishFirst,  ///< it ends with its first phase
    Onward,       ///< it goes on to its second
    FinishSecond, ///< it ends with its second
};

/// A move of an activity, as one number: an index into Rates.
using Label = std::uint16_t;
constexpr std::size_t movesPerActivity = 3;
constexpr Label labelOf(std::size_t activity, Move move)
{
    return static_cast<Label>(movesPerActivity * activity + static_cast<std::size_t>(move));
}
constexpr int activityOf(Label label)
{
    return static_cast<int>(label / movesPerActivity);
}
constexpr Move moveOf(Label label)
{
    return static_cast<Move>(label % movesPerActivity);
}

/// A number for each label.
using Rates = std::vector<double>;
Rates ratesOf(const std::vector<Sojourn>& laws);

/// How a figure changes with each entry of a Sojourn.
struct Slope {
    double first = 0;
    double onward = 0;
    double second = 0;
};
using Slopes = std::vector<Slope>;
/// By the chain rule, from a figure's derivatives by the rates.
Slopes slopesOf(const Rates& byRate, const std::vector<Sojourn>& laws);

/// For each state, its transitions: those of state s are from start[s] to start[s + 1].
struct Edges {
    std::vector<std::uint32_t> start;
    std::vector<std::uint32_t> other; ///< the state at the other end
    std::vector<Label> label;
};

/// The states and transitions of section 2.1, at six bytes for each end of a transition. A state's level is
/// the number of phases that are over, and states are numbered by level, so Q is upper triangular. A
/// transition rises by one level, or by two where it skips a second phase.
class Chain {
public:
    Chain(ChainShape shape, const ActiveSets& activeSets, const Control& control);

    const ChainShape& shape() const { return m_shape; }
    /// The first state is the start, and the last absorbs.
    std::size_t size() const { return m_levelStart.back(); }
    std::size_t levels() const { return m_levelStart.size() - 1; }
    /// The first state of `level`; size() for levels().
    std::size_t levelStart(std::size_t level) const { return m_levelStart[level]; }

    /// Ascending by label.
    const Edges& outgoing() const { return m_outgoing; }
    const Edges& incoming() const { return m_incoming; }

    /// Minus the diagonal of Q.
    std::vector<double> leavingRates(const Rates& rates) const;

private:
    ChainShape m_shape;
    std::vector<std::uint32_t> m_levelStart;
    Edges m_outgoing;
    Edges m_incoming;
};

} // namespace dynpert
