#pragma once

#include "core/model/project.h"

namespace dynpert {

/// The project's kinds, each with a deadline, and with shares that sum to 1. A project without kinds gets
/// one, which has no id. Shares that cannot be scaled, because they are all 0 for example, become equal.
std::vector<Kind> kindsInUse(const Project& project);

/// Whether some kind has a deadline that differs from the project's.
bool hasOwnDeadlines(const Project& project);

/// An activity's entries as they hold for one kind.
struct KindEntries {
    const std::string& meanTime; ///< refers into the activity
    double cv = 1;
    double chance = 1;
};
KindEntries entriesFor(const Activity& activity, const std::string& kind);

} // namespace dynpert
