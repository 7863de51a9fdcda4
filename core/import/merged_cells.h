#pragma once

#include "core/import/sheet.h"

#include <map>

namespace dynpert::importing {

/// The merged cells of a worksheet. Only the first cell of each has a value. One that spans rows is meant for
/// each of them; one that spans columns is a wide cell, and counts once.
class MergedCells {
public:
    /// `range` is like "C3:C4".
    void add(const QString& range);
    /// Copies each merged cell down into `row`. The rows come in order.
    void fill(SheetRow& row);

private:
    struct Span {
        int column = 0;
        int lastRow = 0;
        SheetCell cell;
    };

    std::multimap<int, Span> m_byFirstRow;
    std::map<int, Span> m_open; ///< by column
};

/// Of a reference such as "AB12"; -1 for none. It stops counting beyond the limit.
int columnOfReference(const QString& reference);

} // namespace dynpert::importing
