#include "core/import/table/row_ids.h"

#include "core/import/table/cell_words.h"
#include "core/import/table/row_links.h"
#include "core/import/text.h"

#include <QRegularExpression>
#include <QSet>

namespace dynpert::importing {
namespace {

/// The column that gives the ids; Unused when the table has none.
Column idColumn(const TableRows& rows)
{
    if (rows.has(Column::Id))
        return Column::Id;
    for (const Column role : {Column::Name, Column::Wbs}) {
        QSet<QString> ids;
        int dummies = 0;
        for (int row = 0; row < rows.size(); ++row) {
            const QString text = plainText(rows.cell(row, role).text);
            if (looksLikeId(text))
                ids.insert(text);
            else if (rows.mapping().hasEvents() && (isDummyWord(text) || isPlaceholder(text)))
                ++dummies;
        }
        if (!ids.isEmpty() && ids.size() + dummies == rows.size())
            return role;
    }
    return Column::Unused;
}

QStringList codesInNames(const TableRows& rows)
{
    QStringList names;
    for (int row = 0; row < rows.size(); ++row)
        names.append(rows.cell(row, Column::Name).text);
    return codesLeading(names);
}

} // namespace

RowIds readRowIds(const TableRows& rows)
{
    const Column idRole = idColumn(rows);
    const QStringList codes =
        idRole == Column::Unused && rows.mapping().hasLinks() ? codesInNames(rows) : QStringList();
    RowIds read{QStringList(rows.size()), QStringList(rows.size()),
                idRole == Column::Unused && !rows.mapping().hasEvents() && codes.isEmpty()};
    QHash<QString, int> rowOf;
    const auto text = [&](int row, Column role) {
        return rows.inColumn(rows.columnOf(role), [&] { return rows.text(row, role); });
    };
    const auto readRow = [&](int row) {
        QString id = read.countRows ? QString::number(row + 1) : codes.value(row, text(row, idRole));
        if (!rows.isVerbatim())
            id = withoutRoundingNoise(id);
        if (idRole != Column::Name)
            read.names[row] = text(row, Column::Name);
        const std::optional<EventPair> events = eventsOfRow(rows, row);
        if (events && (isPlaceholder(id) || isDummyWord(id))) {
            // As in "Dig (1-2)".
            static const QRegularExpression word(QStringLiteral(R"(\p{L}{3})"));
            if (const QString label = text(row, Column::Events);
                read.names[row].isEmpty() && label.contains(word))
                read.names[row] = label;
            id = events->id();
            while (rowOf.contains(id))
                id += u'\'';
        }
        if (rows.isBare(row) && (id.isEmpty() || rowOf.contains(id)))
            return;
        if (id.isEmpty())
            throw Refusal(Message::tr("it has no id. Give it one."));
        if (read.countRows && rows.has(Column::Name) && read.names[row].isEmpty())
            throw Refusal(Message::tr("it has no name. Give it one or, if it is a total, remove it."));
        if (rowOf.contains(id))
            throw Refusal(Message::tr("the id “%1” is that of row %2 too. Give each its own.")
                              .arg(shown(id))
                              .arg(rowOf[id]));
        rowOf.insert(id, rows[row].number);
        read.ids[row] = id;
    };
    // Headings come last, since they may be numbered apart from the tasks.
    for (const bool headings : {false, true}) {
        rows.forEach([&](int row) {
            if (rows.isBare(row) == headings)
                readRow(row);
        });
    }
    return read;
}

} // namespace dynpert::importing
