#include "core/analysis/chain.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace dynpert {
namespace {

static_assert(movesPerActivity * limits::activities <= std::numeric_limits<Label>::max());

/// A state is a front with a bit for each of its two-phase activities, set in the second phase.
struct Numbering {
    std::vector<std::uint32_t> frontStart; ///< where each front's states start in `state`
    std::vector<std::uint32_t> state;      ///< at a front's start plus the bits
    std::vector<std::uint32_t> levelStart;

    std::span<const std::uint32_t> statesOf(std::size_t front) const
    {
        return {state.data() + frontStart[front], state.data() + frontStart[front + 1]};
    }
};

Numbering numberByLevel(const ChainShape& shape, const Fronts& fronts)
{
    Numbering numbering{.frontStart = {0}};
    numbering.state.reserve(fronts.states());
    numbering.levelStart.resize(fronts.progress(fronts.size() - 1) + 2);
    for (std::size_t front = 0; front < fronts.size(); ++front) {
        const auto twoPhase =
            std::ranges::count_if(fronts.active(front), [&](int a) { return shape.phases[a] == 2; });
        for (std::uint32_t bits = 0; bits < 1U << twoPhase; ++bits) {
            const std::uint32_t level = fronts.progress(front) + std::popcount(bits);
            numbering.state.push_back(level);
            ++numbering.levelStart[level + 1];
        }
        numbering.frontStart.push_back(numbering.state.size());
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

Edges outgoingEdges(const ChainShape& shape, const Fronts& fronts, const Numbering& numbering,
                    const Control& control)
{
    Edges edges{.start = std::vector<std::uint32_t>(fronts.states() + 1)};
    for (std::size_t front = 0; front < fronts.size(); ++front) {
        const std::span states = numbering.statesOf(front);
        for (std::uint32_t bits = 0; bits < states.size(); ++bits)
            edges.start[states[bits] + 1] =
                fronts.active(front).size() + std::popcount(states.size() - 1 - bits);
    }
    allot(edges);

    std::vector<std::uint32_t> carried;
    std::vector<std::uint32_t> free;
    for (std::size_t front = 0; front < fronts.size(); ++front) {
        control.checkpoint();
        const std::span states = numbering.statesOf(front);
        const std::span active = fronts.active(front);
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
            const std::span after = numbering.statesOf(fronts.next(front, place));
            carryPhases(shape, active, fronts.active(fronts.next(front, place)), carried);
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

Chain::Chain(ChainShape shape, const Fronts& fronts, const Control& control) : m_shape(std::move(shape))
{
    {
        Numbering numbering = numberByLevel(m_shape, fronts);
        m_outgoing = outgoingEdges(m_shape, fronts, numbering, control);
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
