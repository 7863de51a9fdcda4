#pragma once

#include "core/model/progress.h"
#include "core/model/timeline.h"

namespace dynpert {

// Edits of the projects under way. They work on a half-drawn or wrong project too.

/// Appends a project that has just arrived, of the commonest kind. Throws a Refusal at the limit.
void addUnderWay(Project& project, const std::string& name);

/// Puts the `place`th project under way at `stage` of an activity, and keeps the rest in order with that. In
/// hand or done, all before the activity is done. Waived changes nothing else. At any other stage, the
/// activity is still to do. Unless it is done or waived, so is all after it.
void setStage(Project& project, std::size_t place, const std::string& activity, Stage stage);

/// Sets the date. The projects, and the work in hand, grow older by the time since the date before. Where the
/// date goes back they grow younger, but not below 0.
void moveToday(Today& today, DateTime date, const Timeline& timeline);

/// Each changes all the projects under way.
void forgetProgressAt(Today& today, const std::set<std::string>& activities);
void renameInProgress(Today& today, const std::string& from, const std::string& to);
void forgetKind(Today& today, const std::string& id);

} // namespace dynpert
