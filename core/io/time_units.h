#pragma once

#include "core/io/inflection.h"
#include "core/model/problem.h"
#include "core/model/timeline.h"

#include <QString>

namespace dynpert {

/// The unit that a word such as "d", "Days", "wks" or "Tage" names.
std::optional<TimeUnit> timeUnitNamed(QStringView word);

/// A project's unit of time is its user's own text. The usual units, from the minute to the year and the
/// benchmarks' period, are translated and take their plural. Any other stays as it was typed.
Message timeUnitWord(const std::string& unit, NounForm form);
/// "12 days" or "1 week", and "12 units of time" where `unit` is empty. A sentence takes it as an argument:
/// `Message::tr("The longest path takes %1.").arg({timeWithUnit(length, project.units.time)})`.
Message timeWithUnit(double time, const std::string& unit);

/// What turns the project's times into dates. Empty where timeUnitNamed() does not know the project's unit of
/// time, or its calendar has a fault.
std::optional<Timeline> timelineOf(const Project& project);
/// The same, but throws a Refusal that says what to set.
Timeline requiredTimeline(const Project& project);

/// The date that is `time` from today. Empty where the project shows no dates. `timeline` is the project's.
std::optional<DateTime> dateIn(const Project& project, const std::optional<Timeline>& timeline, double time);

} // namespace dynpert
