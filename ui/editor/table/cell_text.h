#pragma once

#include "ui/editor/forms/entry.h"

// Cells as spreadsheets put them on the clipboard: a line for each row, and tabs between the cells. A cell is
// in quotes when it holds a tab, a line break or a quote.

namespace dynpert::ui {

/// One entry of `target`, as a column. An apostrophe guards what a spreadsheet would run as a formula.
QString columnAsText(const Project& project, const EntryTarget& target, Entry entry);

struct CellLine {
    int number = 0; ///< from 1, for messages
    QStringList cells;

    bool isBlank() const;
};

/// The line break after the last line starts no further line.
std::vector<CellLine> splitIntoCells(const QString& text);

} // namespace dynpert::ui
