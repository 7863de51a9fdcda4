#include "core/chain/chain.h"

#include <algorithm>
#include <bit>
#include <limits>
#include <numeric>
#include <utility>

namespace dynpert {
namespace {

static_assert(phaseEndsPerActivity * limits::activities <= std::numeric_limits<RateIndex>::max());

/// The number of each state. A state is an active set together with its *phase bits*: one bit for each of the
/// set's two-phase activities, in their order, which is 1 while that activity is in its second phase.
struct StateNumbering {
    std::vector<std::uint32_t> setStart; ///< where each set's states start in `state`
    std::vector<std::uint32_t> state;    ///< a state's number, at its set's start plus its phase bits
    std::vector<std::uint32_t> levelStart;

    std::span<const std::uint32_t> statesOf(std::size_t set) const
    {
        return {state.data() + setStart[set], state.data() + setStart[set + 1]};
    }
};

/// A counting sort. `state` first holds each state's level, which is then replaced by its number.
StateNumbering numberByLevel(const ChainShape& shape, const ActiveSets& activeSets)
{
    StateNumbering numbering{.setStart = {0}};
    numbering.state.reserve(activeSets.states());
    numbering.levelStart.resize(activeSets.phasesDone(activeSets.size() - 1) + 2);
    for (std::size_t set = 0; set < activeSets.size(); ++set) {
        const int twoPhase = twoPhaseCount(shape, activeSets.active(set));
        for (std::uint32_t bits = 0; bits < 1U << twoPhase; ++bits) {
            const std::uint32_t level = activeSets.phasesDone(set) + std::popcount(bits);
            numbering.state.push_back(level);
            ++numbering.levelStart[level + 1];
        }
        numbering.setStart.push_back(numbering.state.size());
    }
    std::partial_sum(numbering.levelStart.begin(), numbering.levelStart.end(), numbering.levelStart.begin());
    std::vector<std::uint32_t> next = numbering.levelStart;
    for (std::uint32_t& levelThenState : numbering.state)
        levelThenState = next[levelThenState]++;
    return numbering;
}

/// Translates phase bits from the active set `from` to the set `to` that follows it: `carried[bits]` leaves
/// each activity that stays active in its phase. Those that have just started are in their first phase.
void carryPhases(const ChainShape& shape, std::span<const std::uint16_t> from,
                 std::span<const std::uint16_t> to, std::vector<std::uint32_t>& carried)
{
    carried.assign(1, 0);
    auto there = to.begin();
    std::uint32_t bit = 1;
    for (const int a : from) {
        if (shape.phases[a] < 2)
            continue;
        for (; there != to.end() && *there < a; ++there) {
            if (shape.phases[*there] == 2)
                bit <<= 1;
        }
        const std::uint32_t kept = there != to.end() && *there == a ? bit : 0;
        const std::size_t half = carried.size();
        carried.resize(2 * half);
        for (std::size_t bits = 0; bits < half; ++bits)
            carried[half + bits] = carried[bits] | kept;
    }
}

/// `start[s + 1]` comes in as the number of transitions of state s. Turns these counts into starts, and sizes
/// the other arrays.
void startsFromCounts(SparseTransitions& transitions)
{
    std::partial_sum(transitions.start.begin(), transitions.start.end(), transitions.start.begin());
    transitions.other.resize(transitions.start.back());
    transitions.rateIndex.resize(transitions.start.back());
}

SparseTransitions outgoingTransitions(const ChainShape& shape, const ActiveSets& activeSets,
                                      const StateNumbering& numbering, const Control& control)
{
    SparseTransitions transitions{.start = std::vector<std::uint32_t>(activeSets.states() + 1)};
    for (std::size_t set = 0; set < activeSets.size(); ++set) {
        const std::span states = numbering.statesOf(set);
        // Each active activity can finish, and each that is in the first of two phases can also go on.
        for (std::uint32_t bits = 0; bits < states.size(); ++bits) {
            const int inFirstOfTwo = std::popcount(states.size() - 1 - bits);
            transitions.start[states[bits] + 1] = activeSets.active(set).size() + inFirstOfTwo;
        }
    }
    startsFromCounts(transitions);

    std::vector<std::uint32_t> carried;
    std::vector<std::uint32_t> nextFree;
    for (std::size_t set = 0; set < activeSets.size(); ++set) {
        control.checkpoint();
        const std::span states = numbering.statesOf(set);
        const std::span active = activeSets.active(set);
        nextFree.clear();
        for (const std::uint32_t state : states)
            nextFree.push_back(transitions.start[state]);
        const auto add = [&](std::uint32_t bits, std::uint32_t to, RateIndex rateIndex) {
            transitions.other[nextFree[bits]] = to;
            transitions.rateIndex[nextFree[bits]++] = rateIndex;
        };
        std::uint32_t nextBit = 1;
        for (std::size_t place = 0; place < active.size(); ++place) {
            const int a = active[place];
            std::uint32_t bit = 0; // the activity's phase bit, if it has one
            if (shape.phases[a] == 2) {
                bit = nextBit;
                nextBit <<= 1;
            }
            const std::span after = numbering.statesOf(activeSets.next(set, place));
            carryPhases(shape, active, activeSets.active(activeSets.next(set, place)), carried);
            for (std::uint32_t bits = 0; bits < states.size(); ++bits) {
                const bool inSecond = (bits & bit) != 0;
                add(bits, after[carried[bits]],
                    rateIndexOf(a, inSecond ? PhaseEnd::FinishAfterSecond : PhaseEnd::FinishAfterFirst));
                if (bit != 0 && !inSecond)
                    add(bits, states[bits | bit], rateIndexOf(a, PhaseEnd::StartSecond));
            }
        }
    }
    return transitions;
}

SparseTransitions transposed(const SparseTransitions& transitions, const Control& control)
{
    constexpr std::uint32_t statesPerCheckpoint = 65536;
    SparseTransitions result{.start = std::vector<std::uint32_t>(transitions.start.size())};
    for (const std::uint32_t other : transitions.other)
        ++result.start[other + 1];
    startsFromCounts(result);
    std::vector<std::uint32_t> nextFree = result.start;
    for (std::uint32_t state = 0; state + 1 < transitions.start.size(); ++state) {
        if (state % statesPerCheckpoint == 0)
            control.checkpoint();
        for (std::uint32_t e = transitions.start[state]; e < transitions.start[state + 1]; ++e) {
            const std::uint32_t place = nextFree[transitions.other[e]]++;
            result.other[place] = state;
            result.rateIndex[place] = transitions.rateIndex[e];
        }
    }
    return result;
}

} // namespace

Rates ratesOf(const std::vector<Sojourn>& laws)
{
    Rates rates;
    rates.reserve(phaseEndsPerActivity * laws.size());
    for (const Sojourn& law : laws)
        rates.insert(rates.end(), {(1 - law.continuation) / law.first, law.continuation / law.first,
                                   law.phases == 2 ? 1 / law.second : 0});
    return rates;
}

Slopes slopesOf(const Rates& byRate, const std::vector<Sojourn>& laws)
{
    Slopes slopes;
    slopes.reserve(laws.size());
    for (std::size_t a = 0; a < laws.size(); ++a) {
        const Sojourn& law = laws[a];
        const double finish = byRate[rateIndexOf(a, PhaseEnd::FinishAfterFirst)];
        const double continuation = byRate[rateIndexOf(a, PhaseEnd::StartSecond)];
        Slope slope{.first = -(finish * (1 - law.continuation) + continuation * law.continuation) /
                             (law.first * law.first)};
        if (law.phases == 2) {
            slope.continuation = (continuation - finish) / law.first;
            slope.second = -byRate[rateIndexOf(a, PhaseEnd::FinishAfterSecond)] / (law.second * law.second);
        }
        slopes.push_back(slope);
    }
    return slopes;
}

Chain::Chain(ChainShape shape, const ActiveSets& activeSets, const Control& control)
    : m_shape(std::move(shape))
{
    // The numbering is freed before the transpose is made, which lowers the peak of memory.
    {
        StateNumbering numbering = numberByLevel(m_shape, activeSets);
        m_outgoing = outgoingTransitions(m_shape, activeSets, numbering, control);
        m_levelStart = std::move(numbering.levelStart);
    }
    m_incoming = transposed(m_outgoing, control);
}

std::vector<double> Chain::leavingRates(const Rates& rates) const
{
    std::vector<double> leaving(size());
    for (std::size_t state = 0; state < size(); ++state) {
        for (std::uint32_t e = m_outgoing.start[state]; e < m_outgoing.start[state + 1]; ++e)
            leaving[state] += rates[m_outgoing.rateIndex[e]];
    }
    return leaving;
}

} // namespace dynpert
