#pragma once

#include "core/model/problem.h"
#include "core/model/timeline.h"

#include <QString>

namespace dynpert {

/// From "d", "Days", "wks" or "Tage".
std::optional<TimeUnit> timeUnitNamed(QStringView word);

/// Empty where the project's unit of time is none of those, or its calendar has a fault.
std::optional<Timeline> timelineOf(const Project& project);
/// The same, or a Refusal that says what to set.
Timeline requiredTimeline(const Project& project);

/// The date that is `time` from today. Empty where the project shows no dates. `timeline` is the project's.
std::optional<DateTime> dateIn(const Project& project, const std::optional<Timeline>& timeline, double time);

} // namespace dynpert
