#include "core/import/lags.h"

#include "core/import/quantities.h"
#include "core/import/timing.h"
#include "core/io/date_text.h"
#include "core/io/time_units.h"
#include "core/io/wording.h"

#include <cmath>
#include <map>
#include <unordered_set>

namespace dynpert::importing {
namespace {

/// Gives the waits ids that no task has.
class WaitIds {
public:
    explicit WaitIds(const ImportedSchedule& schedule)
    {
        for (const ScheduleTask& task : schedule.tasks)
            m_taken.insert({task.key, task.activity.id});
        for (const Team& team : schedule.teams)
            m_taken.insert(team.id);
        for (const ScheduleLink& link : schedule.links)
            m_taken.insert({link.from, link.to});
    }

    std::string next()
    {
        std::string id;
        do
            id = "lag" + std::to_string(++m_count);
        while (m_taken.contains(id));
        return id;
    }

private:
    std::unordered_set<std::string> m_taken;
    int m_count = 0;
};

ScheduleTask waitAfter(const ScheduleTask& task, bool fromFinish, double lag, const std::string& id)
{
    const Message name = fromFinish ? Message::tr("Lag after %1") : Message::tr("Lag from the start of %1");
    ScheduleTask wait{.key = id, .hasOwnCv = true};
    wait.activity = {.id = id,
                     .name = translated(name.arg(task.activity.label())).toStdString(),
                     .terms = {durationText(lag)},
                     .cv = 0,
                     .isWait = true};
    // The lag has run for as long as the task has.
    if (!fromFinish && task.shareDone) {
        const double spent = *task.shareDone * plannedTime(task.activity);
        wait.shareDone = std::min(1.0, spent / lag);
    }
    return wait;
}

/// By how much `longer` exceeds `shorter`; 0 if it does not, or only by rounding.
double excess(double longer, double shorter)
{
    return longer - shorter > sumTolerance * longer ? longer - shorter : 0;
}

void noteLagsAndLeads(const ScheduleEvents& events, const Message& ofLags, const Message& ofLeads,
                      Notes& notes)
{
    for (const ScheduleEvents::EventLink& eventLink : events.eventLinks()) {
        if (const Lag& lag = events.schedule().links[eventLink.link].lag; lag.amount != 0)
            notes.add(lag.amount > 0 ? ofLags : ofLeads, events.label(eventLink) + " (" + lag.text + ')');
    }
}

/// Compares the file's own dates with `length`, which is its longest path with all lags and leads.
void noteDates(const ImportedSchedule& schedule, double length, Notes& notes)
{
    using std::chrono::days;
    if (!schedule.dates)
        return;
    const auto [from, to] = *schedule.dates;
    const Date first = floor<days>(from);
    const Date last = std::max(first, ceil<days>(to) - days(1));
    const double weekdays = std::round(weekdaysIn(*schedule.dates));
    const auto calendarDays = static_cast<double>((last - first).count() + 1);
    notes.add(Message::tr("The file's own dates run from %1 to %2. That is %3, or %4 if only Monday to "
                          "Friday count.")
                  .arg(isoText(first).toStdString())
                  .arg(isoText(last).toStdString())
                  .arg({timeWithUnit(calendarDays, "day")})
                  .arg({timeWithUnit(weekdays, "day")}));
    const std::optional<TimeUnit> unit = timeUnitNamed(QString::fromStdString(schedule.units.time));
    if (!unit)
        return;
    const double moved = std::round(weekdays - TimePart{length, *unit}.in(TimeUnit::Day));
    if (moved > 0)
        notes.add(
            Message::tr("Leaving out the calendars and the fixed dates shortens the longest path by %1, "
                        "in working days.")
                .arg(moved));
    else if (moved < 0)
        notes.add(
            Message::tr("Leaving out the calendars and the fixed dates lengthens the longest path by %1, "
                        "in working days.")
                .arg(-moved));
}

} // namespace

bool hasLags(const ScheduleEvents& events)
{
    return std::ranges::any_of(lagTimes(events), [](double lag) { return lag > 0; });
}

ImportedSchedule withLagsAsWaits(const ScheduleEvents& events)
{
    ImportedSchedule schedule = events.schedule();
    WaitIds ids(schedule);
    std::map<std::pair<int, double>, std::string> waits; // the id of each, by its first event and length
    const std::vector<double> lags = lagTimes(events);
    for (std::size_t index = 0; index < lags.size(); ++index) {
        const ScheduleEvents::EventLink& eventLink = events.eventLinks()[index];
        schedule.links[eventLink.link].lag = {};
        if (!(lags[index] > 0))
            continue;
        std::string& wait = waits[{eventLink.from, lags[index]}];
        if (wait.empty()) {
            const ScheduleTask& before = events.schedule().tasks[ScheduleEvents::taskOf(eventLink.from)];
            const bool fromFinish = ScheduleEvents::isFinish(eventLink.from);
            wait = ids.next();
            schedule.addTask(waitAfter(before, fromFinish, lags[index], wait));
            schedule.addLink(
                {before.key, wait, fromFinish ? LinkKind::FinishToStart : LinkKind::StartToStart});
        }
        ScheduleLink& link = schedule.links[eventLink.link];
        link.from = wait;
        link.kind =
            ScheduleEvents::isFinish(eventLink.to) ? LinkKind::FinishToFinish : LinkKind::FinishToStart;
    }
    return schedule;
}

void noteTiming(const ScheduleEvents& events, bool keepsLags, Notes& notes)
{
    // Each of these lengths drops one more of the file's rules, so each difference is the effect of one rule.
    const double own = lengthOf(events, {.lags = true, .leads = true, .keepsTasksWhole = true});
    const double withoutLeads = lengthOf(events, {.lags = true, .keepsTasksWhole = true});
    const double withEarlyStarts = lengthOf(events, {.lags = true});
    const double withoutLags = lengthOf(events, {});
    const double imported = keepsLags ? withEarlyStarts : withoutLags;

    const auto withUnit = [&](double time) { return timeWithUnit(time, events.schedule().units.time); };
    notes.add(
        Message::tr("The longest path as read takes %1, without any queueing.").arg({withUnit(imported)}));
    if (excess(own, imported) > 0 || excess(imported, own) > 0)
        notes.add(
            Message::tr("With all the file's links, lags and leads it would take %1.").arg({withUnit(own)}));
    noteLagsAndLeads(events,
                     keepsLags ? Message::tr("Lags become waits of a fixed length.")
                               : Message::tr("Lags are left out, and their links kept. That shortens the "
                                             "longest path by %1.")
                                     .arg({withUnit(excess(withEarlyStarts, withoutLags))}),
                     Message::tr("Leads are left out, and their links kept. That lengthens the longest path "
                                 "by %1.")
                         .arg({withUnit(excess(withoutLeads, own))}),
                     notes);
    if (const double gain = excess(withoutLeads, withEarlyStarts); gain > 0)
        notes.add(
            Message::tr("A link that holds back an activity's finish does not hold back its start. That "
                        "shortens the longest path by %1.")
                .arg({withUnit(gain)}));
    noteDates(events.schedule(), own, notes);
}

} // namespace dynpert::importing
