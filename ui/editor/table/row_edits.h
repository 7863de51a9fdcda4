#pragma once

#include "core/model/removal.h"
#include "ui/editor/forms/entry.h"

namespace dynpert::ui {

/// Adds and removes the rows of a table, whichever list of the project it shows.
class RowEdits {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::RowEdits)

public:
    /// Appends an activity, or a team or a kind with a name that is free. Throws a Refusal at the project's
    /// limit.
    static void append(Owner owner, Project& project);
    /// `bridging` is for activities alone.
    static void remove(Project& project, const EntryTarget& target, Bridging bridging);
};

} // namespace dynpert::ui
