#include "core/network/cuts.h"

#include <algorithm>
#include <map>

namespace dynpert {
namespace {

/// For each event, the arcs that end there: I(v) in the paper's definition 1.
AdjacencyLists arcsInto(const ArcNetwork& network)
{
    AdjacencyLists into(network.events);
    for (int a = 0; a < std::ssize(network.arcs); ++a)
        into[network.arcs[a].to].push_back(a);
    return into;
}

/// The arcs from the events that are `reached` to the others: (X, X̄) in the paper's equation (5).
Cut cutAfter(const ArcNetwork& network, const std::vector<bool>& reached)
{
    Cut cut;
    for (int a = 0; a < std::ssize(network.arcs); ++a) {
        if (reached[network.arcs[a].from] && !reached[network.arcs[a].to])
            cut.push_back(a);
    }
    return cut;
}

} // namespace

std::vector<Cut> uniformlyDirectedCuts(const ArcNetwork& network, std::size_t most)
{
    // No arc enters a set of events exactly when the set is closed under predecessors. The loop meets each
    // such set once by counting in binary, with the event before the sink as the lowest digit: it adds the
    // last event that can be added, and clears those after it.
    const AdjacencyLists into = arcsInto(network);
    std::vector<std::vector<bool>> sets;
    std::vector<bool> reached(network.events);
    const auto canBeAdded = [&](int event) {
        return !reached[event] &&
               std::ranges::all_of(into[event], [&](int a) { return reached[network.arcs[a].from]; });
    };
    while (sets.size() < most) {
        int event = network.events - 2;
        while (event >= 0 && !canBeAdded(event))
            --event;
        if (event < 0)
            break;
        reached[event] = true;
        std::fill(reached.begin() + event + 1, reached.end(), false);
        sets.push_back(reached);
    }
    // Sorted by their last event, the cuts are in the order of the paper's example 1.
    std::ranges::sort(sets, [](const std::vector<bool>& a, const std::vector<bool>& b) {
        return std::lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend());
    });
    std::vector<Cut> cuts;
    cuts.reserve(sets.size());
    for (const std::vector<bool>& set : sets)
        cuts.push_back(cutAfter(network, set));
    return cuts;
}

std::vector<Partition> admissiblePartitions(const ArcNetwork& network, const Cut& cut, std::size_t most)
{
    // Each event must keep an incoming arc that is active or outside the cut. The paper writes I(β(a)) ⊄ F.
    const AdjacencyLists into = arcsInto(network);
    // An event at which arcs of the cut end.
    struct Head {
        std::size_t inCut = 0; ///< the number of those arcs
        int lastTimed = -1;    ///< the last of them that takes time
    };
    std::map<int, Head> heads;
    for (const int a : cut) {
        Head& head = heads[network.arcs[a].to];
        ++head.inCut;
        if (network.arcs[a].takesTime())
            head.lastTimed = a;
    }
    const auto needsActiveArc = [&](int event) { return heads[event].inCut == into[event].size(); };
    for (const auto& [event, head] : heads) {
        if (head.lastTimed < 0 && needsActiveArc(event))
            return {};
    }

    // Each round makes one more arc active or dormant. Every partial partition can be completed, so it is
    // enough to keep the first `most` of each round.
    std::vector<Partition> partitions(std::min<std::size_t>(most, 1));
    for (const int a : cut) {
        const Arc& arc = network.arcs[a];
        const auto sameHead = [&](int other) { return network.arcs[other].to == arc.to; };
        const bool isLastChance = a == heads[arc.to].lastTimed && needsActiveArc(arc.to);
        std::vector<Partition> longer;
        for (Partition& partition : partitions) {
            if (arc.takesTime())
                longer.emplace_back(partition).active.push_back(a);
            if (!isLastChance || std::ranges::any_of(partition.active, sameHead))
                longer.emplace_back(std::move(partition)).dormant.push_back(a);
        }
        longer.resize(std::min(longer.size(), most));
        partitions = std::move(longer);
    }
    return partitions;
}

Partition partitionAt(const ArcNetwork& network, const std::vector<ActivityPhase>& progress)
{
    const auto isDone = [&](const Arc& arc) {
        return !arc.takesTime() || progress[arc.activity] == ActivityPhase::Finished ||
               (arc.kind == Arc::Kind::FirstPhase && progress[arc.activity] == ActivityPhase::SecondPhase);
    };
    const AdjacencyLists into = arcsInto(network);
    std::vector<bool> reached(network.events);
    for (int event = 0; event < network.events; ++event) {
        reached[event] = std::ranges::all_of(
            into[event], [&](int a) { return reached[network.arcs[a].from] && isDone(network.arcs[a]); });
    }
    Partition partition;
    for (const int a : cutAfter(network, reached)) {
        if (isDone(network.arcs[a]))
            partition.dormant.push_back(a);
        else
            partition.active.push_back(a);
    }
    return partition;
}

} // namespace dynpert
