#pragma once

#include "core/import/plan.h"
#include "core/import/sheet.h"
#include "core/support/control.h"

namespace dynpert::importing {

// One reader for each format. Each throws a Refusal that names the place and the cause. What they assume of
// their formats is in docs/import.md.

Plan readMsProject(const QString& text);
Plan readGanttProject(const QString& text);
Plan readPsplib(const QString& text);
Plan readPatterson(const QString& text);

/// Of a file that may hold several projects.
struct ChosenProject {
    Plan plan;
    QStringList projects; ///< the names of all that have activities, each unlike the others
    qsizetype chosen = 0;
};
/// Reads the project named `wanted` or, if that is empty, the one that was exported.
ChosenProject readPrimavera(const QString& text, const QString& wanted);

/// How much the best row of a sheet looks like the header of the table that is looked for.
using HeaderScore = std::function<int(const Sheet&)>;

/// CSV, TSV and pasted cells. The separator is the one that gives the best header.
Sheet readDelimited(QStringView text, const HeaderScore& scoreOf);
/// Cells that only spaces separate, in aligned columns or not.
Sheet readSpaced(QStringView text, const HeaderScore& scoreOf);
/// The worksheets of an .xlsx file that are not hidden. `mostBytes` limits what is unpacked.
std::vector<Sheet> readWorkbook(const QByteArray& bytes, std::size_t mostBytes = limits::fileBytes);

/// Those two stop where a Sheet is full. These go through all its rows, and keep none.
void scanDelimited(QStringView text, QChar separator, const RowSink& sink, const Control& control = {});
void scanWorkbook(const QByteArray& bytes, std::size_t mostBytes, std::size_t sheet, const RowSink& sink,
                  const Control& control = {});
constexpr int rowsPerReport = 4096;

/// Gives a part of a workbook by its path, or nothing when there is no such part.
using WorkbookParts = std::function<QByteArray(const QString&)>;
/// readWorkbook() on parts that are unpacked already.
std::vector<Sheet> readWorkbookParts(const WorkbookParts& parts);

} // namespace dynpert::importing
