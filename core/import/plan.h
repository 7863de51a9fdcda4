#pragma once

#include "core/model/problem.h"
#include "core/support/notes.h"

#include <QString>

namespace dynpert::importing {

enum class LinkKind { FinishToStart, StartToStart, FinishToFinish, StartToFinish };

/// The least time between the two ends of a link. Below 0 it is a lead.
struct Lag {
    double amount = 0; ///< in the plan's unit of time, or in percent of the predecessor's duration
    bool isPercent = false;
    std::string text; ///< as it is listed, such as "+2 d"
};

struct PlanLink {
    std::string from; ///< a Task::key
    std::string to;
    LinkKind kind = LinkKind::FinishToStart;
    Lag lag;
};

/// People or machines of one sort, as a schedule names them.
struct Resource {
    std::string name;
    std::optional<double> count;
    std::optional<double> rate; ///< what one of them costs in a unit of time
};

struct Assignment {
    std::size_t resource = 0; ///< in Plan::resources
    double units = 1;         ///< how many of it the task keeps busy
};

struct Task {
    std::string key;       ///< what the file's links call it
    Activity activity;     ///< without `after`
    int parent = -1;       ///< the summary task that it is part of
    bool leftOut = false;  ///< with its links; the reader has said why
    bool isDummy = false;  ///< it only passes links on, and becomes no activity
    bool hasOwnCv = false; ///< the file says how much its time varies
    std::vector<Assignment> assignments;
    std::optional<double> shareDone; ///< from 0 to 1; empty until it has begun
};

/// From the start of a plan's first task to the end of its last, by the file's own dates.
struct DateSpan {
    DateTime from;
    DateTime to;
};

/// What every reader makes of its format: a schedule that may hold more than the model can.
struct Plan {
    std::string name;
    Mode mode = Mode::Servers;
    Units units;
    /// Written by DynPERT: an entry that is absent was absent from the project, and stays so.
    bool verbatim = false;
    bool hasCosts = false; ///< of its tasks. Without them, each server costs 1.
    std::vector<Task> tasks;
    std::vector<PlanLink> links;
    std::vector<Resource> resources;
    std::string rateCurrency;
    std::vector<Team> teams; ///< of a table that DynPERT wrote
    std::vector<Kind> kinds;
    std::optional<DateSpan> dates;
    std::optional<DateTime> statusDate; ///< when the progress was recorded
    Notes notes;
    Notes queueNotes; ///< those that hold only where resources, lags and progress are kept

    /// Both throw a Refusal at the limit, so that an oversized file is not read to its end.
    Task& addTask(Task task);
    void addLink(PlanLink link);
    /// Widens `dates` to hold those of a task.
    void addDates(std::optional<DateTime> start, std::optional<DateTime> finish);
};

namespace most {
/// The activities, and as many summary tasks, headings and the like again.
constexpr std::size_t tasks = 2 * limits::activities;
constexpr std::size_t links = 1'000'000;
} // namespace most

Refusal tooManyActivities();
Refusal tooManyLinks();

/// Finds each task's parent from the outline levels of the tasks, given in order.
class Outline {
public:
    /// The parent of the next task, or -1.
    int place(int task, int level);

private:
    std::vector<std::pair<int, int>> m_open; ///< tasks and their levels, the outermost first
};

/// A task of fixed duration, at which each server costs 1. A duration of 0 makes a milestone.
Task timedTask(const QString& key, const QString& id, const QString& name, double duration);
/// `percent` may be anything that a file holds.
std::optional<double> shareOfPercent(double percent);

/// A computed duration as a formula, without the noise of converting units.
std::string durationText(double duration);
Lag lagInDays(double days);
Lag lagInPercent(double percent);

/// The allocation or, without one, the middle of the bounds.
double typicalAllocation(const Terms& terms);
/// The activity's mean time at that allocation; 0 where it is no time, which the model refuses later.
double plannedTime(const Activity& activity);
bool takesNoTime(const Activity& activity);
/// For a note. It has the id too, since schedules repeat names.
std::string labelWithId(const Activity& activity);

/// The working days from Monday to Friday in `span`.
double weekdaysIn(const DateSpan& span);

/// What scheduling tools hold and the model does not.
enum class Extra { Calendars, DateConstraint, Inactive, Materials };
Message leftOut(Extra extra);
Message inWorkingDays(double hours);
Message eachServerCostsOne();

} // namespace dynpert::importing
