#include "core/analysis/fronts.h"

#include "core/network/precedence.h"

#include <algorithm>
#include <bit>

namespace dynpert {
namespace {

/// Activities of one depth are unordered, so each can be in any phase or finished whatever the others are.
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

ChainShape chainShape(Links predecessors, const std::vector<Sojourn>& laws)
{
    ChainShape shape{std::move(predecessors)};
    for (const Sojourn& law : laws)
        shape.phases.push_back(law.phases);
    return shape;
}

/// Finds a front among those with one number of finished activities: a hash table that stays in the cache.
class Fronts::Index {
public:
    /// The slot that holds the front, or the free one, which holds 0, where it belongs.
    std::uint32_t& slot(const Fronts& fronts, std::span<const std::uint16_t> active)
    {
        std::uint64_t hash = 0;
        for (const std::uint16_t a : active)
            hash = (hash + a + 1) * 0x9e3779b97f4a7c15U;
        for (std::size_t i = hash >> 32;; ++i) {
            std::uint32_t& front = m_slots[i & (m_slots.size() - 1)];
            if (front == 0 || std::ranges::equal(fronts.active(front), active))
                return front;
        }
    }

    /// Forgets all but the fronts from `first` on, and makes room for `room`.
    void reset(const Fronts& fronts, std::size_t first, std::size_t room)
    {
        m_slots.assign(std::bit_ceil(2 * room), 0);
        for (std::size_t front = first; front < fronts.size(); ++front)
            slot(fronts, fronts.active(front)) = front;
    }

    std::size_t room() const { return m_slots.size() / 2; }

private:
    std::vector<std::uint32_t> m_slots;
};

void Fronts::add(std::span<const std::uint16_t> active, std::uint32_t progress, const ChainShape& shape)
{
    m_active.insert(m_active.end(), active.begin(), active.end());
    m_start.push_back(m_active.size());
    m_progress.push_back(progress);
    m_states += std::size_t{1} << std::ranges::count_if(active, [&](int a) { return shape.phases[a] == 2; });
}

std::optional<Fronts> Fronts::enumerate(const ChainShape& shape, std::size_t mostStates,
                                        const Control& control)
{
    if (leastStates(shape) > static_cast<double>(mostStates))
        return std::nullopt;
    const Precedence order(shape.predecessors);
    const Links successors = reversed(shape.predecessors);
    const std::size_t widest = std::bit_width(mostStates);

    Fronts fronts;
    std::vector<std::uint16_t> active;
    for (std::size_t a = 0; a < shape.phases.size(); ++a) {
        if (shape.predecessors[a].empty())
            active.push_back(a);
    }
    fronts.add(active, 0, shape);

    Index index;
    std::size_t layerEnd = 0;
    for (std::size_t front = 0; front < fronts.size(); ++front) {
        if (front == layerEnd) {
            layerEnd = fronts.size();
            index.reset(fronts, layerEnd, 2 * (layerEnd - front));
        }
        if (front % 4096 == 0)
            control.checkpoint();
        for (std::size_t place = 0; place < fronts.active(front).size(); ++place) {
            active.assign(fronts.active(front).begin(), fronts.active(front).end());
            const int done = active[place];
            active.erase(active.begin() + place);
            for (const int b : successors[done]) {
                if (std::ranges::none_of(active, [&](int a) { return order.precedes(a, b); }))
                    active.insert(std::ranges::upper_bound(active, b), b);
                if (active.size() > widest)
                    return std::nullopt;
            }
            if (fronts.size() - layerEnd >= index.room())
                index.reset(fronts, layerEnd, 2 * index.room());
            std::uint32_t& next = index.slot(fronts, active);
            if (next == 0) {
                next = fronts.size();
                fronts.add(active, fronts.progress(front) + shape.phases[done], shape);
            }
            fronts.m_next.push_back(next);
        }
        if (fronts.states() > mostStates)
            return std::nullopt;
    }
    return fronts;
}

} // namespace dynpert
