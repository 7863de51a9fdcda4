#pragma once

#include "core/model/edits.h"

namespace dynpert {

// Edits of who does the activities. They work on a half-drawn or wrong project too.

/// The team with this name or id, or null. A name also matches with its ASCII letters in another case.
const Team* teamCalled(const Project& project, const std::string& name);

/// Appends a team with no activities, and returns its id. Throws a Refusal at the limit of teams.
std::string addTeam(Project& project, const std::string& name);

/// Gives the activities `ids` to the team called `name`, which is made if there is none.
///
/// The servers of the activities go with them, and so does the part of each cost that grows with x. So the
/// count of servers and the cost stay as they were, and only the pooling shows. There are two exceptions. An
/// activity whose servers were never edited brings none to an existing team. And one that comes from another
/// team brings none unless that team is left with no activities, which ends it. Throws a Refusal at the limit
/// of teams.
void assignTeam(Project& project, const Ids& ids, const std::string& name);

/// Gives each of the activities `ids` servers of its own: its share of its team's, rounded up, at the team's
/// cost for each. A team that is left with no activities ends.
void leaveTeams(Project& project, const Ids& ids);

/// Ends a team. Its activities get servers of their own.
void removeTeam(Project& project, const std::string& id);

/// Makes an activity a wait, which keeps only its fixed cost, or work with servers of its own.
void setWait(Project& project, const std::string& id, bool isWait);

/// Copies the teams of `other` into `project`, except where it has a team of the same name. Returns a map
/// from each team's id in `other` to its id in `project`. Throws a Refusal at the limit of teams.
std::map<std::string, std::string> takeOverTeams(Project& project, const Project& other);

} // namespace dynpert
