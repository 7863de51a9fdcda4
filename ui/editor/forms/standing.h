#pragma once

#include "core/model/staffing.h"
#include "ui/editor/forms/entry.h"

namespace dynpert::ui {

/// An activity's or a team's station at its allocation, as far as the entries tell.
struct Standing {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Standing)

public:
    /// Whether `entry` has a bearing on it.
    bool uses(Entry entry) const;
    /// What holds while `entry` of `rows` is empty. The first of them is this one.
    QString placeholder(Entry entry, const Project& project, const Rows& rows) const;

    Owner owner = Owner::Activity;
    Mode mode = Mode::Servers;
    bool isMilestone = false;
    bool hasOwnServers = true;
    bool takesResource = true;
    std::optional<double> x;
    std::optional<Station> station; ///< only where its entries, the cost aside, are valid
    Range bounds{1, limits::servers};
    Problems faults;
};

/// Works out only the standings that are asked for, so that it is quick in a large project.
class Standings {
public:
    /// It refers to `project`.
    explicit Standings(const Project& project) : m_project(&project) {}

    const Standing& of(Owner owner, int place);

private:
    struct TeamAtWork {
        Staffing staffing;
        std::vector<Station> stations;
    };

    Standing ofHolder(std::size_t holder);
    TeamAtWork around(std::size_t holder) const;

    const Project* m_project;
    std::map<std::pair<Owner, int>, Standing> m_known;
    std::map<std::string, TeamAtWork> m_teams; ///< by id
};

} // namespace dynpert::ui
