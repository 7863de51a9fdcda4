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
        const std::vector<int> predecessors = m_rows.columnsOf(ColumnRole::Predecessors);
        const std::vector<int> successors = m_rows.columnsOf(ColumnRole::Successors);
        if (!m_rows.mapping().hasLinks() && !m_rows.mapping().hasEvents())
            m_notes.add(Message::tr("No column holds predecessors, so all activities run side by side."));
        if (predecessors.size() > 1) {
            for (const int column : predecessors)
                m_notes.add(Message::tr("Several columns hold predecessors, and all are read."),
                            shortened(columnName(m_rows.sheet(), m_rows.mapping().header, column)));
        }
        std::vector<std::optional<EventPair>> arcs(m_rows.size());
        m_rows.forEach([&](int row) {
            const std::size_t first = m_links.size();
            for (const int column : predecessors)
                readCell(row, column);
            const std::size_t predecessorCount = m_links.size() - first;
            for (const int column : successors)
                readCell(row, column);
            // The columns of link types and lags describe the predecessors. In a table without those, they
            // describe the successors.
            const std::span<RowLink> links = std::span(m_links).subspan(first);
            readKindsAndLags(row, predecessors.empty() ? links : links.first(predecessorCount));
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

    void add(int row, ColumnRole role, const CellLink& link)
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
        if (m_links.size() == importLimits::links)
            throw tooManyLinks();
        const auto [from, to] =
            role == ColumnRole::Predecessors ? std::pair(link.task, row) : std::pair(row, link.task);
        m_links.push_back({from, to, link.kind, link.lag.isEmpty() ? Lag() : m_times.lag(link.lag)});
    }

    /// An entry for each of `count` links, from a cell that has one for each or one for all. None if it is
    /// empty.
    QStringList entriesFor(int row, ColumnRole role, qsizetype count) const
    {
        static const QRegularExpression separator(QStringLiteral(" *[;,] *"));
        const QString text = plainText(m_rows.text(row, role));
        if (isPlaceholder(text) || count == 0)
            return {};
        const QStringList entries = count == 1 ? QStringList{text} : text.split(separator);
        if (entries.size() != 1 && entries.size() != count)
            throw Refusal(Message::tr("“%1” must have one entry, or one for each of the row's links.")
                              .arg(shortened(text)));
        return entries.size() == count ? entries : QStringList(count, text);
    }

    /// Reads the kinds and lags that have columns of their own.
    void readKindsAndLags(int row, std::span<RowLink> links)
    {
        m_rows.inColumn(m_rows.columnOf(ColumnRole::LinkType), [&] {
            const QStringList kinds = entriesFor(row, ColumnRole::LinkType, std::ssize(links));
            for (int i = 0; i < kinds.size(); ++i) {
                const std::optional<LinkKind> kind = linkKindNamed(kinds[i]);
                if (!kind)
                    throw Refusal(Message::tr("a link has the unknown type %1.").arg(shortened(kinds[i])));
                links[i].kind = *kind;
            }
        });
        m_rows.inColumn(m_rows.columnOf(ColumnRole::Lag), [&] {
            const QStringList lags = entriesFor(row, ColumnRole::Lag, std::ssize(links));
            for (int i = 0; i < lags.size(); ++i) {
                if (const Lag lag = isPlaceholder(lags[i]) ? Lag() : m_times.lag(lags[i]); lag.amount != 0)
                    links[i].lag = lag;
            }
        });
    }

    void linkArcs(const std::vector<std::optional<EventPair>>& arcs)
    {
        m_notes.add(
            Message::tr("The table gives each activity by its two events, as an arc. It comes after those "
                        "that end where it begins."));
        const AdjacencyLists before = arcsBefore(arcs);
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
    if (!rows.mapping().hasEvents() || rows.isLabelOnly(row))
        return std::nullopt;
    const auto text = [&](ColumnRole role) {
        return rows.inColumn(rows.columnOf(role), [&] { return rows.text(row, role); });
    };
    std::optional<EventPair> events =
        rows.has(ColumnRole::Events) ? eventPairIn(text(ColumnRole::Events))
                                     : eventPairOf(text(ColumnRole::FromEvent), text(ColumnRole::ToEvent));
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
