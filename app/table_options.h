#pragma once

#include "command.h"
#include "core/import/mapping.h"
#include "core/support/notes.h"

#include <QJsonArray>

namespace dynpert::app {

// What the commands that read tables share.

/// --sheet, --header-row and --encoding.
QList<QCommandLineOption> tableOptions();
/// Each is empty without its option.
std::optional<std::size_t> chosenSheet(const Invocation& invocation,
                                       const std::vector<importing::Sheet>& sheets);
std::optional<int> chosenHeader(const Invocation& invocation, const importing::Sheet& sheet);

/// From --columns "A=id,Takes=duration": a column goes by its title or its letter.
template <typename Role, typename Mapping>
void assignColumns(const Invocation& invocation, const importing::Sheet& sheet, Mapping& mapping)
{
    for (const QString& entry : invocation.text("columns").split(',', Qt::SkipEmptyParts)) {
        const int column = findColumn(sheet, mapping.header, entry.section('=', 0, -2));
        const auto role = fromKeyword<Role>(entry.section('=', -1).trimmed().toLower().toStdString());
        if (column < 0 || !role)
            throw invocation.badValue(
                "columns", Cli::tr("a list of COLUMN=ROLE, with a column's title or letter and one of %1")
                               .arg(QString::fromStdString(keywordList<Role>())));
        mapping.assign(column, *role);
    }
}

/// The result of `read`. Its refusal names the file.
template <typename Read>
auto inFile(const QString& path, const Read& read)
{
    try {
        return read();
    } catch (const Refusal& refusal) {
        Problems problems = refusal.problems();
        for (Problem& problem : problems)
            problem.message = problem.message.at(Message::tr("“%1”").arg(path.toStdString()));
        throw Refusal(std::move(problems));
    }
}

/// Prints each note as a warning with its first places, and returns them for JSON with all their places.
QJsonArray reportNotes(const Notes& notes);

} // namespace dynpert::app
