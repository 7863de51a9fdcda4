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
    m_chain = (cache ? cache : makeChainCache())
                  ->chain(chainShape(network.predecessors, network.pick(m_laws)), mostStates, control);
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
    // The transitions tell what is active. What follows that is waiting, and the rest is finished.
    enum class Stage : char { Finished, Started, Waiting };
    std::vector<Stage> stages(m_activityOf.size(), Stage::Finished);
    State state;
    const Edges& edges = m_chain->outgoing();
    for (std::uint32_t e = edges.start[index]; e < edges.start[index + 1]; ++e) {
        const Label label = edges.label[e];
        stages[activityOf(label)] = Stage::Started;
        if (moveOf(label) != Move::Onward)
            state.active.push_back(
                {m_activityOf[activityOf(label)], moveOf(label) == Move::FinishSecond ? 1 : 0});
    }
    for (std::size_t a = 0; a < stages.size(); ++a) {
        if (stages[a] != Stage::Finished) {
            for (const int after : m_successors[a])
                stages[after] = Stage::Waiting;
        }
    }
    for (std::size_t a = 0; a < stages.size(); ++a) {
        if (stages[a] != Stage::Finished)
            continue;
        state.finished.push_back(m_activityOf[a]);
        const auto isWaiting = [&](int after) { return stages[after] == Stage::Waiting; };
        if (m_successors[a].empty() ? !state.active.empty() : std::ranges::any_of(m_successors[a], isWaiting))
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
    const Edges& edges = m_chain->outgoing();
    for (std::uint32_t e = edges.start[index]; e < edges.start[index + 1]; ++e) {
        const Label label = edges.label[e];
        const Active from{m_activityOf[activityOf(label)], moveOf(label) == Move::FinishSecond ? 1 : 0};
        if (m_rates[label] > 0)
            row.push_back({edges.other[e], from, moveOf(label) != Move::Onward, m_rates[label]});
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
