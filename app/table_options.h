#pragma once

#include "command.h"
#include "core/import/sheet.h"
#include "core/io/date_text.h"
#include "core/support/notes.h"

#include <QJsonArray>

namespace dynpert {

template <>
inline constexpr std::array keywords<DateOrder>{"day-first", "month-first"};

} // namespace dynpert

namespace dynpert::app {

// What the commands that read tables share.

/// --sheet, --header-row, --encoding and --date-order.
QList<QCommandLineOption> tableOptions();

/// Where in a file a table is.
struct TablePlace {
    static constexpr int noHeader = -1;

    std::size_t sheet = 0;
    int header = noHeader; ///< the index of the row that names the columns
};

/// The place that --sheet and --header-row name, or else the one that has the titles in --columns. What the
/// options leave open stays as guessed. `guessHeader` takes a sheet's index.
TablePlace chosenPlace(const Invocation& invocation, const std::vector<importing::SourceSheet>& sheets,
                       std::size_t guessedSheet, const std::function<int(std::size_t)>& guessHeader);

/// The columns and the roles in --columns "A=id,Takes=duration", in its order.
std::vector<std::pair<QString, QString>> columnEntries(const Invocation& invocation);

/// The index and the role of each column in --columns, which names a column by its title or its letter.
template <typename Role>
std::vector<std::pair<int, Role>> chosenColumns(const Invocation& invocation,
                                                const importing::SourceSheet& sheet, int header)
{
    std::vector<std::pair<int, Role>> columns;
    for (const auto& [name, word] : columnEntries(invocation)) {
        const int column = findColumn(sheet, header, name);
        const auto role = fromKeyword<Role>(word.toStdString());
        if (column < 0 || !role)
            throw invocation.badValue(
                "columns", Cli::tr("a list of COLUMN=ROLE, with a column's title or letter and one of %1")
                               .arg(QString::fromStdString(keywordList<Role>())));
        columns.emplace_back(column, *role);
    }
    return columns;
}

/// `refusal`, with the option that mends it if it asks for the order of the dates.
Refusal withDateOrderHint(const Refusal& refusal);

/// Calls `read`, and puts the file's name before each problem of a Refusal that it throws.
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
