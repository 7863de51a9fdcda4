#pragma once

#include "core/model/problem.h"
#include "core/support/notes.h"

#include <QString>

namespace dynpert::importing {

enum class LinkKind { FinishToStart, StartToStart, FinishToFinish, StartToFinish };

/// The least time between the two ends of a link. Below 0 it is a lead.
struct Lag {
    double amount = 0; ///< in the schedule's unit of time, or in percent of the predecessor's duration
    bool isPercent = false;
    std::string text; ///< as it is listed, such as "+2 d"
};

struct ScheduleLink {
    std::string from; ///< a ScheduleTask::key
    std::string to;
    LinkKind kind = LinkKind::FinishToStart;
    Lag lag;
};

/// People or machines that can do the same work, as a schedule names them.
struct Resource {
    std::string name;
    std::optional<double> count;
    std::optional<double> rate; ///< what one of them costs in a unit of time
};

struct Assignment {
    std::size_t resource = 0; ///< an index into ImportedSchedule::resources
    double units = 1;         ///< how many of it the task keeps busy
};

/// A line of a schedule. It may become an activity, or be a summary task, a dummy arc or a heading.
struct ScheduleTask {
    std::string key;       ///< what the file's links call it
    Activity activity;     ///< its `after` is empty, since the links are in ImportedSchedule::links
    int parent = -1;       ///< the summary task that it is part of, or -1
    bool leftOut = false;  ///< it and its links are dropped, and the reader has noted why
    bool isDummy = false;  ///< it only passes links on, and becomes no activity
    bool hasOwnCv = false; ///< the file says how much its time varies
    std::vector<Assignment> assignments;
    std::optional<double> shareDone; ///< from 0 to 1; empty until it has begun
};

/// From the start of a schedule's first task to the end of its last, by the file's own dates.
struct DateSpan {
    DateTime from;
    DateTime to;
};

/// A schedule as another tool holds it, which is what the reader of every format gives. It may have more than
/// a project can hold: summary tasks, four kinds of link, lags and leads, dates, and several resources for a
/// task. draftOf() turns it into a project.
struct ImportedSchedule {
    std::string name;
    Mode mode = Mode::Servers;
    Units units;
    /// The file is a table that DynPERT exported. An entry that it lacks was absent from the project too, so
    /// nothing is filled in.
    bool isWrittenByDynPert = false;
    bool hasCosts = false; ///< the file gives costs for its tasks. If not, each server costs 1.
    std::vector<ScheduleTask> tasks;
    std::vector<ScheduleLink> links;
    std::vector<Resource> resources;
    std::string rateCurrency;
    std::vector<Team> teams; ///< only a table that DynPERT wrote has teams and kinds
    std::vector<Kind> kinds;
    std::optional<DateSpan> dates;
    std::optional<DateTime> statusDate; ///< when the progress was recorded
    Notes notes;
    Notes queueNotes; ///< shown only if the resources, lags and progress are kept

    /// Both throw a Refusal at the limit, so that an oversized file is not read to its end.
    ScheduleTask& addTask(ScheduleTask task);
    void addLink(ScheduleLink link);
    /// Widens `dates` to hold those of a task.
    void addDates(std::optional<DateTime> start, std::optional<DateTime> finish);
};

namespace importLimits {
/// Leaves room for as many summary tasks and headings as there may be activities.
constexpr std::size_t tasks = 2 * limits::activities;
constexpr std::size_t links = 1'000'000;
} // namespace importLimits

Refusal tooManyActivities();
Refusal tooManyLinks();

/// Finds each task's parent from the outline levels of the tasks, given in order.
class OutlineStack {
public:
    /// Adds the next task, and returns its parent or -1.
    int add(int task, int level);

private:
    std::vector<std::pair<int, int>> m_open; ///< tasks and their levels, the outermost first
};

/// A task of fixed duration, at which each server costs 1. A duration of 0 makes a milestone.
ScheduleTask timedTask(const QString& key, const QString& id, const QString& name, double duration);
/// ScheduleTask::shareDone for a percentage. It is empty for 0 or less, and 1 for 100 or more.
std::optional<double> shareOfPercent(double percent);

/// The significant digits that are kept of a computed rate or age. Further digits hold only rounding errors.
constexpr int computedDigits = 10;

/// A computed duration as a formula, without the noise of converting units.
std::string durationText(double duration);
Lag lagInDays(double days);
Lag lagInPercent(double percent);

/// The allocation or, without one, the middle of the bounds.
double typicalAllocation(const Terms& terms);
/// The activity's mean time at its typicalAllocation(). It is 0 if the formula gives no valid time, which the
/// model refuses later.
double plannedTime(const Activity& activity);
bool takesNoTime(const Activity& activity);
/// "Pour [12]", for a note. It has the id too, since schedules repeat names.
std::string labelWithId(const Activity& activity);

/// The working days from Monday to Friday in `span`.
double weekdaysIn(const DateSpan& span);

/// What scheduling tools hold and the model does not.
enum class Unsupported { Calendars, DateConstraint, Inactive, Materials };

// Notes that several readers give.
Message leftOutNote(Unsupported feature);
Message inWorkingDays(double hours);
Message eachServerCostsOne();

} // namespace dynpert::importing
