#include "core/chain/state_space.h"

#include "core/chain/chain_cache.h"
#include "core/model/diagnosis.h"
#include "core/network/work_network.h"

#include <algorithm>

namespace dynpert {

StateSpace::StateSpace(const Model& model, const std::shared_ptr<ChainCache>& cache, const Control& control)
{
    refuseErrors(allocationProblems(model, model.currentAllocation()));
    for (const Activity& activity : model.project().activities)
        m_ids.push_back(activity.id);
    m_laws = sojourns(model.stations(model.currentAllocation()), model.project().stationModel);
    const WorkNetwork network = workNetwork(model);
    m_activityOf = network.activities;
    m_successors = reversed(network.predecessors);
    m_rates = ratesOf(network.pick(m_laws));
    const ChainShape shape = chainShape(network.predecessors, network.pick(m_laws));
    m_chain =
        cache ? cache->chain(shape, mostStates, control) : ChainCache().chain(shape, mostStates, control);
    if (!m_chain)
        throw Refusal(Message::tr("The chain has more than %1 states, too many to list.").arg(mostStates),
                      Severity::NoAnswer);
}

std::size_t StateSpace::size() const
{
    return m_chain->size();
}

StateSpace::State StateSpace::state(std::size_t index) const
{
    // The chain does not store what a state is. The activities that have a transition are active, all that
    // come after those are waiting, and the rest are finished.
    enum class ActivityStatus : char { Finished, Started, Waiting };
    std::vector<ActivityStatus> statuses(m_activityOf.size(), ActivityStatus::Finished);
    State state;
    const SparseTransitions& outgoing = m_chain->outgoing();
    for (std::uint32_t e = outgoing.start[index]; e < outgoing.start[index + 1]; ++e) {
        const RateIndex rateIndex = outgoing.rateIndex[e];
        statuses[activityOf(rateIndex)] = ActivityStatus::Started;
        if (phaseEndOf(rateIndex) != PhaseEnd::StartSecond)
            state.active.push_back({m_activityOf[activityOf(rateIndex)],
                                    phaseEndOf(rateIndex) == PhaseEnd::FinishAfterSecond ? 1 : 0});
    }
    for (std::size_t a = 0; a < statuses.size(); ++a) {
        if (statuses[a] != ActivityStatus::Finished) {
            for (const int after : m_successors[a])
                statuses[after] = ActivityStatus::Waiting;
        }
    }
    for (std::size_t a = 0; a < statuses.size(); ++a) {
        if (statuses[a] != ActivityStatus::Finished)
            continue;
        state.finished.push_back(m_activityOf[a]);
        const auto isWaiting = [&](int after) { return statuses[after] == ActivityStatus::Waiting; };
        const bool isDormant =
            m_successors[a].empty() ? !state.active.empty() : std::ranges::any_of(m_successors[a], isWaiting);
        if (isDormant)
            state.dormant.push_back(m_activityOf[a]);
    }
    std::ranges::sort(state.active, {}, &Active::activity);
    std::ranges::sort(state.dormant);
    std::ranges::sort(state.finished);
    return state;
}

std::vector<StateSpace::Transition> StateSpace::transitions(std::size_t index) const
{
    std::vector<Transition> row;
    const SparseTransitions& outgoing = m_chain->outgoing();
    for (std::uint32_t e = outgoing.start[index]; e < outgoing.start[index + 1]; ++e) {
        const RateIndex rateIndex = outgoing.rateIndex[e];
        const Active from{m_activityOf[activityOf(rateIndex)],
                          phaseEndOf(rateIndex) == PhaseEnd::FinishAfterSecond ? 1 : 0};
        if (m_rates[rateIndex] > 0)
            row.push_back({outgoing.other[e], from, phaseEndOf(rateIndex) != PhaseEnd::StartSecond,
                           m_rates[rateIndex]});
    }
    std::ranges::sort(row, {}, &Transition::to);
    return row;
}

std::string StateSpace::name(Active active) const
{
    const std::string& activity = id(active.activity);
    return phases(active.activity) == 2 ? activity + (active.phase == 0 ? ":1" : ":2") : activity;
}

std::string StateSpace::label(const State& state) const
{
    if (state.active.empty())
        return "(φ,φ)";
    std::vector<std::pair<int, std::string>> entries;
    for (const Active active : state.active)
        entries.emplace_back(active.activity, name(active));
    for (const int activity : state.dormant)
        entries.emplace_back(activity, id(activity) + "*");
    std::ranges::sort(entries);
    std::string text;
    for (const auto& [activity, entry] : entries)
        text += (text.empty() ? "(" : ",") + entry;
    return text + ")";
}

} // namespace dynpert
