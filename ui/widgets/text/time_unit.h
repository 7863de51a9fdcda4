#pragma once

#include "core/io/time_units.h"
#include "core/io/wording.h"

namespace dynpert::ui {

/// A project's unit of time as timeUnitWord() words it, in the present language.
class TimeUnitText {
public:
    /// As in "per week".
    static QString singular(const std::string& unit)
    {
        return translated(timeUnitWord(unit, NounForm::Singular));
    }
    /// As in "10 weeks".
    static QString plural(const std::string& unit)
    {
        return translated(timeUnitWord(unit, NounForm::Plural));
    }
};

} // namespace dynpert::ui
