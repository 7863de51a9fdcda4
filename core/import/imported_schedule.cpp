#include "core/import/imported_schedule.h"

#include "core/model/formula.h"
#include "core/model/timeline.h"

#include <cmath>

namespace dynpert::importing {
namespace {

/// "+2" or "-1.5", for a note.
std::string signedText(double amount)
{
    constexpr int shownDigits = 4;
    return (amount > 0 ? "+" : "") + plainNumber(amount, shownDigits);
}

} // namespace

Refusal tooManyActivities()
{
    return Refusal(Message::tr("The plan has more than the limit of 10,000 activities."));
}

Refusal tooManyLinks()
{
    return Refusal(Message::tr("The plan has more than the limit of 1,000,000 links, counting those that "
                               "summary tasks pass on."));
}

ScheduleTask& ImportedSchedule::addTask(ScheduleTask task)
{
    if (tasks.size() == importLimits::tasks)
        throw tooManyActivities();
    return tasks.emplace_back(std::move(task));
}

void ImportedSchedule::addLink(ScheduleLink link)
{
    if (links.size() == importLimits::links)
        throw tooManyLinks();
    links.push_back(std::move(link));
}

void ImportedSchedule::addDates(std::optional<DateTime> start, std::optional<DateTime> finish)
{
    if (!start || !finish || *finish < *start)
        return;
    const DateSpan known = dates.value_or(DateSpan{*start, *finish});
    dates = {std::min(known.from, *start), std::max(known.to, *finish)};
}

int OutlineStack::add(int task, int level)
{
    while (!m_open.empty() && m_open.back().second >= level)
        m_open.pop_back();
    const int parent = m_open.empty() ? -1 : m_open.back().first;
    m_open.emplace_back(task, level);
    return parent;
}

ScheduleTask timedTask(const QString& key, const QString& id, const QString& name, double duration)
{
    ScheduleTask task;
    task.key = key.toStdString();
    task.activity.id = id.toStdString();
    task.activity.name = name.simplified().toStdString();
    task.activity.terms.meanTime = durationText(duration);
    task.activity.terms.cost = duration == 0 ? "0" : "x";
    return task;
}

std::string durationText(double duration)
{
    // Two more digits than other computed figures have, since many durations are added up.
    constexpr int durationDigits = computedDigits + 2;
    return duration == 0 ? "0" : plainNumber(duration, durationDigits);
}

std::optional<double> shareOfPercent(double percent)
{
    return percent > 0 ? std::optional(std::min(percent / 100, 1.0)) : std::nullopt;
}

Lag lagInDays(double days)
{
    return {.amount = days, .text = signedText(days) + " d"};
}

Lag lagInPercent(double percent)
{
    return {.amount = percent, .isPercent = true, .text = signedText(percent) + " %"};
}

double typicalAllocation(const Terms& terms)
{
    const double low = terms.min.value_or(std::min(1.0, terms.max.value_or(1)));
    return terms.allocation.value_or((low + terms.max.value_or(low)) / 2);
}

double plannedTime(const Activity& activity)
{
    bool isNumber = false;
    double time = QByteArray::fromStdString(activity.terms.meanTime).toDouble(&isNumber);
    try {
        if (!isNumber)
            time = Formula(activity.terms.meanTime)(typicalAllocation(activity.terms));
    } catch (const Refusal&) {
        return 0;
    }
    return std::isfinite(time) && time > 0 ? time : 0;
}

bool takesNoTime(const Activity& activity)
{
    return activity.terms.meanTime == "0";
}

std::string labelWithId(const Activity& activity)
{
    if (activity.name.empty() || activity.id.empty())
        return activity.label();
    return activity.name + " [" + activity.id + ']';
}

double weekdaysIn(const DateSpan& span)
{
    return Timeline(TimeUnit::Day, WorkingCalendar()).between(span.from, span.to);
}

Message leftOutNote(Unsupported feature)
{
    switch (feature) {
    case Unsupported::Calendars:
        return Message::tr("Calendars are left out: time counts working time only, with no weekends or "
                           "holidays.");
    case Unsupported::Inactive:
        return Message::tr("Inactive tasks and those of other projects are left out, with their links.");
    case Unsupported::Materials:
        return Message::tr("Materials and other resources that are used up are left out.");
    case Unsupported::DateConstraint:
        break;
    }
    return Message::tr("Fixed dates are left out: an activity can start once its predecessors are done.");
}

Message eachServerCostsOne()
{
    return Message::tr("No costs are read, so each server costs 1.");
}

Message inWorkingDays(double hours)
{
    return Message::tr("Durations are in working days of %1 hours.").arg(hours);
}

} // namespace dynpert::importing
