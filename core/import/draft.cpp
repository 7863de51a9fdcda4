#include "core/import/draft.h"

#include "core/import/flatten.h"
#include "core/import/lags.h"
#include "core/import/schedule_progress.h"
#include "core/import/staffing.h"
#include "core/import/teams.h"
#include "core/model/chain_limits.h"

namespace dynpert::importing {
namespace {

void giveCvToFixedDurations(const ScheduleEvents& events, const DraftOptions& options, ProjectDraft& draft)
{
    Project& project = draft.project;
    const double cv = options.cv.value_or(defaultCv(project.timeModel));
    auto activity = project.activities.begin();
    for (int t = 0; t < std::ssize(events.schedule().tasks); ++t) {
        if (!events.isActivity(t))
            continue;
        if (!events.schedule().tasks[t].hasOwnCv && !takesNoTime(*activity)) {
            activity->cv = cv;
            draft.cv = cv;
        }
        ++activity;
    }
    if (!draft.cv)
        return;
    if (project.timeModel == TimeModel::Queues)
        draft.notes.add(
            Message::tr("The file does not say how much its fixed durations vary, so they get a cv "
                        "of %1. That is the standard deviation over the mean: 0 is always the "
                        "same, and 1 is exponential.")
                .arg(cv));
    else
        draft.notes.add(
            Message::tr("Fixed durations get a cv of %1. The Markov chain takes every cv as 1, which "
                        "is exponential, and varies far more than most planned work.")
                .arg(cv));
}

/// Adds what only the real queues can hold: teams, kinds and progress.
void addQueueEntries(const ScheduleEvents& events, ProjectDraft& draft)
{
    Project& project = draft.project;
    project.teams = events.schedule().teams;
    project.kinds = events.schedule().kinds;
    formTeams(events, project, draft.notes);
    addProjectUnderWay(events, project, draft.notes);
    draft.notes.add(events.schedule().queueNotes);
}

/// Makes the activity a plain one, with no wait, chance, rework or entries by kind. Returns whether it had
/// any.
bool dropFlowEntries(Activity& activity)
{
    const bool hadAny =
        activity.isWait || activity.chance != 1 || activity.rework || !activity.byKind.empty();
    activity.isWait = false;
    activity.chance = 1;
    activity.rework.reset();
    activity.byKind.clear();
    return hadAny;
}

/// For the Markov chain: removes what only the real queues can hold, and notes each such thing.
void leaveOutQueueEntries(const ScheduleEvents& events, ProjectDraft& draft)
{
    const auto leaveOut = [&](const std::vector<std::string>& places, const Message& note,
                              const Message& what) {
        for (const std::string& place : places)
            draft.notes.add(note, place);
        if (!places.empty())
            draft.keptOnQueues.push_back(what);
    };
    leaveOut(resourcesInUse(events),
             Message::tr("Resources are left out: each activity has servers of its own."),
             Message::tr("the resources as teams"));
    if (hasLags(events))
        draft.keptOnQueues.push_back(Message::tr("the lags as waits"));
    leaveOut(begunActivities(events),
             Message::tr("Progress is left out: activities that have begun keep their whole duration."),
             Message::tr("the progress as a project under way"));
    std::vector<std::string> withFlow;
    for (Activity& activity : draft.project.activities) {
        if (dropFlowEntries(activity))
            withFlow.push_back(activity.label());
    }
    leaveOut(withFlow, Message::tr("Waits, chances, rework and kinds are left out."),
             Message::tr("the waits, chances, rework and kinds"));
    if (!events.schedule().hasCosts)
        draft.notes.add(eachServerCostsOne());
}

} // namespace

ProjectDraft draftOf(const ImportedSchedule& schedule, const DraftOptions& options)
{
    const bool keepsLags = options.timeModel == TimeModel::Queues;
    const bool keepsQueueEntries = keepsLags || schedule.isWrittenByDynPert;
    ProjectDraft draft{.isWrittenByDynPert = schedule.isWrittenByDynPert};
    const ScheduleEvents asRead(schedule);
    noteTiming(asRead, keepsLags, draft.notes);
    draft.notes.add(schedule.notes);

    const ImportedSchedule kept = keepsLags ? withLagsAsWaits(asRead) : schedule;
    const ScheduleEvents events(kept);
    Project& project = draft.project;
    project.name = schedule.name;
    project.timeModel = options.timeModel.value_or(TimeModel::Chain);
    project.mode = schedule.mode;
    project.units = schedule.units;
    project.activities = flatten(events, draft.notes);
    if (project.activities.empty())
        throw Refusal(Message::tr("It holds no activities."));
    draft.longestPath = longestPathOf(project.activities);
    if (keepsQueueEntries)
        addQueueEntries(events, draft);
    else
        leaveOutQueueEntries(events, draft);
    if (!options.timeModel && !featuresBeyondChain(project).empty()) {
        project.timeModel = TimeModel::Queues;
        draft.notes.add(
            Message::tr("The table has entries that the Markov chain cannot hold, so the project is "
                        "on the real queues."));
    }
    giveCvToFixedDurations(events, options, draft);
    project.arrivalRate = suggestArrivalRate(project);
    return draft;
}

std::size_t linkCount(const Project& project)
{
    std::size_t count = 0;
    for (const Activity& activity : project.activities)
        count += activity.after.size();
    return count;
}

} // namespace dynpert::importing
