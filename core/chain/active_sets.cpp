#include "core/chain/active_sets.h"

#include "core/network/precedence.h"

#include <algorithm>
#include <bit>

namespace dynpert {
namespace {

/// A quick lower bound on the number of states. No two activities of one depth are ordered, so each of them
/// can be in any phase, or finished, whatever the others are.
double leastStates(const ChainShape& shape)
{
    std::vector<int> depth(shape.phases.size());
    std::vector<double> statesAtDepth(shape.phases.size(), 1);
    for (std::size_t a = 0; a < depth.size(); ++a) {
        for (const int before : shape.predecessors[a])
            depth[a] = std::max(depth[a], depth[before] + 1);
        statesAtDepth[depth[a]] *= shape.phases[a] + 1;
    }
    double sum = 1;
    for (const double states : statesAtDepth)
        sum += states - 1;
    return sum;
}

} // namespace

ChainShape chainShape(AdjacencyLists predecessors, const std::vector<Sojourn>& laws)
{
    ChainShape shape{std::move(predecessors)};
    for (const Sojourn& law : laws)
        shape.phases.push_back(law.phases);
    return shape;
}

int twoPhaseCount(const ChainShape& shape, std::span<const std::uint16_t> active)
{
    return static_cast<int>(std::ranges::count_if(active, [&](int a) { return shape.phases[a] == 2; }));
}

/// A hash table with linear probing, from a set's activities to its number. It holds only the layer of the
/// search that is being found, which keeps it within the processor's cache. Set 0 is the start, and is never
/// looked up, so 0 marks a free slot.
class ActiveSets::Index {
public:
    /// The slot that holds the number of the set `active`, or else the free slot where that number belongs.
    std::uint32_t& slot(const ActiveSets& activeSets, std::span<const std::uint16_t> active)
    {
        // Fibonacci hashing: 2^64 over the golden ratio mixes the activities into the high bits.
        constexpr std::uint64_t multiplier = 0x9e3779b97f4a7c15U;
        std::uint64_t hash = 0;
        for (const std::uint16_t a : active)
            hash = (hash + a + 1) * multiplier;
        for (std::size_t i = hash >> 32;; ++i) {
            std::uint32_t& set = m_slots[i & (m_slots.size() - 1)];
            if (set == 0 || std::ranges::equal(activeSets.active(set), active))
                return set;
        }
    }

    /// Rebuilds the table from the sets numbered `first` and up, so that it is half full with `room` sets.
    void reset(const ActiveSets& activeSets, std::size_t first, std::size_t room)
    {
        m_slots.assign(std::bit_ceil(2 * room), 0);
        for (std::size_t set = first; set < activeSets.size(); ++set)
            slot(activeSets, activeSets.active(set)) = set;
    }

    std::size_t room() const { return m_slots.size() / 2; }

private:
    std::vector<std::uint32_t> m_slots;
};

void ActiveSets::add(std::span<const std::uint16_t> active, std::uint32_t phasesDone, const ChainShape& shape)
{
    m_active.insert(m_active.end(), active.begin(), active.end());
    m_start.push_back(m_active.size());
    m_phasesDone.push_back(phasesDone);
    m_states += std::size_t{1} << twoPhaseCount(shape, active);
}

std::optional<ActiveSets> ActiveSets::enumerate(const ChainShape& shape, std::size_t mostStates,
                                                const Control& control)
{
    if (leastStates(shape) > static_cast<double>(mostStates))
        return std::nullopt;
    const Precedence order(shape.predecessors);
    const AdjacencyLists successors = reversed(shape.predecessors);
    // With k activities active at once there are at least 2^k states.
    const std::size_t widest = std::bit_width(mostStates);

    ActiveSets activeSets;
    std::vector<std::uint16_t> active;
    for (std::size_t a = 0; a < shape.phases.size(); ++a) {
        if (shape.predecessors[a].empty())
            active.push_back(a);
    }
    activeSets.add(active, 0, shape);

    // A layer is the sets with one number of finished activities. The sets before `layerEnd` are being
    // expanded, and those from there on are the next layer.
    constexpr std::size_t setsPerCheckpoint = 4096;
    Index index;
    std::size_t layerEnd = 0;
    for (std::size_t set = 0; set < activeSets.size(); ++set) {
        if (set == layerEnd) {
            layerEnd = activeSets.size();
            index.reset(activeSets, layerEnd, 2 * (layerEnd - set));
        }
        if (set % setsPerCheckpoint == 0)
            control.checkpoint();
        for (std::size_t place = 0; place < activeSets.active(set).size(); ++place) {
            active.assign(activeSets.active(set).begin(), activeSets.active(set).end());
            const int done = active[place];
            active.erase(active.begin() + place);
            for (const int b : successors[done]) {
                // An unfinished predecessor of b is active itself, or comes after an active activity.
                if (std::ranges::none_of(active, [&](int a) { return order.precedes(a, b); }))
                    active.insert(std::ranges::upper_bound(active, b), b);
                if (active.size() > widest)
                    return std::nullopt;
            }
            if (activeSets.size() - layerEnd >= index.room())
                index.reset(activeSets, layerEnd, 2 * index.room());
            std::uint32_t& next = index.slot(activeSets, active);
            if (next == 0) {
                next = activeSets.size();
                activeSets.add(active, activeSets.phasesDone(set) + shape.phases[done], shape);
            }
            activeSets.m_next.push_back(next);
        }
        if (activeSets.states() > mostStates)
            return std::nullopt;
    }
    return activeSets;
}

} // namespace dynpert
