#include "core/import/plan_progress.h"

#include "core/import/quantities.h"
#include "core/import/timing.h"
#include "core/io/date_text.h"
#include "core/model/progress.h"
#include "core/support/rounding.h"

namespace dynpert::importing {
namespace {

constexpr int progressDigits = 10;

/// The working time from the plan's start to the date of its progress, where it has both.
std::optional<double> ageByDates(const Plan& plan)
{
    const std::optional<TimeUnit> unit = timeUnitNamed(QString::fromStdString(plan.units.time));
    if (!unit || !plan.dates || !plan.statusDate || *plan.statusDate <= plan.dates->from)
        return std::nullopt;
    return TimePart{weekdaysIn({plan.dates->from, *plan.statusDate}), TimeUnit::Day}.in(*unit);
}

void noteActivitiesPassed(const Project& project, const ProjectUnderWay& told, Notes& notes)
{
    const Progress progress = ProgressRules(project).progressOf(told);
    for (const std::size_t a : progress.activitiesAt(Stage::Done)) {
        const Activity& activity = project.activities[a];
        if (!told.done.contains(activity.id) && !activity.isWait && !takesNoTime(activity))
            notes.add(
                Message::tr("An activity that has not begun counts as done where a later one has begun."),
                activity.label());
    }
}

} // namespace

std::vector<std::string> begunActivities(const PlanEvents& events)
{
    std::vector<std::string> labels;
    for (int t = 0; t < std::ssize(events.plan().tasks); ++t) {
        if (const Task& task = events.plan().tasks[t]; events.isActivity(t) && task.shareDone)
            labels.push_back(task.activity.label());
    }
    return labels;
}

void addProjectUnderWay(const PlanEvents& events, Project& project, Notes& notes)
{
    if (begunActivities(events).empty())
        return;
    const Plan& plan = events.plan();
    const std::vector<double> times = earliestTimes(events, {});
    ProjectUnderWay told{.name = plan.name.empty() ? "1" : plan.name};
    double leastAge = 0;
    bool hasWorkLeft = false;
    for (int t = 0; t < std::ssize(plan.tasks); ++t) {
        const Task& task = plan.tasks[t];
        if (!events.isActivity(t))
            continue;
        const double time = plannedTime(task.activity);
        hasWorkLeft = hasWorkLeft || (task.shareDone != 1 && time > 0 && !task.activity.isWait);
        if (!task.shareDone)
            continue;
        const double spent = *task.shareDone * time;
        if (task.shareDone == 1)
            told.done.insert(task.activity.id);
        else if (time > 0)
            told.working[task.activity.id] = toDigits(spent, progressDigits);
        leastAge = std::max(leastAge, times[PlanEvents::startOf(t)] + spent);
    }
    if (!hasWorkLeft) {
        notes.add(Message::tr("All activities are done, so there is no project under way."));
        return;
    }
    const std::optional<double> datedAge = ageByDates(plan);
    told.age = toDigits(datedAge.value_or(leastAge), progressDigits);
    notes.add(
        Message::tr("The progress becomes the project under way “%1”. Activities done: %2. In hand: %3.")
            .arg(told.name)
            .arg(told.done.size())
            .arg(told.working.size()));
    if (datedAge && plan.statusDate)
        notes.add(Message::tr("Its age is %1, the working time from its start to the status date, %2.")
                      .arg(told.age)
                      .arg(isoText(floor<std::chrono::days>(*plan.statusDate)).toStdString()));
    else
        notes.add(Message::tr("Its age is taken as %1, the least time in which it can have come so far.")
                      .arg(told.age));
    noteActivitiesPassed(project, told, notes);
    project.today.underWay.push_back(std::move(told));
}

} // namespace dynpert::importing
