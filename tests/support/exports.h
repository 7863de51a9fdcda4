#pragma once

#include "core/model/project.h"

#include <QJsonArray>
#include <QStringList>

namespace dynpert::test {

/// Names that a spreadsheet, a label, Graphviz or QString::arg() would take for more than text.
QStringList hostileNames();
/// A project with goals, whose activities have these names. Its own name, its unit of time and one id are of
/// that sort too.
Project hostileProject();

/// What another program prints. Throws when it fails.
QByteArray toolOutput(const QString& program, const QStringList& arguments);
/// As pdftotext reads it, with single spaces.
QString textInPdf(const QString& path);
/// The sheets of a workbook as openpyxl reads them; see read_workbook.py.
QJsonArray sheetsByOpenpyxl(const QString& path);
/// Throws when `svg` is not well formed.
QString textInSvg(const QByteArray& svg);

} // namespace dynpert::test
