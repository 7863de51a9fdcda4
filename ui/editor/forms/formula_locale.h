#pragma once

#include <QCoreApplication>
#include <QLocale>

#include <string>

namespace dynpert::ui {

/// Converts between a formula as the project stores it, "min(1.5, x)", and as people with a decimal comma
/// write it, "min(1,5; x)".
class FormulaLocale {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::FormulaLocale)

public:
    static QString shown(const std::string& stored, const QLocale& locale = {});

    struct Reading {
        std::string stored;
        QString error; ///< why a point or a comma can be read in two ways
    };
    /// Takes either decimal mark in any locale. It does not check the formula.
    static Reading read(const QString& typed, const QLocale& locale = {});
};

} // namespace dynpert::ui
