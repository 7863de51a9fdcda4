#pragma once

#include "core/model/problem.h"
#include "core/support/notes.h"

#include <QString>

namespace dynpert::importing {

enum class LinkKind { FinishToStart, StartToStart, FinishToFinish, StartToFinish };

struct PlanLink {
    std::string from; ///< a Task::key
    std::string to;
    LinkKind kind = LinkKind::FinishToStart;
    std::string lag; ///< as it will be listed, such as "+2 d"; empty when there is none
};

struct Task {
    std::string key;      ///< what the file's links call it
    Activity activity;    ///< without `after`
    int parent = -1;      ///< the summary task that it is part of
    bool leftOut = false; ///< with its links; the reader has said why
};

/// What every reader makes of its format: a schedule that may hold more than the model can.
struct Plan {
    std::string name;
    Mode mode = Mode::Servers;
    Units units;
    /// Written by DynPERT: an entry that is absent was absent from the project, and stays so.
    bool verbatim = false;
    std::vector<Task> tasks;
    std::vector<PlanLink> links;
    Notes notes;

    /// Both throw a Refusal at the limit, so that an oversized file is not read to its end.
    Task& addTask(Task task);
    void addLink(PlanLink link);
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

/// A computed duration as a formula, without the noise of converting units.
std::string durationText(double duration);
/// "+2 d"; empty for 0.
std::string lagText(double amount, const char* unit = "d");

/// What scheduling tools hold and the model does not.
enum class Extra { Calendars, Resources, Progress, DateConstraint };
Message leftOut(Extra extra);
Message inWorkingDays(double hours);

} // namespace dynpert::importing
