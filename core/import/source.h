#pragma once

#include "core/import/draft.h"
#include "core/import/table/mapping.h"
#include "core/support/control.h"

#include <QByteArray>
#include <QStringList>

namespace dynpert::importing {

// An import takes three steps, so that a preview can repeat the later ones as the user corrects it:
// readSource(), draftOf(), and completed() of defaults.h.

enum class SourceFormat { Delimited, Workbook, MsProject, GanttProject, Primavera, Psplib, Patterson };

/// A file that has been read: the sheets of a table, or else a plan.
struct Source {
    SourceFormat format = SourceFormat::Delimited;
    std::vector<Sheet> sheets;
    Plan plan; ///< of a table, only the name and the notes
    bool usesCodePage = false;
    QStringList projects;  ///< of a file that can hold several
    qsizetype project = 0; ///< the one that `plan` is

    bool isTable() const { return !sheets.empty(); }
};

/// The extensions of the files that can be imported, in lower case.
QStringList importSuffixes();

struct SourceOptions {
    QByteArray codePage; ///< for text that is not Unicode; without one it is guessed
    QString project;     ///< one of Source::projects; without it, the one that was exported
};

/// The content tells the format, and `fileName` only where that does not. Throws a Refusal for a broken,
/// foreign or oversized file.
Source readSource(const QByteArray& bytes, const QString& fileName, const SourceOptions& options = {});

/// A table that may be too long to keep. The sheets of its source have only their first rows.
struct LongTable {
    Source source;
    /// Reads one of its sheets anew, to the end.
    std::function<void(std::size_t sheet, const RowSink&, const Control&)> scan;
};

/// As readSource(), for a table of up to `mostBytes`. `scoreOf` rates a sheet's header.
LongTable readLongTable(QByteArray bytes, std::size_t mostBytes, const QByteArray& codePage,
                        const std::function<int(const Sheet&)>& scoreOf);

/// Which sheet of a table is read, and how.
struct TableChoice {
    std::size_t sheet = 0;
    Mapping mapping;
};

/// The first sheet that looks most like a table of activities, and its guessed mapping.
TableChoice guessChoice(const Source& source);

/// `choice` counts for a table only. Throws a Refusal with all that must be mended in the file.
Draft draftOf(const Source& source, const TableChoice& choice, const DraftOptions& options = {});

} // namespace dynpert::importing
