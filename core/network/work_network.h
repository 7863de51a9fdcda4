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

/// The activities that take time, numbered predecessors first, with the order among them. Milestones only
/// carry precedence, so they are gone and their links remain.
struct WorkNetwork {
    std::vector<int> activities; ///< indices into Project::activities
    Links predecessors;          ///< by place in `activities`, with no redundant link

    std::vector<std::uint64_t> streams; ///< the name of each one's random numbers

    bool operator==(const WorkNetwork&) const = default;

    /// Of `values`, one for each activity of the project, those of `activities`.
    template <typename T>
    std::vector<T> pick(const std::vector<T>& values) const
    {
        return picked(values, activities);
    }
};

WorkNetwork workNetwork(const Model& model);

} // namespace dynpert
