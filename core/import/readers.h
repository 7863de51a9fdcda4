#pragma once

#include "core/import/imported_schedule.h"
#include "core/import/sheet.h"
#include "core/support/control.h"

namespace dynpert::importing {

// One reader for each format. Each throws a Refusal that names the place and the cause. What they assume of
// their formats is in docs/developers/import-formats.md.

ImportedSchedule readMsProject(const QString& text);
ImportedSchedule readGanttProject(const QString& text);
ImportedSchedule readPsplib(const QString& text);
ImportedSchedule readPatterson(const QString& text);

/// The project that was read from a file that may hold several.
struct ChosenProject {
    ImportedSchedule schedule;
    QStringList projects; ///< the names of all projects that have activities, made unique
    qsizetype chosen = 0; ///< an index into `projects`
};
/// Reads the project named `wanted` or, if that is empty, the one that was exported.
ChosenProject readPrimavera(const QString& text, const QString& wanted);

/// How much the best row of a sheet looks like the header of the table that is looked for.
using HeaderScore = std::function<int(const SourceSheet&)>;

/// Reads CSV, TSV and pasted cells. A first line such as "sep=;" names the separator. Otherwise the top of
/// the text is split at each of tab, semicolon, comma and bar, and the separator is chosen by, in this order:
///
/// 1. the highest `scoreOf`;
/// 2. the most rows that it splits;
/// 3. the order in which they are listed here.
SourceSheet readDelimited(QStringView text, const HeaderScore& scoreOf);

/// Reads cells that only spaces separate. The text is split in two ways: at the gaps that all lines share, as
/// for aligned columns; and at every space, after which names, lists and numbers with units are joined again.
/// The aligned reading wins unless the other splits more rows that hold a number, or has a higher `scoreOf`.
SourceSheet readSpaced(QStringView text, const HeaderScore& scoreOf);
/// Reads the worksheets of an .xlsx file that are not hidden. `mostBytes` limits what is unpacked.
std::vector<SourceSheet> readWorkbook(const QByteArray& bytes, std::size_t mostBytes = limits::fileBytes);

// readDelimited() and readWorkbook() stop when a SourceSheet is full. These two pass every row to `sink`
// instead, and keep none.
void scanDelimited(QStringView text, QChar separator, const RowSink& sink, const Control& control = {});
void scanWorkbook(const QByteArray& bytes, std::size_t mostBytes, std::size_t sheet, const RowSink& sink,
                  const Control& control = {});
/// A scan reports its progress, and can be cancelled, once in this many rows.
constexpr int rowsPerReport = 4096;

/// Gives a part of a workbook by its path, or nothing when there is no such part.
using WorkbookParts = std::function<QByteArray(const QString&)>;
/// readWorkbook() on parts that are unpacked already.
std::vector<SourceSheet> readWorkbookParts(const WorkbookParts& parts);

} // namespace dynpert::importing
