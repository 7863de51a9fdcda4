#include "core/network/work_network.h"

#include "core/network/precedence.h"

namespace dynpert {

WorkNetwork workNetwork(const Model& model)
{
    const Precedence precedence(model.predecessors());
    std::vector<int> activities = precedence.order();
    std::erase_if(activities, [&](int a) { return model.response(a).isMilestone(); });
    Links predecessors = precedence.among(activities);
    return {std::move(activities), std::move(predecessors)};
}

} // namespace dynpert
