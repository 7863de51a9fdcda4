#pragma once

#include "core/import/table/side_tables.h"

namespace dynpert::importing {

// These read the entries of a table that only the real queues can hold. `schedule` has a task for each row.

/// Reads who does each task, with the counts and rates of `side`. `unit` is that of the schedule's times.
void readResourceColumn(const TableRows& rows, const SideTables& side, std::optional<TimeUnit> unit,
                        ImportedSchedule& schedule);
/// Reads the teams of a table that DynPERT wrote.
void readTeamColumn(const TableRows& rows, const SideTables& side, ImportedSchedule& schedule);
/// Adds the kinds of `side`, and any other that the tasks have entries for.
void addKinds(const SideTables& side, ImportedSchedule& schedule);

/// Reads how much of each task is done, from percentages, shares, or words such as "done".
void readProgressColumn(const TableRows& rows, ImportedSchedule& schedule);

} // namespace dynpert::importing
