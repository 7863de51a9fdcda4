#include "core/import/table/table.h"

#include "core/import/table/cell_words.h"
#include "core/import/table/mapping_notes.h"
#include "core/import/table/outline.h"
#include "core/import/table/row_ids.h"
#include "core/import/table/shop.h"
#include "core/import/table/terms.h"
#include "core/import/text.h"
#include "core/io/cell_text.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

class TableReader {
public:
    TableReader(const SourceSheet& sheet, const Mapping& mapping, ImportedSchedule& schedule)
        : m_schedule(schedule), m_rows(sheet, mapping, schedule.notes), m_numbers(m_rows, schedule.notes),
          m_dates(m_rows, schedule.notes), m_times(m_rows, m_numbers, m_dates, schedule.notes),
          m_terms(m_rows, m_numbers, m_times, schedule.notes), m_ids(readRowIds(m_rows)),
          m_cells(m_ids.ids, m_ids.names), m_isSummary(m_rows.size()), m_isLinked(m_rows.size())
    {
    }

    void run(const std::vector<SourceSheet>& sheets)
    {
        const std::vector<RowLink> links =
            readRowLinks(m_rows, m_cells, m_ids.countRows, m_times, m_schedule.notes);
        addTasks(findParents(m_rows, m_cells, links, m_times, m_schedule.notes));
        for (const RowLink& link : links) {
            m_schedule.addLink(
                {m_schedule.tasks[link.from].key, m_schedule.tasks[link.to].key, link.kind, link.lag});
            m_isLinked[link.from] = true;
            m_isLinked[link.to] = true;
        }
        leaveOutInactiveRows();
        m_rows.forEach([this](int row) { readTask(row); });

        const SideTables side = readSideTables(sheets, m_rows);
        if (m_rows.isWrittenByDynPert())
            readTeamColumn(m_rows, side, m_schedule);
        else
            readResourceColumn(m_rows, side, m_times.unit(), m_schedule);
        addKinds(side, m_schedule);
        readProgressColumn(m_rows, m_schedule);
        noteOtherTables(sheets, side);
        m_schedule.mode = m_terms.mode();
        m_schedule.units = {m_times.unitText(), m_terms.costUnit()};
        m_schedule.hasCosts = m_terms.hasCosts();
        m_schedule.isWrittenByDynPert = m_rows.isWrittenByDynPert();
    }

private:
    void addTasks(const std::vector<int>& parents)
    {
        for (int row = 0; row < m_rows.size(); ++row) {
            // The key is the row's place, since a heading may have no id.
            ScheduleTask& task = m_schedule.addTask({std::to_string(row)});
            task.activity.id = m_ids.ids.at(row).toStdString();
            task.activity.name = m_ids.names.at(row).toStdString();
            task.parent = parents[row];
            if (task.parent >= 0)
                m_isSummary[task.parent] = true;
        }
    }

    void leaveOutInactiveRows()
    {
        const bool skipsHidden = m_rows.settings().hiddenRows == HiddenRows::Skip;
        AdjacencyLists parents(m_rows.size());
        for (int row = 0; row < m_rows.size(); ++row) {
            if (m_schedule.tasks[row].parent >= 0)
                parents[row] = {m_schedule.tasks[row].parent};
        }
        for (const int row : topologicalOrder(parents)) {
            ScheduleTask& task = m_schedule.tasks[row];
            const bool isInactive =
                m_rows.isMarkedInactive(row) || (task.parent >= 0 && m_schedule.tasks[task.parent].leftOut);
            const bool isHidden = m_rows[row].isHidden;
            task.leftOut = isInactive || (isHidden && skipsHidden);
            if (isHidden)
                m_schedule.notes.add(skipsHidden ? Message::tr("Hidden rows are left out, with their links.")
                                                 : Message::tr("Hidden rows are read like the others."),
                                     labelWithId(task.activity));
            if (isInactive && !(isHidden && skipsHidden))
                m_schedule.notes.add(leftOutNote(Unsupported::Inactive), task.activity.label());
        }
    }

