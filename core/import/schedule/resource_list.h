#pragma once

#include "core/import/plan.h"

#include <QHash>

namespace dynpert::importing {

/// Gathers a schedule's resources and assignments, which a file may list before or after its tasks.
class ResourceList {
public:
    /// Of a count or a rate, 0 means that none was entered.
    void add(const QString& key, const QString& name, double count, double rate);
    void addMaterial(const QString& key, const QString& name) { m_materials.insert(key, name); }
    /// One of an unknown task or resource is passed over.
    void assign(const QString& task, const QString& resource, double units);

    /// `plan` has all its tasks.
    void addTo(Plan& plan) const;

private:
    struct Entry {
        std::string task;
        QString resource;
        double units = 1;
    };

    std::vector<Resource> m_resources;
    QHash<QString, std::size_t> m_placeOf;
    QHash<QString, QString> m_materials; ///< their names
    std::vector<Entry> m_entries;
};

} // namespace dynpert::importing
