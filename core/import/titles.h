#pragma once

#include "core/import/quantities.h"

#include <QStringList>

#include <array>
#include <vector>

namespace dynpert::importing {

/// What a column of a table holds.
enum class Column {
    Unused,
    Id,
    Name,
    Predecessors,
    Successors,
    Duration,
    Optimistic,
    Likely,
    Pessimistic,
    Servers,
    Amount, ///< the allocation
    Min,
    Max,
    Cost,
    ServerCost, ///< the cost of each unit of x
    ChangeCost,
    Cv,
    Wbs,
    Level,
    X,
    Y,
    Mode, ///< marks a table that DynPERT wrote
};

/// Their names in the command's options, in the enum's order.
inline constexpr std::array columnWords{"unused",      "id",         "name",   "predecessors", "successors",
                                        "duration",    "optimistic", "likely", "pessimistic",  "servers",
                                        "allocation",  "min",        "max",    "cost",         "server-cost",
                                        "change-cost", "cv",         "wbs",    "level",        "x",
                                        "y",           "mode"};

struct Meaning {
    Column role = Column::Unused;
    int rank = 0; ///< where two columns have one role, the lower rank gets it
};

/// What the titles of a header, in any language that DynPERT knows, say of their columns.
std::vector<Meaning> meaningsOfTitles(const QStringList& titles);

/// What a title holds in brackets, such as "k$".
QString bracketedIn(const QString& title);

/// From "Duration (days)" or "Time in weeks".
std::optional<TimeUnit> timeUnitIn(const QString& title);

} // namespace dynpert::importing
