#pragma once

#include "core/model/edits.h"

namespace dynpert {

// Edits of the kinds and the rework. They work on a half-drawn or wrong project too.

/// Appends a kind, and returns its id. Throws a Refusal at the limit of kinds.
std::string addKind(Project& project, const std::string& name, double share);
/// Removes the activities' entries for it too.
void removeKind(Project& project, const std::string& id);

/// Changes what `activity` is like for `kind`. An entry that is left empty is removed.
void editForKind(Activity& activity, const std::string& kind, const std::function<void(KindTerms&)>& change);

// Rework is named by the link `back`, which leads from the check to the first activity that is repeated.

/// Why the rework `back` cannot be set: `back.to` does not come before the check, or the loop would cross
/// another. Empty when it can.
std::optional<Message> reworkObstacle(const Project& project, const Link& back);
/// Whether `back` leads to an activity other than the check, and has no such obstacle.
bool canBeRework(const Project& project, const Link& back);
bool hasRework(const Project& project, const Link& back);
/// Sets the rework `back`. A check that already had rework keeps its chance, and a new one gets 10%.
void setRework(Project& project, const Link& back);

} // namespace dynpert
