#pragma once

#include "core/import/draft.h"
#include "core/support/control.h"

namespace dynpert::importing {

/// The last step of an import. Gives `draft` the `arrivalRate` and all that no file has: stable staffing,
/// bounds, a deadline and goals. The project can then be evaluated and optimised at once, and its notes say
/// what was filled in. Throws a Refusal when no staffing can keep up with the rate.
ProjectDraft withDefaults(ProjectDraft draft, double arrivalRate, const Control& control = {});

} // namespace dynpert::importing
