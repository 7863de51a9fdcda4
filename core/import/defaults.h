#pragma once

#include "core/import/draft.h"
#include "core/support/control.h"

namespace dynpert::importing {

/// `draft` at `arrivalRate`, with stable staffing, bounds, a deadline and goals, so that it evaluates and
/// optimises at once. Its notes say what was filled in. Throws a Refusal when no staffing can take the rate.
Draft completed(Draft draft, double arrivalRate, const Control& control = {});

} // namespace dynpert::importing
