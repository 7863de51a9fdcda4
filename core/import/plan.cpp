#include "core/import/plan.h"

namespace dynpert::importing {

Refusal tooManyActivities()
{
    return Refusal(Message::tr("The plan has more than the limit of 10,000 activities."));
}

Refusal tooManyLinks()
{
    return Refusal(Message::tr("The plan has more than the limit of 1,000,000 links, counting those that "
                               "summary tasks pass on."));
}

Task& Plan::addTask(Task task)
{
    if (tasks.size() == most::tasks)
        throw tooManyActivities();
    return tasks.emplace_back(std::move(task));
}

void Plan::addLink(PlanLink link)
{
    if (links.size() == most::links)
        throw tooManyLinks();
    links.push_back(std::move(link));
}

int Outline::place(int task, int level)
{
    while (!m_open.empty() && m_open.back().second >= level)
        m_open.pop_back();
    const int parent = m_open.empty() ? -1 : m_open.back().first;
    m_open.emplace_back(task, level);
    return parent;
}

Task timedTask(const QString& key, const QString& id, const QString& name, double duration)
{
    Task task;
    task.key = key.toStdString();
    task.activity.id = id.toStdString();
    task.activity.name = name.simplified().toStdString();
    task.activity.terms.meanTime = durationText(duration);
    task.activity.terms.cost = duration == 0 ? "0" : "x";
    return task;
}

std::string durationText(double duration)
{
    return duration == 0 ? "0" : plainNumber(duration, 12);
}

std::string lagText(double amount, const char* unit)
{
    return amount == 0 ? std::string() : (amount > 0 ? "+" : "") + plainNumber(amount, 4) + ' ' + unit;
}

Message leftOut(Extra extra)
{
    switch (extra) {
    case Extra::Calendars:
        return Message::tr("Calendars are left out: time counts working time only, with no weekends or "
                           "holidays.");
    case Extra::Resources:
        return Message::tr("Resources and their costs are left out: each activity has servers of its own, "
                           "and each server costs 1.");
    case Extra::Progress:
        return Message::tr("Progress is left out: activities that have begun keep their whole duration.");
    case Extra::DateConstraint:
        break;
    }
    return Message::tr("Fixed dates are left out: an activity can start once its predecessors are done.");
}

Message inWorkingDays(double hours)
{
    return Message::tr("Durations are in working days of %1 hours.").arg(hours);
}

} // namespace dynpert::importing
