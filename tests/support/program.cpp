#include "support/program.h"

#include "support/projects.h"

#include <QJsonDocument>
#include <QProcess>

namespace dynpert::test {

QJsonObject ProgramRun::json() const
{
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

ProgramRun runProgram(const QStringList& arguments)
{
    return runProgramIn(QStringLiteral("C"), arguments);
}

ProgramRun runProgramIn(const QString& locale, const QStringList& arguments)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LC_ALL", locale + ".UTF-8");
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"})
        environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(dataPath("cases"));
    process.start(DYNPERT_PROGRAM, arguments);
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace dynpert::test
