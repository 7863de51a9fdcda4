#pragma once

#include <QJsonObject>
#include <QStringList>

namespace dynpert::test {

struct ProgramRun {
    int status = -1;
    QString output;
    QString errors;

    QJsonObject json() const;
};

/// Runs the built `dynpert` with no display, in the folder of the known cases.
ProgramRun runProgram(const QStringList& arguments);
/// The same on a system whose language and numbers are those of `locale`, such as "de_DE".
ProgramRun runProgramIn(const QString& locale, const QStringList& arguments);

} // namespace dynpert::test
