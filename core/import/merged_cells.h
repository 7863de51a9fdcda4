#pragma once

#include "core/import/sheet.h"

#include <map>

namespace dynpert::importing {

/// The merged cells of a worksheet. A file gives a value only to the first cell of a merged range. A range
/// that spans several rows gives its value to each of them. A range that spans columns is only a wide cell,
/// and its value counts once.
class MergedCells {
public:
    /// `range` is like "C3:C4".
    void add(const QString& range);
    /// Copies each merged cell down into `row`. The rows come in order.
    void fill(SheetRow& row);

private:
    struct MergedRange {
        int column = 0;
        int lastRow = 0;
        SheetCell cell;
    };

    std::multimap<int, MergedRange> m_byFirstRow;
    std::map<int, MergedRange> m_open; ///< those that reach down to the current row, by column
};

/// The column of a reference such as "AB12", counted from 0, or -1 if it has no letters. Beyond the limit of
/// columns the result is only some number above that limit.
int columnOfReference(const QString& reference);

} // namespace dynpert::importing
