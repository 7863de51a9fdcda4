#pragma once

#include <QCoreApplication>
#include <QLocale>

#include <limits>
#include <optional>

namespace dynpert::ui {

/// What a number entry accepts.
struct NumberRule {
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();
    bool aboveLow = false; ///< `low` itself is refused
    bool whole = false;
    bool optional = false; ///< may be left empty
};

/// Numbers as people type them, in any script's digits and with either decimal mark.
class NumberText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::NumberText)

public:
    /// What read() makes of a text.
    struct Reading {
        std::optional<double> value;
        QString error; ///< empty when the text is accepted, with or without a value
    };
    /// Refuses what could be meant in two ways: "1.500" where the comma is the decimal mark, and "1,500"
    /// where it is not.
    static Reading read(const QString& typed, const NumberRule& rule = {}, const QLocale& locale = {});
    /// Up to 12 significant digits, in a form that read() accepts; empty for no value.
    static QString write(std::optional<double> value, const QLocale& locale = {});

    /// `text` with ASCII digits and minus signs, and without direction marks.
    static QString westernised(const QString& text);
    /// "1.234,5" or "1 234" with only its decimal mark left; any other text as it is.
    static QString withoutGroups(const QString& text);
    /// Whether `mark` could as well be separating thousands between these digits.
    static bool isAmbiguous(QStringView before, QChar mark, QStringView after, const QLocale& locale);
    /// The message that asks which of the two is meant.
    static QString ambiguity(const QString& before, QChar mark, const QString& after, const QLocale& locale);
};

} // namespace dynpert::ui
