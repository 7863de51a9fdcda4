#pragma once

#include <QCoreApplication>

#include <string>

namespace dynpert::ui {

/// A project's unit of time is its user's own text. The usual ones, from the minute to the year, are known in
/// English and in the present language, and are shown in that language and in the right number.
class TimeUnitText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::TimeUnitText)

public:
    /// As in "per week".
    static QString singular(const std::string& unit) { return inflected(unit, false); }
    /// As in "10 weeks".
    static QString plural(const std::string& unit) { return inflected(unit, true); }

private:
    static QString inflected(const std::string& unit, bool isPlural);
};

} // namespace dynpert::ui
