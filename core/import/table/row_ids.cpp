#include "core/import/table/row_ids.h"

#include "core/import/table/cell_words.h"
#include "core/import/table/row_links.h"
#include "core/import/text.h"

#include <QRegularExpression>
#include <QSet>

namespace dynpert::importing {
namespace {

/// The column that gives the ids; Unused when the table has none.
ColumnRole idColumn(const TableRows& rows)
{
    if (rows.has(ColumnRole::Id))
        return ColumnRole::Id;
    for (const ColumnRole role : {ColumnRole::Name, ColumnRole::Wbs}) {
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
    return ColumnRole::Unused;
}

QStringList codesInNames(const TableRows& rows)
{
    QStringList names;
    for (int row = 0; row < rows.size(); ++row)
        names.append(rows.cell(row, ColumnRole::Name).text);
    return codesLeading(names);
}

} // namespace

RowIds readRowIds(const TableRows& rows)
{
    const ColumnRole idRole = idColumn(rows);
    const QStringList codes =
        idRole == ColumnRole::Unused && rows.mapping().hasLinks() ? codesInNames(rows) : QStringList();
    RowIds read{QStringList(rows.size()), QStringList(rows.size()),
                idRole == ColumnRole::Unused && !rows.mapping().hasEvents() && codes.isEmpty()};
    QHash<QString, int> rowOf; // the number of the sheet's row, by id
    const auto text = [&](int row, ColumnRole role) {
        return rows.inColumn(rows.columnOf(role), [&] { return rows.text(row, role); });
    };
    const auto readRow = [&](int row) {
        QString id = read.countRows ? QString::number(row + 1) : codes.value(row, text(row, idRole));
        if (!rows.isWrittenByDynPert())
            id = withoutRoundingNoise(id);
        if (idRole != ColumnRole::Name)
            read.names[row] = text(row, ColumnRole::Name);
        const std::optional<EventPair> events = eventsOfRow(rows, row);
        if (events && (isPlaceholder(id) || isDummyWord(id))) {
            // The cell of the events may hold a name too, as in "Dig (1-2)".
            static const QRegularExpression word(QStringLiteral(R"(\p{L}{3})"));
            if (const QString label = text(row, ColumnRole::Events);
                read.names[row].isEmpty() && label.contains(word))
                read.names[row] = label;
            id = events->id();
            while (rowOf.contains(id))
                id += u'\'';
        }
        if (rows.isLabelOnly(row) && (id.isEmpty() || rowOf.contains(id)))
            return;
        if (id.isEmpty())
            throw Refusal(Message::tr("it has no id. Give it one."));
        if (read.countRows && rows.has(ColumnRole::Name) && read.names[row].isEmpty())
            throw Refusal(Message::tr("it has no name. Give it one or, if it is a total, remove it."));
        if (rowOf.contains(id))
            throw Refusal(Message::tr("the id “%1” is that of row %2 too. Give each its own.")
                              .arg(shortened(id))
                              .arg(rowOf[id]));
        rowOf.insert(id, rows[row].number);
        read.ids[row] = id;
    };
    // Headings come last, since they may be numbered apart from the tasks.
    for (const bool headings : {false, true}) {
        rows.forEach([&](int row) {
            if (rows.isLabelOnly(row) == headings)
                readRow(row);
        });
    }
    return read;
}

} // namespace dynpert::importing
