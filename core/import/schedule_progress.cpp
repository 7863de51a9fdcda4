#include "core/import/schedule_progress.h"

#include "core/import/quantities.h"
#include "core/import/timing.h"
#include "core/io/date_text.h"
#include "core/model/progress.h"
#include "core/support/rounding.h"

namespace dynpert::importing {
namespace {

/// The working time from the schedule's start to the date of its progress, where it has both.
std::optional<double> ageByDates(const ImportedSchedule& schedule)
{
    const std::optional<TimeUnit> unit = timeUnitNamed(QString::fromStdString(schedule.units.time));
    if (!unit || !schedule.dates || !schedule.statusDate || *schedule.statusDate <= schedule.dates->from)
        return std::nullopt;
    return TimePart{weekdaysIn({schedule.dates->from, *schedule.statusDate}), TimeUnit::Day}.in(*unit);
}

/// Notes the activities that the file has as not begun, but that the model counts as done.
void noteImpliedProgress(const Project& project, const ProjectUnderWay& underWay, Notes& notes)
{
    const Progress progress = ProgressRules(project).progressOf(underWay);
    for (const std::size_t a : progress.activitiesAt(Stage::Done)) {
        const Activity& activity = project.activities[a];
        if (!underWay.done.contains(activity.id) && !activity.isWait && !takesNoTime(activity))
            notes.add(
                Message::tr("An activity that has not begun counts as done where a later one has begun."),
                activity.label());
    }
}

} // namespace

std::vector<std::string> begunActivities(const ScheduleEvents& events)
{
    std::vector<std::string> labels;
    for (int t = 0; t < std::ssize(events.schedule().tasks); ++t) {
        if (const ScheduleTask& task = events.schedule().tasks[t]; events.isActivity(t) && task.shareDone)
            labels.push_back(task.activity.label());
    }
    return labels;
}

void addProjectUnderWay(const ScheduleEvents& events, Project& project, Notes& notes)
{
    if (begunActivities(events).empty())
        return;
    const ImportedSchedule& schedule = events.schedule();
    const std::vector<double> times = earliestTimes(events, {});
    ProjectUnderWay underWay{.name = schedule.name.empty() ? "1" : schedule.name};
    double leastAge = 0;
    bool hasWorkLeft = false;
    for (int t = 0; t < std::ssize(schedule.tasks); ++t) {
        const ScheduleTask& task = schedule.tasks[t];
        if (!events.isActivity(t))
            continue;
        const double time = plannedTime(task.activity);
        hasWorkLeft = hasWorkLeft || (task.shareDone != 1 && time > 0 && !task.activity.isWait);
        if (!task.shareDone)
            continue;
        const double spent = *task.shareDone * time;
        if (task.shareDone == 1)
            underWay.done.insert(task.activity.id);
        else if (time > 0)
            underWay.working[task.activity.id] = toDigits(spent, computedDigits);
        leastAge = std::max(leastAge, times[ScheduleEvents::startOf(t)] + spent);
    }
    if (!hasWorkLeft) {
        notes.add(Message::tr("All activities are done, so there is no project under way."));
        return;
    }
    const std::optional<double> datedAge = ageByDates(schedule);
    underWay.age = toDigits(datedAge.value_or(leastAge), computedDigits);
    notes.add(
        Message::tr("The progress becomes the project under way “%1”. Activities done: %2. In hand: %3.")
            .arg(underWay.name)
            .arg(underWay.done.size())
            .arg(underWay.working.size()));
    const Message age = timeWithUnit(underWay.age, schedule.units.time);
    if (datedAge && schedule.statusDate)
        notes.add(Message::tr("Its age is %1, the working time from its start to the status date, %2.")
                      .arg({age})
                      .arg(isoText(floor<std::chrono::days>(*schedule.statusDate)).toStdString()));
    else
        notes.add(Message::tr("Its age is taken as %1, the least time in which it can have come so far.")
                      .arg({age}));
    noteImpliedProgress(project, underWay, notes);
    project.today.underWay.push_back(std::move(underWay));
}

} // namespace dynpert::importing
