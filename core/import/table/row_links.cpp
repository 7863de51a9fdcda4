#include "core/import/table/row_links.h"

#include "core/import/table/cell_words.h"
#include "core/import/text.h"

#include <QRegularExpression>

#include <span>

namespace dynpert::importing {
namespace {

class RowLinkReader {
public:
    RowLinkReader(const TableRows& rows, const LinkCells& cells, bool idsCountRows, TableTimes& times,
                  Notes& notes)
        : m_rows(rows), m_cells(cells), m_idsCountRows(idsCountRows), m_times(times), m_notes(notes)
    {
    }

    std::vector<RowLink> run()
    {
        const std::vector<int> predecessors = m_rows.columnsOf(Column::Predecessors);
        const std::vector<int> successors = m_rows.columnsOf(Column::Successors);
        if (!m_rows.mapping().hasLinks() && !m_rows.mapping().hasEvents())
            m_notes.add(Message::tr("No column holds predecessors, so all activities run side by side."));
        if (predecessors.size() > 1) {
            for (const int column : predecessors)
                m_notes.add(Message::tr("Several columns hold predecessors, and all are read."),
                            shown(columnName(m_rows.sheet(), m_rows.mapping().header, column)));
        }
        std::vector<std::optional<EventPair>> arcs(m_rows.size());
        m_rows.forEach([&](int row) {
            const std::size_t first = m_links.size();
            for (const int column : predecessors)
                readCell(row, column);
            const std::size_t firstSuccessor = m_links.size();
            for (const int column : successors)
                readCell(row, column);
            readKindsAndLags(row, std::span(m_links).subspan(first, predecessors.empty()
                                                                        ? std::dynamic_extent
                                                                        : firstSuccessor - first));
            arcs[row] = eventsOfRow(m_rows, row);
        });
        if (m_rows.mapping().hasEvents())
            linkArcs(arcs);
        return std::move(m_links);
    }

private:
    void readCell(int row, int column)
    {
        m_rows.inColumn(column, [&] {
            if (m_rows.text(row, column).isEmpty())
                return;
            const std::vector<CellLink> links = m_cells.read(m_rows[row][column].text);
            for (const CellLink& link : links)
                add(row, m_rows.mapping().columns[column], link);
            if (std::ranges::any_of(links, &CellLink::isRunTogether))
                m_notes.add(Message::tr("Ids that are run together are read as a list."),
                            m_rows.address(row, column));
        });
    }

    void add(int row, Column role, const CellLink& link)
    {
        if (link.task == row)
            throw Refusal(Message::tr("the activity is linked to itself."));
        if (link.byId && m_idsCountRows && m_rows.hasGaps())
            throw Refusal(
                Message::tr("links are given by number, but the table has no ids, and its empty rows "
                            "or headings may or may not count. Add a column “ID”."));
        if (link.byId && m_idsCountRows)
            m_notes.add(
                Message::tr("The table has no ids, so the numbers in links count its activities from 1."));
        if (m_links.size() == most::links)
            throw tooManyLinks();
        const auto [from, to] =
            role == Column::Predecessors ? std::pair(link.task, row) : std::pair(row, link.task);
        m_links.push_back({from, to, link.kind, link.lag.isEmpty() ? Lag() : m_times.lag(link.lag, m_notes)});
    }

    /// A cell with an entry for each of `count` links, or with one for all. None for an empty cell.
    QStringList entriesFor(int row, Column role, qsizetype count) const
    {
        static const QRegularExpression separator(QStringLiteral(" *[;,] *"));
        const QString text = plainText(m_rows.text(row, role));
        if (isPlaceholder(text) || count == 0)
            return {};
        const QStringList entries = count == 1 ? QStringList{text} : text.split(separator);
        if (entries.size() != 1 && entries.size() != count)
            throw Refusal(Message::tr("“%1” must have one entry, or one for each of the row's links.")
                              .arg(shown(text)));
        return entries.size() == count ? entries : QStringList(count, text);
    }

    /// From columns of their own.
    void readKindsAndLags(int row, std::span<RowLink> links)
    {
        m_rows.inColumn(m_rows.columnOf(Column::LinkType), [&] {
            const QStringList kinds = entriesFor(row, Column::LinkType, std::ssize(links));
            for (int i = 0; i < kinds.size(); ++i) {
                const std::optional<LinkKind> kind = linkKindNamed(kinds[i]);
                if (!kind)
                    throw Refusal(Message::tr("a link has the unknown type %1.").arg(shown(kinds[i])));
                links[i].kind = *kind;
            }
        });
        m_rows.inColumn(m_rows.columnOf(Column::Lag), [&] {
            const QStringList lags = entriesFor(row, Column::Lag, std::ssize(links));
            for (int i = 0; i < lags.size(); ++i) {
                if (const Lag lag = isPlaceholder(lags[i]) ? Lag() : m_times.lag(lags[i], m_notes);
                    lag.amount != 0)
                    links[i].lag = lag;
            }
        });
    }

    void linkArcs(const std::vector<std::optional<EventPair>>& arcs)
    {
        m_notes.add(
            Message::tr("The table gives each activity by its two events, as an arc. It comes after those "
                        "that end where it begins."));
        const Links before = arcsBefore(arcs);
        for (int row = 0; row < m_rows.size(); ++row) {
            for (const int earlier : before[row])
                m_links.push_back({earlier, row});
        }
    }

    const TableRows& m_rows;
    const LinkCells& m_cells;
    bool m_idsCountRows;
    TableTimes& m_times;
    Notes& m_notes;
    std::vector<RowLink> m_links;
};

} // namespace

std::optional<EventPair> eventsOfRow(const TableRows& rows, int row)
{
    if (!rows.mapping().hasEvents() || rows.isBare(row))
        return std::nullopt;
    const auto text = [&](Column role) {
        return rows.inColumn(rows.columnOf(role), [&] { return rows.text(row, role); });
    };
    std::optional<EventPair> events = rows.has(Column::Events)
                                          ? eventPairIn(text(Column::Events))
                                          : eventPairOf(text(Column::FromEvent), text(Column::ToEvent));
    if (!events)
        throw Refusal(Message::tr("it needs the two events that it leads from and to, as in 1-2."));
    return events;
}

std::vector<RowLink> readRowLinks(const TableRows& rows, const LinkCells& cells, bool idsCountRows,
                                  TableTimes& times, Notes& notes)
{
    return RowLinkReader(rows, cells, idsCountRows, times, notes).run();
}

} // namespace dynpert::importing
