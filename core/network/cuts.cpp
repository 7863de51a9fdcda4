#include "core/network/cuts.h"

#include <algorithm>
#include <map>

namespace dynpert {
namespace {

/// I(v) of definition 1, for each event.
Links arcsInto(const ArcNetwork& network)
{
    Links into(network.events);
    for (int a = 0; a < std::ssize(network.arcs); ++a)
        into[network.arcs[a].to].push_back(a);
    return into;
}

/// (X, X̄) of (5), where X is the events that are `reached`.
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
    // No arc leads back into X exactly when X holds all that comes before its events. Counting in binary
    // through such sets, with the last event as the lowest digit, meets each of them once.
    const Links into = arcsInto(network);
    std::vector<std::vector<bool>> sets;
    std::vector<bool> reached(network.events);
    const auto isNext = [&](int event) {
        return !reached[event] &&
               std::ranges::all_of(into[event], [&](int a) { return reached[network.arcs[a].from]; });
    };
    while (sets.size() < most) {
        int event = network.events - 2;
        while (event >= 0 && !isNext(event))
            --event;
        if (event < 0)
            break;
        reached[event] = true;
        std::fill(reached.begin() + event + 1, reached.end(), false);
        sets.push_back(reached);
    }
    // By their last event, as in the paper's example 1.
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
    // I(β(a)) ⊄ F: each event keeps an arc that is active, or is outside the cut.
    const Links into = arcsInto(network);
    struct Head {
        std::size_t inCut = 0;
        int lastTimed = -1;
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

    // No choice below leads to a dead end, so the first `most` of each round are enough.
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
    const Links into = arcsInto(network);
    std::vector<bool> reached(network.events);
    for (int event = 0; event < network.events; ++event) {
        reached[event] = std::ranges::all_of(
            into[event], [&](int a) { return reached[network.arcs[a].from] && isDone(network.arcs[a]); });
    }
    Partition partition;
    for (const int a : cutAfter(network, reached))
        (isDone(network.arcs[a]) ? partition.dormant : partition.active).push_back(a);
    return partition;
}

} // namespace dynpert
