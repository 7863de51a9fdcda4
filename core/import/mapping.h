#pragma once

#include "core/import/quantities.h"
#include "core/import/sheet.h"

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

/// How to read a sheet: guessed, and open to correction.
struct Mapping {
    int header = -1;              ///< an index into Sheet::rows; -1 when the activities begin at once
    std::vector<Column> columns;  ///< of each column of the sheet
    std::optional<TimeUnit> unit; ///< of durations that name none; without it, as the table says
    std::optional<DecimalMark> decimalMark; ///< without it, as the table's numbers show

    /// -1 when no column holds it.
    int find(Column role) const;
    bool has(Column role) const { return find(role) >= 0; }
    /// The column that held `role` before becomes unused.
    void assign(int column, Column role);

    bool operator==(const Mapping&) const = default;
};

/// How far down a header is looked for.
constexpr std::size_t headerSearchRows = 100;

/// How much the best row of `sheet` looks like the header of an activity table; 0 for not at all.
int headerScore(const Sheet& sheet);

Mapping guessMapping(const Sheet& sheet);
/// With a header that the user chose.
Mapping guessMapping(const Sheet& sheet, int header);

/// The header's cell or, where a header of two rows leaves that blank, the one above.
QString columnTitle(const Sheet& sheet, int header, int column);

/// The column with this title or else these letters; -1 for none.
int findColumn(const Sheet& sheet, int header, const QString& name);

/// What a title holds in brackets, such as "k$".
QString bracketedIn(const QString& title);
/// From "Duration (days)" or "Time in weeks".
std::optional<TimeUnit> timeUnitIn(const QString& title);

/// Whether `text` is like "A", "12" or "T-3" rather than a name.
bool looksLikeId(const QString& text);

} // namespace dynpert::importing
