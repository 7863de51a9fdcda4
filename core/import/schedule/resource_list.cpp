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
    if (m_entries.size() == most::links)
        throw Refusal(Message::tr("The plan has more than the limit of 1,000,000 assignments of resources."));
    m_entries.push_back({task.toStdString(), resource, units > 0 ? units : 1});
}

void ResourceList::addTo(Plan& plan) const
{
    plan.resources = m_resources;
    std::unordered_map<std::string_view, Task*> tasks;
    for (Task& task : plan.tasks)
        tasks.emplace(task.key, &task);
    QSet<QString> listed;
    for (const Entry& entry : m_entries) {
        const auto task = tasks.find(entry.task);
        if (task == tasks.end())
            continue;
        if (m_placeOf.contains(entry.resource)) {
            task->second->assignments.push_back({m_placeOf[entry.resource], entry.units});
        } else if (m_materials.contains(entry.resource) && !listed.contains(entry.resource)) {
            listed.insert(entry.resource);
            plan.queueNotes.add(leftOut(Extra::Materials), m_materials[entry.resource].toStdString());
        }
    }
}

} // namespace dynpert::importing
