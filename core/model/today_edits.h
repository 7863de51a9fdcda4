#pragma once

#include "core/model/progress.h"
#include "core/model/timeline.h"

namespace dynpert {

// Edits of the projects under way. They work on a half-drawn or wrong project too.

/// Appends a project that has just arrived, of the commonest kind. Throws a Refusal at the limit.
void addUnderWay(Project& project, const std::string& name);

/// Sets the stage of `activity` for the project under way at `place`, and makes its other stages agree:
/// - Done: all before the activity is done too.
/// - InHand: all before it is done, and all after it is still to do.
/// - Ahead or Ready: the activity and all after it are still to do.
/// - Waived: nothing else changes.
void setStage(Project& project, std::size_t place, const std::string& activity, Stage stage);

/// Sets the date. The projects, and the work in hand, grow older by the time since the date before. Where the
/// date goes back they grow younger, but not below 0.
void moveToday(Today& today, DateTime date, const Timeline& timeline);

// These keep all the projects under way valid when an activity or a kind is removed, or gets another id.
void forgetProgressAt(Today& today, const std::set<std::string>& activities);
void renameInProgress(Today& today, const std::string& from, const std::string& to);
void forgetKind(Today& today, const std::string& id);

} // namespace dynpert
