#pragma once

#include "ui/editor/table/cell_text.h"

namespace dynpert::ui {

/// The entry that each cell of a line goes to, from the first cell on. A cell with none is left out.
using ColumnEntries = std::vector<std::optional<Entry>>;

/// Pasted lines, with the entries that their cells are for.
struct PastedBlock {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::PastedBlock)

public:
    /// `tableColumns` are those that the table shows from the current cell on. `rowsBelow` is how many rows
    /// it has from the first selected one down.
    ///
    /// A first line of titles is no row. If two or more of them name columns, in any order, each cell goes to
    /// the column that its title names, and cells under other titles are left out. Blank lines are dropped
    /// where they cannot stand for empty cells.
    static PastedBlock of(std::vector<CellLine> lines, const ColumnEntries& tableColumns, Owner owner,
                          const Project& project, std::size_t rowsBelow);

    bool hasColumn(Entry entry) const;

    ColumnEntries columns;
    std::vector<CellLine> lines;
    bool hadTitles = false;
    QStringList unknownTitles;

private:
    static QStringList titlesFor(Entry entry, const Project& project);
    static ColumnEntries entriesNamedBy(const QStringList& titles, Owner owner, const Project& project);
    void takeTitles(Owner owner, const Project& project);
    void dropSpacerLines(std::size_t rowsBelow);
};

} // namespace dynpert::ui
