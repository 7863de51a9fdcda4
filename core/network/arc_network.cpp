#include "core/network/arc_network.h"

#include "core/network/precedence.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace dynpert {
namespace {

/// The past of an event: the set of activities that are finished when it occurs, with a bit for each. A dummy
/// arc keeps the precedence order exactly when the past of its start is a subset of the past of its end.
using Past = std::vector<std::uint64_t>;

bool isSubsetOf(const Past& inner, const Past& outer)
{
    return std::ranges::equal(inner, outer, [](std::uint64_t a, std::uint64_t b) { return (a & ~b) == 0; });
}

/// The events at which each activity starts and ends. Equal pasts are one event.
class ArcEvents {
public:
    explicit ArcEvents(const Precedence& order) : m_start(order.size()), m_end(order.size())
    {
        const Past none(Precedence::wordsFor(order.size()));
        Past all = none;
        for (const int b : order.order()) {
            Past ancestors = none;
            for (const int a : order.direct()[b]) {
                std::ranges::transform(ancestors, past(m_start[a]), ancestors.begin(), std::bit_or());
                insert(ancestors, a);
            }
            m_start[b] = eventAfter(std::move(ancestors));
            insert(all, b);
        }
        const AdjacencyLists successors = reversed(order.direct());
        for (const int a : order.order()) {
            Past shared = all;
            for (const int b : successors[a])
                std::ranges::transform(shared, past(m_start[b]), shared.begin(), std::bit_and());
            m_end[a] = eventAfter(std::move(shared));
        }
    }

    int size() const { return static_cast<int>(m_pasts.size()); }
    int start(int activity) const { return m_start[activity]; }
    int end(int activity) const { return m_end[activity]; }
    /// Whether a dummy between these events would keep the precedence order.
    bool mayLead(int from, int to) const { return isSubsetOf(past(from), past(to)); }

private:
    static void insert(Past& past, int activity)
    {
        past[Precedence::wordOf(activity)] |= Precedence::bitOf(activity);
    }
    const Past& past(int event) const { return *m_pasts[event]; }

    int eventAfter(Past past)
    {
        const auto [entry, isNew] = m_numbers.emplace(std::move(past), size());
        if (isNew)
            m_pasts.push_back(&entry->first);
        return entry->second;
    }

    std::map<Past, int> m_numbers;
    std::vector<const Past*> m_pasts;
    std::vector<int> m_start;
    std::vector<int> m_end;
};

/// For each event, the events that its outgoing dummies lead to, or else those that its incoming ones leave.
using Dummies = std::vector<std::set<int>>;

/// One greedy step. Where another event has dummies to several of the same neighbours as `event`, a single
/// dummy to that other event can replace them. Makes the replacement that saves most, and returns whether
/// there was one. `ahead` and `behind` hold the same dummies, seen from their two ends; swapping them treats
/// the incoming dummies in place of the outgoing ones.
template <typename MayJoin>
bool shareDummies(int event, Dummies& ahead, Dummies& behind, const MayJoin& mayJoin)
{
    if (ahead[event].size() < 2)
        return false;
    std::map<int, int> shared;
    for (const int neighbour : ahead[event]) {
        for (const int other : behind[neighbour])
            ++shared[other];
    }
    int via = -1;
    int greatest = 0;
    for (const auto& [other, count] : shared) {
        // The dummy to `other` costs one, unless it is there already.
        const int saving = ahead[event].contains(other) ? count : count - 1;
        if (other != event && saving > greatest && mayJoin(event, other)) {
            via = other;
            greatest = saving;
        }
    }
    if (via < 0)
        return false;
    for (const int neighbour : ahead[via]) {
        ahead[event].erase(neighbour);
        behind[neighbour].erase(event);
    }
    ahead[event].insert(via);
    behind[via].insert(event);
    return true;
}

Dummies dummiesFor(const Precedence& order, const ArcEvents& events, const Control& control)
{
    Dummies out(events.size());
    Dummies in(events.size());
    for (const int b : order.order()) {
        for (const int a : order.direct()[b]) {
            if (events.end(a) != events.start(b)) {
                out[events.end(a)].insert(events.start(b));
                in[events.start(b)].insert(events.end(a));
            }
        }
    }
    const auto forwards = [&](int event, int via) { return events.mayLead(event, via); };
    const auto backwards = [&](int event, int via) { return events.mayLead(via, event); };
    for (bool saved = true; saved;) {
        saved = false;
        for (int event = 0; event < events.size(); ++event) {
            control.checkpoint();
            while (shareDummies(event, in, out, backwards) || shareDummies(event, out, in, forwards))
                saved = true;
        }
    }
    return out;
}

/// Numbers the events by depth, the most arcs on a path from the source, so that they read from left to
/// right.
ArcNetwork renumbered(ArcNetwork network)
{
    AdjacencyLists before(network.events);
    for (const Arc& arc : network.arcs)
        before[arc.to].push_back(arc.from);
    std::vector<int> depth(network.events);
    for (const int event : topologicalOrder(before)) {
        for (const int earlier : before[event])
            depth[event] = std::max(depth[event], depth[earlier] + 1);
    }
    std::vector<int> order(network.events);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int event) { return depth[event]; });
    const std::vector<std::size_t> number = ranksIn(order);
    for (Arc& arc : network.arcs) {
        arc.from = static_cast<int>(number[arc.from]);
        arc.to = static_cast<int>(number[arc.to]);
    }
    return network;
}

} // namespace

int ArcNetwork::dummies() const
{
    return static_cast<int>(std::ranges::count(arcs, Arc::Kind::Dummy, &Arc::kind));
}

ArcNetwork arcNetwork(const AdjacencyLists& predecessors, const std::vector<int>& phases,
                      const Control& control)
{
    const Precedence order(predecessors);
    const ArcEvents events(order);
    ArcNetwork network{.events = std::max(1, events.size())};
    for (int a = 0; a < std::ssize(predecessors); ++a)
        network.arcs.push_back(
            {events.start(a), events.end(a), a, phases[a] == 0 ? Arc::Kind::Milestone : Arc::Kind::Whole});
    const Dummies dummies = dummiesFor(order, events, control);
    for (int from = 0; from < events.size(); ++from) {
        for (const int to : dummies[from])
            network.arcs.push_back({from, to});
    }
    network = renumbered(std::move(network));
    std::ranges::sort(network.arcs.begin() + std::ssize(predecessors), network.arcs.end(), {},
                      [](const Arc& arc) { return std::pair(arc.from, arc.to); });
    return network;
}

ArcNetwork phaseExpanded(const ArcNetwork& network, const std::vector<int>& phases, StationModel model)
{
    const Arc::Kind second = model == StationModel::Exact ? Arc::Kind::OptionalPhase : Arc::Kind::SecondPhase;
    ArcNetwork expanded{.events = network.events};
    for (const Arc& arc : network.arcs) {
        if (arc.kind == Arc::Kind::Whole && phases[arc.activity] == 2) {
            const int between = expanded.events++;
            expanded.arcs.push_back({arc.from, between, arc.activity, Arc::Kind::FirstPhase});
            expanded.arcs.push_back({between, arc.to, arc.activity, second});
        } else {
            expanded.arcs.push_back(arc);
        }
    }
    return renumbered(std::move(expanded));
}

} // namespace dynpert
