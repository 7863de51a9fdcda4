#pragma once

#include "core/import/table/rows.h"

namespace dynpert::importing {

/// A row of a table of resources.
struct ListedResource {
    Resource resource;
    std::optional<TimeUnit> rateUnit; ///< the time that its rate is for; without it, the table's unit
    bool isMaterial = false;
};

/// What a file holds beside its activities: on other sheets, or above or below them on theirs.
struct SideTables {
    std::vector<ListedResource> resources;
    QString currency;        ///< of the resources' rates
    std::vector<Team> teams; ///< these two are as DynPERT writes them
    std::vector<Kind> kinds;
    std::set<const SourceSheet*> sheets; ///< the sheets that hold any of these
};

/// `rows` lie on one of `sheets`. Throws a Refusal for a cell of a team or a kind that cannot be read.
SideTables readSideTables(const std::vector<SourceSheet>& sheets, const TableRows& rows);

} // namespace dynpert::importing
