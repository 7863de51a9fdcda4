#pragma once

#include "core/model/edits.h"

namespace dynpert {

// Edits of the kinds and the rework. They work on a half-drawn or wrong project too.

/// Appends a kind, and returns its id. Throws a Refusal at the limit of kinds.
std::string addKind(Project& project, const std::string& name, double share);
/// Removes the activities' entries for it too.
void removeKind(Project& project, const std::string& id);

/// Changes what `activity` is like for `kind`. No entry is kept that says nothing.
void editForKind(Activity& activity, const std::string& kind, const std::function<void(KindTerms&)>& change);

/// The chance of rework that has just been drawn.
constexpr double firstReworkChance = 0.1;

/// Why `back.from` cannot send projects back to `back.to`: that does not come before it, or the loop would
/// cross another. Empty when it can.
std::optional<Message> reworkObstacle(const Project& project, const Link& back);
/// Whether `back` leads to another activity, and has no such obstacle.
bool canBeRework(const Project& project, const Link& back);
bool hasRework(const Project& project, const Link& back);
/// Lets `back.from` send projects back to `back.to`. Rework that it has keeps its chance.
void setRework(Project& project, const Link& back);

} // namespace dynpert
