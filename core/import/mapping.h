#pragma once

#include "core/import/sheet.h"
#include "core/import/titles.h"

namespace dynpert::importing {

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

/// Whether `text` is like "A", "12" or "T-3" rather than a name.
bool looksLikeId(const QString& text);

} // namespace dynpert::importing
