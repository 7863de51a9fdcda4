#pragma once

#include "core/model/response.h"
#include "core/model/rework.h"

#include <memory>

namespace dynpert {

/// An index into Project::teams. It is a type of its own, so that it cannot be mistaken for an activity's
/// index.
enum class TeamIndex : std::size_t {};

/// Who does what in a project, and how busy that keeps them, as far as its entries are valid. The project may
/// be half drawn or wrong. One thread at a time may use it.
class Staffing {
public:
    explicit Staffing(const Project& project) : Staffing(project, true, std::nullopt) {}
    /// For callers that need only loads. The costs are not read, so a half-typed cost does not hide a load.
    /// With `around`, only that holder and the rest of its team are read, which in a large project is far
    /// quicker.
    static Staffing ignoringCosts(const Project& project, std::optional<std::size_t> around = {})
    {
        return {project, false, around};
    }

    /// What is invalid in the activities, the teams and the rework.
    const Problems& problems() const { return m_problems; }
    const ReworkLoops& loops() const { return m_loops; }

    /// Null where the holder's entries are invalid, or were not read.
    const AllocationResponse* response(std::size_t holder) const { return m_responses[holder].get(); }
    /// What each holder has: its allocation, or else the least that is stable.
    const Allocation& current() const { return m_current; }

    std::vector<TeamIndex> teams() const;
    std::optional<TeamIndex> teamOf(std::size_t activity) const { return m_teamOf[activity]; }
    /// The team's activities that take time.
    const std::vector<std::size_t>& members(TeamIndex team) const
    {
        return m_members[static_cast<std::size_t>(team)];
    }
    std::size_t holderOf(TeamIndex team) const { return m_teamOf.size() + static_cast<std::size_t>(team); }

    /// The queue of all the team's activities. The team must have a response.
    Station station(TeamIndex team, const Allocation& allocation) const;
    /// The station of each activity. An activity without a response gets the station of a milestone.
    std::vector<Station> stations(const Allocation& allocation) const;

private:
    Staffing(const Project& project, bool readsCosts, std::optional<std::size_t> around);
    void addActivity(const Project& project, std::size_t place, const Activity& activity);
    void addTeam(const Project& project, TeamIndex index, const Team& team);
    void setResponse(std::size_t holder, std::optional<AllocationResponse> response,
                     std::optional<double> entered);
    Demand demandOn(TeamIndex team, const Allocation& allocation) const;
    void raiseUnsetAllocations(const Project& project, TeamIndex team);

    ReworkLoops m_loops;
    Problems m_problems;
    std::vector<std::unique_ptr<AllocationResponse>> m_responses;
    Allocation m_current;
    std::vector<std::optional<TeamIndex>> m_teamOf;
    std::vector<std::vector<std::size_t>> m_members;
};

} // namespace dynpert
