#pragma once

#include "core/import/imported_schedule.h"

#include <QHash>

namespace dynpert::importing {

/// Gathers a schedule's resources and assignments, which a file may list before or after its tasks.
class ResourceList {
public:
    /// A `count` or a `rate` of 0 means that none was entered.
    void add(const QString& key, const QString& name, double count, double rate);
    void addMaterial(const QString& key, const QString& name) { m_materials.insert(key, name); }
    /// An assignment whose task or resource is unknown is ignored.
    void assign(const QString& task, const QString& resource, double units);

    /// Call it once `schedule` has all its tasks.
    void addTo(ImportedSchedule& schedule) const;

private:
    struct PendingAssignment {
        std::string task;
        QString resource;
        double units = 1;
    };

    std::vector<Resource> m_resources;
    QHash<QString, std::size_t> m_placeOf; ///< in m_resources, by key
    QHash<QString, QString> m_materials;   ///< their names, by key
    std::vector<PendingAssignment> m_assignments;
};

} // namespace dynpert::importing
