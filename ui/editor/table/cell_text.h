#pragma once

#include "ui/editor/forms/entry.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// Cells as spreadsheets put them on the clipboard: rows on lines, and tabs between the cells.
class CellText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::CellText)

public:
    /// One entry of `rows`. An apostrophe guards what a spreadsheet would run as a formula.
    static QString write(const Project& project, const Rows& rows, Entry entry);
    /// Stores a single cell in all of `rows`, and a block from the first of them down, adding activities as
    /// needed. `columns` are those from the block's left edge on; a column of results is skipped. Gives the
    /// reason if a cell is refused, and `project` is then half changed.
    static QString read(const QString& text, Project& project, const Rows& rows,
                        const std::vector<std::optional<Entry>>& columns);

private:
    static QString store(const QString& cell, Project& project, const Rows& rows, Entry entry);
};

} // namespace dynpert::ui
