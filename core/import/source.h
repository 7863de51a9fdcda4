#pragma once

#include "core/import/draft.h"
#include "core/import/table/mapping.h"
#include "core/support/control.h"

#include <QByteArray>
#include <QStringList>

namespace dynpert::importing {

// An import takes three steps, so that a preview can repeat the later ones as the user corrects it:
// readSource(), draftOf(), and withDefaults() of defaults.h.

enum class SourceFormat { Delimited, Workbook, MsProject, GanttProject, Primavera, Psplib, Patterson };

/// A file that has been read: the sheets of a table, or else a schedule.
struct ImportSource {
    SourceFormat format = SourceFormat::Delimited;
    std::vector<SourceSheet> sheets;
    ImportedSchedule schedule; ///< for a table it has only the name and the notes
    bool usesCodePage = false; ///< the text is not Unicode, or the user chose its encoding
    QStringList projects;      ///< the names of the projects, if the format can hold several
    qsizetype project = 0;     ///< the index of the one that was read

    bool isTable() const { return !sheets.empty(); }
};

/// The extensions of the files that can be imported, in lower case.
QStringList importSuffixes();

struct SourceOptions {
    QByteArray codePage; ///< for text that is not Unicode; without one it is guessed
    QString project;     ///< one of ImportSource::projects; without it, the one that was exported
};

/// Reads a file of any format. The format is told from how the content begins: a zip archive, the root
/// element of XML, or the heading of a Primavera or PSPLIB file. The extension of `fileName` serves where
/// those marks are missing, and any other text is read as a table. Throws a Refusal for a broken, foreign or
/// oversized file.
ImportSource readSource(const QByteArray& bytes, const QString& fileName, const SourceOptions& options = {});

/// A table that may be too long to keep. The sheets of its source have only their first rows.
struct LongTable {
    ImportSource source;
    /// Reads one of its sheets anew, to the end.
    std::function<void(std::size_t sheet, const RowSink&, const Control&)> scan;
};

/// As readSource(), for a table of up to `mostBytes`. `scoreOf` rates a sheet's header.
LongTable readLongTable(QByteArray bytes, std::size_t mostBytes, const QByteArray& codePage,
                        const std::function<int(const SourceSheet&)>& scoreOf);

/// Which sheet of a table is read, and how.
struct TableChoice {
    std::size_t sheet = 0;
    Mapping mapping;
};

/// The sheet with the highest tableScore(), or the first of them, and its guessed mapping.
TableChoice guessChoice(const ImportSource& source);

/// `choice` counts for a table only. Throws a Refusal with all that must be mended in the file.
ProjectDraft draftOf(const ImportSource& source, const TableChoice& choice, const DraftOptions& options = {});

} // namespace dynpert::importing
