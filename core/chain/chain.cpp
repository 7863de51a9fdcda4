#include "core/chain/chain.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace dynpert {
namespace {

static_assert(movesPerActivity * limits::activities <= std::numeric_limits<Label>::max());

/// A state is a set with a bit for each of its two-phase activities, set in the second phase.
struct Numbering {
    std::vector<std::uint32_t> setStart; ///< where each set's states start in `state`
    std::vector<std::uint32_t> state;    ///< at a set's start plus the bits
    std::vector<std::uint32_t> levelStart;

    std::span<const std::uint32_t> statesOf(std::size_t set) const
    {
        return {state.data() + setStart[set], state.data() + setStart[set + 1]};
    }
};

Numbering numberByLevel(const ChainShape& shape, const ActiveSets& activeSets)
{
    Numbering numbering{.setStart = {0}};
    numbering.state.reserve(activeSets.states());
    numbering.levelStart.resize(activeSets.progress(activeSets.size() - 1) + 2);
    for (std::size_t set = 0; set < activeSets.size(); ++set) {
        const auto twoPhase =
            std::ranges::count_if(activeSets.active(set), [&](int a) { return shape.phases[a] == 2; });
        for (std::uint32_t bits = 0; bits < 1U << twoPhase; ++bits) {
            const std::uint32_t level = activeSets.progress(set) + std::popcount(bits);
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

/// For each setting of the bits of `from`, the same phases as bits of `to`. Those only in `to` have just
/// started.
void carryPhases(const ChainShape& shape, std::span<const std::uint16_t> from,
                 std::span<const std::uint16_t> to, std::vector<std::uint32_t>& carried)
{
    carried.assign(1, 0);
    auto there = to.begin();
    std::uint32_t bit = 1;
    for (const int a : from) {
        if (shape.phases[a] < 2)
            continue;
        for (; there != to.end() && *there < a; ++there)
            bit <<= shape.phases[*there] - 1;
        const std::uint32_t kept = there != to.end() && *there == a ? bit : 0;
        const std::size_t half = carried.size();
        carried.resize(2 * half);
        for (std::size_t bits = 0; bits < half; ++bits)
            carried[half + bits] = carried[bits] | kept;
    }
}

/// Turns the counts in `start`, each one place late, into starts, and makes room.
void allot(Edges& edges)
{
    std::partial_sum(edges.start.begin(), edges.start.end(), edges.start.begin());
    edges.other.resize(edges.start.back());
    edges.label.resize(edges.start.back());
}

Edges outgoingEdges(const ChainShape& shape, const ActiveSets& activeSets, const Numbering& numbering,
                    const Control& control)
{
    Edges edges{.start = std::vector<std::uint32_t>(activeSets.states() + 1)};
    for (std::size_t set = 0; set < activeSets.size(); ++set) {
        const std::span states = numbering.statesOf(set);
        for (std::uint32_t bits = 0; bits < states.size(); ++bits)
            edges.start[states[bits] + 1] =
                activeSets.active(set).size() + std::popcount(states.size() - 1 - bits);
    }
    allot(edges);

    std::vector<std::uint32_t> carried;
    std::vector<std::uint32_t> free;
    for (std::size_t set = 0; set < activeSets.size(); ++set) {
        control.checkpoint();
        const std::span states = numbering.statesOf(set);
        const std::span active = activeSets.active(set);
        free.clear();
        for (const std::uint32_t state : states)
            free.push_back(edges.start[state]);
        const auto add = [&](std::uint32_t bits, std::uint32_t to, Label label) {
            edges.other[free[bits]] = to;
            edges.label[free[bits]++] = label;
        };
        std::uint32_t nextBit = 1;
        for (std::size_t place = 0; place < active.size(); ++place) {
            const int a = active[place];
            const std::uint32_t bit = shape.phases[a] == 2 ? std::exchange(nextBit, nextBit << 1) : 0;
            const std::span after = numbering.statesOf(activeSets.next(set, place));
            carryPhases(shape, active, activeSets.active(activeSets.next(set, place)), carried);
            for (std::uint32_t bits = 0; bits < states.size(); ++bits) {
                const bool inSecond = (bits & bit) != 0;
                add(bits, after[carried[bits]],
                    labelOf(a, inSecond ? Move::FinishSecond : Move::FinishFirst));
                if (bit != 0 && !inSecond)
                    add(bits, states[bits | bit], labelOf(a, Move::Onward));
            }
        }
    }
    return edges;
}

Edges transposed(const Edges& edges, const Control& control)
{
    Edges result{.start = std::vector<std::uint32_t>(edges.start.size())};
    for (const std::uint32_t other : edges.other)
        ++result.start[other + 1];
    allot(result);
    std::vector<std::uint32_t> free = result.start;
    for (std::uint32_t state = 0; state + 1 < edges.start.size(); ++state) {
        if (state % 65536 == 0)
            control.checkpoint();
        for (std::uint32_t e = edges.start[state]; e < edges.start[state + 1]; ++e) {
            const std::uint32_t place = free[edges.other[e]]++;
            result.other[place] = state;
            result.label[place] = edges.label[e];
        }
    }
    return result;
}

} // namespace

Rates ratesOf(const std::vector<Sojourn>& laws)
{
    Rates rates;
    rates.reserve(movesPerActivity * laws.size());
    for (const Sojourn& law : laws)
        rates.insert(rates.end(), {(1 - law.onward) / law.first, law.onward / law.first,
                                   law.phases == 2 ? 1 / law.second : 0});
    return rates;
}

Slopes slopesOf(const Rates& byRate, const std::vector<Sojourn>& laws)
{
    Slopes slopes;
    slopes.reserve(laws.size());
    for (std::size_t a = 0; a < laws.size(); ++a) {
        const Sojourn& law = laws[a];
        const double finish = byRate[labelOf(a, Move::FinishFirst)];
        const double onward = byRate[labelOf(a, Move::Onward)];
        Slope slope{.first = -(finish * (1 - law.onward) + onward * law.onward) / (law.first * law.first)};
        if (law.phases == 2) {
            slope.onward = (onward - finish) / law.first;
            slope.second = -byRate[labelOf(a, Move::FinishSecond)] / (law.second * law.second);
        }
        slopes.push_back(slope);
    }
    return slopes;
}

Chain::Chain(ChainShape shape, const ActiveSets& activeSets, const Control& control)
    : m_shape(std::move(shape))
{
    {
        Numbering numbering = numberByLevel(m_shape, activeSets);
        m_outgoing = outgoingEdges(m_shape, activeSets, numbering, control);
        m_levelStart = std::move(numbering.levelStart);
    }
    m_incoming = transposed(m_outgoing, control);
}

std::vector<double> Chain::leavingRates(const Rates& rates) const
{
    std::vector<double> leaving(size());
    for (std::size_t state = 0; state < size(); ++state) {
        for (std::uint32_t e = m_outgoing.start[state]; e < m_outgoing.start[state + 1]; ++e)
            leaving[state] += rates[m_outgoing.label[e]];
    }
    return leaving;
}

} // namespace dynpert
