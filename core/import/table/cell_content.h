#pragma once

#include "core/import/sheet.h"

namespace dynpert::importing {

enum class ContentType {
    Nothing, ///< blank, or a placeholder
    Words,
    Number,  ///< 0 or more
    Time,    ///< with its unit, or three estimates
    Measure, ///< a number, and a word that is no known unit of time
    Money,
    Percent,
    Date,
};

/// What a cell holds by its looks alone, whatever its column. Nothing is refused here, so it serves for
/// guessing. Durations and costs are read again, strictly, once the columns are known.
struct CellContent {
    ContentType type = ContentType::Nothing;
    double value = 0; ///< a time with a unit is given in working days

    bool isQuantity() const { return type != ContentType::Nothing && type != ContentType::Words; }
    bool mayBeTime() const { return type == ContentType::Number || type == ContentType::Time; }
};

CellContent contentOf(const SheetCell& cell);
bool hasQuantity(const SheetRow& row);

/// The word in "2 päivää"; empty for a text of another form.
QString wordAfterNumber(const QString& text);

/// Only these many columns, from the left, are examined for a guess. In a wider table the rest is usually the
/// bars of a Gantt chart.
constexpr int guessedColumns = 60;
int guessedColumnsOf(const SourceSheet& sheet);
int guessedColumnsOf(const SheetRow& row);

} // namespace dynpert::importing
