#pragma once

#include "core/model/project.h"
#include "core/model/records.h"

#include <QHash>

namespace dynpert::importing {

/// Finds the activity or the kind that a table means: by its id, by its name, and then by either without
/// regard to case, accents, spaces and punctuation. A name that two of them share matches neither.
class NameMatcher {
public:
    template <typename Named>
    explicit NameMatcher(const std::vector<Named>& all)
    {
        for (const Named& each : all)
            add(each.id, each.name);
    }

    /// The id of the match; empty if there is none.
    std::string operator()(const QString& written) const;

private:
    void add(const std::string& id, const std::string& name);

    /// These give the id, and are tried in this order. A word that two items share gives an empty id.
    QHash<QString, std::string> m_byId;
    QHash<QString, std::string> m_byName;
    QHash<QString, std::string> m_byKey;
};

/// Matches the activities and kinds of `log` with those of `project`. The log's latest date becomes today.
Records matchedRecords(std::string name, const std::shared_ptr<const Log>& log, const Project& project);

} // namespace dynpert::importing
