#pragma once

#include "core/model/project.h"

namespace dynpert {

/// The project's kinds with shares that sum to 1 and with a deadline each, or else one kind with no id. Where
/// the shares cannot be scaled, they are equal.
std::vector<Kind> kindsInUse(const Project& project);

/// Whether some kind is on time by another deadline than the project's.
bool hasOwnDeadlines(const Project& project);

/// An activity's entries as they hold for one kind.
struct KindEntries {
    const std::string& meanTime;
    double cv = 1;
    double chance = 1;
};
KindEntries entriesFor(const Activity& activity, const std::string& kind);

} // namespace dynpert
