#pragma once

#include "core/model/edits.h"

namespace dynpert {

// Deleting activities, and bringing them back. What edits.h says of all edits holds here too.

enum class Bridging {
    None,
    KeepOrder, ///< links the predecessors to the successors, where no other path joins them
};
/// Removes the activities and their links. A rework loop that started at one of them then starts at the
/// earliest activity that is left of it.
void removeActivities(Project& project, const Ids& ids, Bridging bridging);

/// Brings back an activity that was deleted from the baseline, with those of its links that still have both
/// ends and close no cycle. Throws a Refusal at the limit of activities.
void restoreActivity(Project& project, const std::string& id);

} // namespace dynpert