    /// A dash in place of the duration, or a name such as "Start", says that no time is meant.
    bool isMeantToTakeNoTime(int row) const
    {
        const QString& name = m_ids.names.at(row).isEmpty() ? m_ids.ids.at(row) : m_ids.names.at(row);
        const bool hasDash = std::ranges::any_of(timeColumns, [&](ColumnRole role) {
            return plainText(m_rows.cell(row, role).text).startsWith(u'-');
        });
        return hasDash || isEndpointWord(name) || isDummyWord(name) ||
               isDummyWord(m_rows.cell(row, ColumnRole::Id).text) ||
               isDummyWord(m_rows.cell(row, ColumnRole::Name).text);
    }

    void readTask(int row)
    {
        ScheduleTask& task = m_schedule.tasks[row];
        if (task.leftOut || m_isSummary[row])
            return;
        if ((m_rows.isLabelOnly(row) || m_rows.isMarkedSummary(row)) && !m_isLinked[row]) {
            task.leftOut = true;
            m_schedule.notes.add(headingsAreLeftOut(), labelWithId(task.activity));
            return;
        }
        if (m_rows.isMarkedSummary(row))
            throw Refusal(
                Message::tr("it is a summary task with links, but nothing shows which rows it holds. "
                            "Indent them, or add a column “Outline level”."));
        const bool lacksTime = !m_rows.hasTime(row) && !m_rows.isMarkedMilestone(row);
        if (lacksTime && !isMeantToTakeNoTime(row))
            throw Refusal(Message::tr("it has no duration. Enter one, or 0 for a milestone."));
        m_times.read(row, task);
        task.isDummy =
            m_rows.mapping().hasEvents() && takesNoTime(task.activity) && !m_rows.isMarkedMilestone(row);
        if (task.isDummy) {
            m_schedule.notes.add(Message::tr("Dummy arcs are no activities: they only pass their links on."),
                                 labelWithId(task.activity));
            return;
        }
        if (lacksTime && !m_rows.isTimedByDates())
            m_schedule.notes.add(Message::tr("Tasks without a duration become milestones."),
                                 task.activity.label());
        m_terms.read(row, task);
        readReworkStart(row, task.activity);
        const std::optional<DateSpan> span = m_dates.span(row);
        if (span && !takesNoTime(task.activity) && m_dates.skipsWeekends())
            m_schedule.addDates(span->from, span->to);
    }

    void readReworkStart(int row, Activity& activity) const
    {
        m_rows.inColumn(m_rows.columnOf(ColumnRole::ReworkFrom), [&] {
            const QString from = m_rows.text(row, ColumnRole::ReworkFrom);
            if (!activity.rework || from.isEmpty())
                return;
            const std::vector<CellLink> named =
                m_cells.read(m_rows.isWrittenByDynPert() ? inQuotes(from) : from);
            if (named.size() > 1)
                throw Refusal(
                    Message::tr("“%1” can mean several activities. Use an id.").arg(shortened(from)));
            if (!named.empty())
                activity.rework->from = m_ids.ids.at(named.front().task).toStdString();
        });
    }

    void noteOtherTables(const std::vector<SourceSheet>& sheets, const SideTables& side)
    {
        const SourceSheet& own = m_rows.sheet();
        if (m_rows.end() < std::ssize(own.rows) &&
            !(m_rows.isWrittenByDynPert() && side.sheets.contains(&own)))
            m_schedule.notes.add(Message::tr("Another table begins in row %1. Its rows are no activities.")
                                     .arg(own.rows[m_rows.end()].number));
        for (const SourceSheet& other : sheets) {
            if (&other != &own && !other.rows.empty() && !side.sheets.contains(&other))
                m_schedule.notes.add(Message::tr("The sheet “%1” is read, and the others are left out.")
                                         .arg(shortened(own.name)),
                                     shortened(other.name));
        }
    }

    ImportedSchedule& m_schedule;
    TableRows m_rows;
    TableNumbers m_numbers;
    TableDates m_dates;
    TableTimes m_times;
    TableTerms m_terms;
    RowIds m_ids;
    LinkCells m_cells;
    std::vector<bool> m_isSummary; ///< by row
    std::vector<bool> m_isLinked;
};

} // namespace

ImportedSchedule readTable(const std::vector<SourceSheet>& sheets, const SourceSheet& sheet,
                           const Mapping& mapping)
{
    checkMapping(sheet, mapping);
    ImportedSchedule schedule;
    noteGuesses(sheet, mapping, schedule.notes);
    TableReader(sheet, mapping, schedule).run(sheets);
    return schedule;
}

} // namespace dynpert::importing
