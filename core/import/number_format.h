#pragma once

#include <QString>

namespace dynpert::importing {

/// What a workbook's number format says of a cell's meaning.
struct NumberFormat {
    bool isDate = false;
    bool isClock = false; ///< hours, minutes and seconds alone, as in `[h]:mm`
    QString unit;         ///< a unit of time that the format shows, as in `0 "days"` and `0\ \h`
};

/// `code` is empty for a built-in format, which `id` names.
NumberFormat numberFormatOf(int id, const QString& code);

} // namespace dynpert::importing
