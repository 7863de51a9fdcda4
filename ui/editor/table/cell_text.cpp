#include "ui/editor/table/cell_text.h"

#include "core/io/cell_text.h"
#include "core/model/edits.h"

#include <QRegularExpression>

#include <algorithm>

namespace dynpert::ui {
namespace {

std::vector<QStringList> blockOf(const QString& text)
{
    // A cell is in quotes when it holds a tab, a line break or a quote.
    static const QRegularExpression cell(
        QStringLiteral(R"re((?:"((?:[^"]|"")*+)"|([^\t\r\n]*))(\t|\r\n?|\n|\z))re"));
    std::vector<QStringList> block;
    bool continuesRow = false;
    for (const QRegularExpressionMatch& match : cell.globalMatch(text)) {
        if (!continuesRow && match.capturedLength() == 0)
            break;
        if (!continuesRow)
            block.emplace_back();
        const QString value = match.captured(1).replace("\"\"", "\"").simplified() + match.captured(2);
        block.back().append(unguardedText(value));
        continuesRow = match.capturedView(3) == u"\t";
    }
    return block;
}

} // namespace

QString CellText::write(const Project& project, const Rows& rows, Entry entry)
{
    QString text;
    for (const int row : rows.places) {
        const QString cell =
            guardedText(Entries::text(entry, project, {rows.owner, {row}, rows.kind}).simplified());
        text += (cell.contains(u'"') ? inQuotes(cell) : cell) + u'\n';
    }
    return text;
}

QString CellText::store(const QString& cell, Project& project, const Rows& rows, Entry entry)
{
    if (!Entries::isNumber(entry))
        return Entries::setText(entry, project, rows, cell);
    const NumberText::Reading reading = NumberText::read(cell, Entries::rule(entry, project.mode, rows));
    Entries::setNumber(entry, project, rows, reading.value);
    return reading.error;
}

QString CellText::read(const QString& text, Project& project, const Rows& rows,
                       const std::vector<std::optional<Entry>>& columns)
{
    const std::vector<QStringList> block = blockOf(text);
    if (const std::optional<Entry> only = columns.front();
        only && rows.places.size() > 1 && block.size() == 1 && block.front().size() == 1)
        return only == Entry::Id ? tr("Several activities cannot share an id.")
                                 : store(block.front().front(), project, rows, *only);

    const auto count = static_cast<std::size_t>(rowCountOf(rows.owner, project));
    const std::size_t first = rows.places.empty() ? count : rows.places.front();
    const std::size_t size = std::max(first + block.size(), count);
    if (size > count && rows.owner != Owner::Activity)
        return tr("There are more lines than rows from here on. Add rows first.");
    // Each new activity, id or list of links walks the whole network, and the window waits for it.
    const bool walks = size > count || std::ranges::count(columns, Entry::Team) > 0 ||
                       std::ranges::count(columns, Entry::After) > 0;
    if (walks && block.size() > 1 && block.size() * size > 500'000)
        return tr("This is too much to paste at once. Paste fewer rows, or import the table as a file.");
    // Links come last, as they may name an activity further down.
    for (const bool links : {false, true}) {
        for (std::size_t line = 0; line < block.size(); ++line) {
            if (block[line].size() > std::ssize(columns))
                return tr("Line %1 has more cells than there are columns from here on.").arg(line + 1);
            if (rows.owner == Owner::Activity && first + line == project.activities.size())
                addActivity(project);
            for (qsizetype i = 0; i < block[line].size(); ++i) {
                const std::optional<Entry> entry = columns[i];
                if (!entry || (entry == Entry::After || entry == Entry::ReworkFrom) != links)
                    continue;
                const QString error =
                    store(block[line][i], project, {rows.owner, {static_cast<int>(first + line)}, rows.kind},
                          *entry);
                if (!error.isEmpty())
                    return tr("Line %1, “%2”: %3")
                        .arg(QLocale().toString(line + 1), Entries::label(*entry, project), error);
            }
        }
    }
    return {};
}

} // namespace dynpert::ui
