#pragma once

#include "core/import/plan.h"
#include "core/import/sheet.h"

namespace dynpert::importing {

// One reader for each format. Each throws a Refusal that names the place and the cause. What they assume of
// their formats is in docs/import.md.

Plan readMsProject(const QString& text);
Plan readGanttProject(const QString& text);
Plan readPrimavera(const QString& text);
Plan readPsplib(const QString& text);
Plan readPatterson(const QString& text);

/// CSV, TSV and pasted cells. The separator is the one that gives the best header.
Sheet readDelimited(QStringView text);
/// The worksheets of an .xlsx file that are not hidden.
std::vector<Sheet> readWorkbook(const QByteArray& bytes);

/// Gives a part of a workbook by its path, or nothing when there is no such part.
using WorkbookParts = std::function<QByteArray(const QString&)>;
/// readWorkbook() on parts that are unpacked already.
std::vector<Sheet> readWorkbookParts(const WorkbookParts& parts);

} // namespace dynpert::importing
