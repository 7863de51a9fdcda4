#pragma once

#include "core/model/edits.h"

namespace dynpert {

// Copying activities, within a project or into another. What edits.h says of all edits holds here too.

/// A project of only the activities `ids`, the links among them, their teams and the kinds, with no goals or
/// baseline.
Project excerpt(const Project& project, const Ids& ids);
/// Appends the activities of `copied` with fresh ids, moved by `offset`, and returns these ids. A name that
/// is taken gets a number. They join the teams of the same names, and bring those that are missing. A project
/// with no kinds takes theirs. Throws a Refusal at the limit of activities or teams.
std::vector<std::string> paste(Project& project, const Project& copied, Position offset = {});

} // namespace dynpert
