#include "core/import/schedule/resource_list.h"

#include <QSet>

#include <cmath>
#include <unordered_map>

namespace dynpert::importing {

void ResourceList::add(const QString& key, const QString& name, double count, double rate)
{
    const auto entered = [](double amount) {
        return amount > 0 && std::isfinite(amount) ? std::optional(amount) : std::nullopt;
    };
    const QString label = name.simplified().isEmpty() ? u'R' + key : name.simplified();
    m_placeOf.insert(key, m_resources.size());
    m_resources.push_back({label.toStdString(), entered(count), entered(rate)});
}

void ResourceList::assign(const QString& task, const QString& resource, double units)
{
    if (m_assignments.size() == importLimits::links)
        throw Refusal(Message::tr("The plan has more than the limit of 1,000,000 assignments of resources."));
    m_assignments.push_back({task.toStdString(), resource, units > 0 ? units : 1});
}

void ResourceList::addTo(ImportedSchedule& schedule) const
{
    schedule.resources = m_resources;
    std::unordered_map<std::string_view, ScheduleTask*> tasks;
    for (ScheduleTask& task : schedule.tasks)
        tasks.emplace(task.key, &task);
    QSet<QString> listed;
    for (const PendingAssignment& assignment : m_assignments) {
        const auto task = tasks.find(assignment.task);
        if (task == tasks.end())
            continue;
        if (m_placeOf.contains(assignment.resource)) {
            task->second->assignments.push_back({m_placeOf[assignment.resource], assignment.units});
        } else if (m_materials.contains(assignment.resource) && !listed.contains(assignment.resource)) {
            listed.insert(assignment.resource);
            schedule.queueNotes.add(leftOutNote(Unsupported::Materials),
                                    m_materials[assignment.resource].toStdString());
        }
    }
}

} // namespace dynpert::importing
