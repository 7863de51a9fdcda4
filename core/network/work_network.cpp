#include "core/network/work_network.h"

#include "core/network/precedence.h"
#include "core/support/random.h"

namespace dynpert {

WorkNetwork workNetwork(const Model& model)
{
    const Precedence precedence(model.predecessors());
    std::vector<int> activities = precedence.order();
    std::erase_if(activities, [&](int a) { return model.response(a).isMilestone(); });
    AdjacencyLists predecessors = precedence.among(activities);
    std::vector<std::uint64_t> streams;
    streams.reserve(activities.size());
    for (const int activity : activities)
        streams.push_back(streamName(model.project().activities[activity].id));
    return {std::move(activities), std::move(predecessors), std::move(streams)};
}

} // namespace dynpert
