#include "support/exports.h"

#include "support/projects.h"

#include <QJsonDocument>
#include <QProcess>
#include <QXmlStreamReader>

namespace dynpert::test {

QStringList hostileNames()
{
    return {"=SUM(A1)", "<b>x</b>", "a\"];", "\\N&amp;%2\\"};
}

Project hostileProject()
{
    Project project = knownCase("servers-1");
    project.name = "<h1>\"}\x01";
    project.units.time = "<i>d</i>";
    const QStringList names = hostileNames();
    for (int a = 0; a < names.size(); ++a)
        project.activities.at(a).name = names[a].toStdString();
    project.activities.push_back({.id = "=1+1",
                                  .name = "bell\a",
                                  .after = {project.activities[0].id},
                                  .terms = {"0.001", "0", 1, 1, 1}});
    project.budget.reset();
    project.minUtilization = 0;
    return project;
}

QByteArray toolOutput(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        throw std::runtime_error((program + " failed: " + process.readAllStandardError()).toStdString());
    return process.readAllStandardOutput();
}

QString textInPdf(const QString& path)
{
    // In the order of drawing, which keeps a wrapped label together whatever the font.
    return QString::fromUtf8(toolOutput("pdftotext", {"-raw", "-enc", "UTF-8", path, "-"})).simplified();
}

QJsonArray sheetsByOpenpyxl(const QString& path)
{
    return QJsonDocument::fromJson(toolOutput(dataPath("../support/read_workbook.py"), {path})).array();
}

QString textInSvg(const QByteArray& svg)
{
    QXmlStreamReader reader(svg);
    QString text;
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::Characters)
            text += reader.text();
    }
    if (reader.hasError())
        throw std::runtime_error(reader.errorString().toStdString());
    return text.simplified();
}

} // namespace dynpert::test
