#pragma once

#include "core/import/table/side_tables.h"

namespace dynpert::importing {

// What a table says that only the real queues hold. `plan` has a task for each row.

/// Who does each task, with the counts and rates of `side`. `unit` is that of the plan's times.
void readResourceColumn(const TableRows& rows, const SideTables& side, std::optional<TimeUnit> unit,
                        Plan& plan);
/// Of a table that DynPERT wrote.
void readTeamColumn(const TableRows& rows, const SideTables& side, Plan& plan);
/// Adds the kinds of `side`, and any other that the tasks have entries for.
void addKinds(const SideTables& side, Plan& plan);

/// From percentages, shares, or words such as "done".
void readProgressColumn(const TableRows& rows, Plan& plan);

} // namespace dynpert::importing
