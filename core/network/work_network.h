#pragma once

#include "core/model/model.h"

namespace dynpert {

/// The entries of `values` at `places`.
template <typename T>
std::vector<T> picked(const std::vector<T>& values, const std::vector<int>& places)
{
    std::vector<T> chosen;
    chosen.reserve(places.size());
    for (const int place : places)
        chosen.push_back(values[place]);
    return chosen;
}

/// The network that the forecasters work on: the activities that take time, in topological order. Milestones
/// only carry precedence, so they are left out, and their predecessors are linked to their successors.
struct WorkNetwork {
    std::vector<int> activities; ///< indices into Project::activities
    AdjacencyLists predecessors; ///< by place in `activities`, with no redundant link

    std::vector<std::uint64_t> streams; ///< the name of each activity's RandomStream

    bool operator==(const WorkNetwork&) const = default;

    /// Takes a value for each activity of the project, and returns one for each activity of this network.
    template <typename T>
    std::vector<T> pick(const std::vector<T>& values) const
    {
        return picked(values, activities);
    }
};

WorkNetwork workNetwork(const Model& model);

} // namespace dynpert
