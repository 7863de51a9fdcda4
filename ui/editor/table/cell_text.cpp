#include "ui/editor/table/cell_text.h"

#include "core/io/cell_text.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

bool endsCell(QChar character)
{
    return character == u'\t' || character == u'\n' || character == u'\r';
}

/// Takes one cell off the front of `rest`, and leaves the tab or the line break after it.
QString takeCell(QStringView& rest)
{
    if (rest.startsWith(u'"')) {
        // Quotes count only if they enclose the whole cell. In `"a,b", 2` they belong to the text.
        QStringView afterQuotes = rest;
        const std::optional<QString> quoted = takeQuoted(afterQuotes);
        if (quoted && (afterQuotes.isEmpty() || endsCell(afterQuotes.front()))) {
            rest = afterQuotes;
            return quoted->simplified();
        }
    }
    const qsizetype length = std::find_if(rest.begin(), rest.end(), endsCell) - rest.begin();
    const QStringView cell = rest.left(length);
    rest = rest.mid(length);
    return cell.trimmed().toString();
}

} // namespace

QString columnAsText(const Project& project, const EntryTarget& target, Entry entry)
{
    QString text;
    for (const int place : target.places) {
        const QString cell =
            guardedText(Entries::text(entry, project, {target.owner, {place}, target.kind}).simplified());
        text += (cell.contains(u'"') ? inQuotes(cell) : cell) + u'\n';
    }
    return text;
}

bool CellLine::isBlank() const
{
    return std::ranges::all_of(cells, &QString::isEmpty);
}

std::vector<CellLine> splitIntoCells(const QString& text)
{
    std::vector<CellLine> lines;
    QStringView rest = text;
    while (!rest.isEmpty()) {
        CellLine line{static_cast<int>(lines.size()) + 1, {unguardedText(takeCell(rest))}};
        while (rest.startsWith(u'\t')) {
            rest = rest.mid(1);
            line.cells.append(unguardedText(takeCell(rest)));
        }
        lines.push_back(std::move(line));
        rest = rest.mid(rest.startsWith(u"\r\n") ? 2 : 1);
    }
    return lines;
}

} // namespace dynpert::ui
