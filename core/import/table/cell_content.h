#pragma once

#include "core/import/sheet.h"

namespace dynpert::importing {

/// What a cell holds by its looks alone, whatever its column. It is for guessing: nothing is refused here,
/// and no value of it reaches the project.
struct CellContent {
    enum class Sort {
        Nothing, ///< blank, or a placeholder
        Words,
        Number,  ///< 0 or more
        Time,    ///< with its unit, or three estimates
        Measure, ///< a number, and a word that is no known unit of time
        Money,
        Percent,
        Date,
    };
    Sort sort = Sort::Nothing;
    double value = 0; ///< of a Time with a unit, in working days

    bool isQuantity() const { return sort != Sort::Nothing && sort != Sort::Words; }
    bool mayBeTime() const { return sort == Sort::Number || sort == Sort::Time; }
};

CellContent contentOf(const SheetCell& cell);
bool hasQuantity(const SheetRow& row);

/// The word in "2 päivää"; empty for a text of another form.
QString wordAfterNumber(const QString& text);

/// Beyond these columns lie the bars of a Gantt chart, as a rule. Nothing is guessed from them.
constexpr int guessedColumns = 60;

} // namespace dynpert::importing
