#pragma once

#include "core/model/problem.h"

#include <set>

namespace dynpert {

// Edits of a project's network. They work on a half-drawn or wrong project too, and none of them closes a
// cycle. One that names an unknown activity changes nothing, unless it says otherwise.

using Ids = std::set<std::string>;

/// `from` must finish before `to` starts.
struct Link {
    std::string from;
    std::string to;
    auto operator<=>(const Link&) const = default; // NOLINT(modernize-use-nullptr): the compiler's own 0
};

/// The next whole number that is not an id in the project or its baseline, nor the end of a broken link.
std::string freshId(const Project& project);
/// The next `count` such numbers.
std::vector<std::string> freshIds(const Project& project, std::size_t count);

/// Throws a Refusal if `added` more activities would pass the limit of activities.
void requireRoom(const Project& project, std::size_t added);

/// The entries of a new activity, for the project's mode. They are stable at its arrival rate, and let the
/// optimiser give the activity more or less.
Terms defaultTerms(const Project& project);

/// Appends an activity with a fresh id and the default terms, and returns the id. Throws a Refusal at the
/// limit of activities.
std::string addActivity(Project& project, std::optional<Position> position = {});

bool hasLink(const Project& project, const Link& link);
/// Why `link` cannot be added: it exists, it would close a cycle, or an end is unknown. Empty when it can.
std::optional<Message> linkObstacle(const Project& project, const Link& link);
/// False, with nothing changed, where there is an obstacle.
bool addLink(Project& project, const Link& link);
/// Also removes a broken link, whose `from` is no activity's id.
void removeLink(Project& project, const Link& link);
/// Replaces `before` with `after`. False, with nothing changed, where the rest of the network is an obstacle.
bool relink(Project& project, const Link& before, const Link& after);
/// Replaces `link` with two that lead through `id`. False, with nothing changed, where that would close a
/// cycle.
bool insertIntoLink(Project& project, const std::string& id, const Link& link);

/// Gives an activity another id, in its links and in the baseline too, so that it stays the same activity.
/// Throws a Refusal when `to` is empty or taken.
void changeId(Project& project, const std::string& from, const std::string& to);

} // namespace dynpert
