#include "core/import/table.h"

#include "core/import/link_cells.h"
#include "core/import/table_terms.h"
#include "core/import/text.h"

#include <QSet>

#include <algorithm>

namespace dynpert::importing {
namespace {

void checkMapping(const Sheet& sheet, const Mapping& mapping)
{
    if (sheet.isOversized)
        throw sheet.rows.size() == most::tasks
            ? tooManyActivities()
            : Refusal(Message::tr("The table exceeds a limit: 2,000 columns, 2,000,000 cells, or 200,000 "
                                  "characters in a cell."));
    if (mapping.has(Column::Duration) || mapping.has(Column::Likely))
        return;
    if (mapping.header < 0)
        throw Refusal(
            Message::tr("No header with names such as ID, Name, Predecessors and Duration was found. "
                        "Add one, or say what each column holds."));
    throw Refusal(Message::tr("no column holds the durations. Name one “Duration”, or say which it is.")
                      .at(Message::tr("Row %1").arg(sheet.rows[mapping.header].number)));
}

/// The column that gives the ids; Unused when the rows must be numbered.
Column idColumn(const TableRows& rows)
{
    if (rows.has(Column::Id))
        return Column::Id;
    for (const Column role : {Column::Name, Column::Wbs}) {
        QSet<QString> ids;
        for (int row = 0; row < rows.size(); ++row) {
            if (const QString text = plainText(rows.cell(row, role).text); looksLikeId(text))
                ids.insert(text);
        }
        if (ids.size() == rows.size())
            return role;
    }
    return Column::Unused;
}

void addTasks(const TableRows& rows, Column idRole, Plan& plan)
{
    QHash<QString, int> rowOf;
    rows.forEach([&](int row) {
        const auto text = [&](Column role) {
            return rows.inColumn(role, [&] { return rows.text(row, role); });
        };
        const QString id = idRole == Column::Unused ? QString::number(row + 1) : text(idRole);
        if (id.isEmpty())
            throw Refusal(Message::tr("it has no id. Give it one."));
        if (idRole == Column::Unused && rows.has(Column::Name) && text(Column::Name).isEmpty())
            throw Refusal(Message::tr("it has no name. Give it one or, if it is a total, remove it."));
        if (rowOf.contains(id))
            throw Refusal(Message::tr("the id “%1” is that of row %2 too. Give each its own.")
                              .arg(shown(id))
                              .arg(rowOf[id]));
        rowOf.insert(id, rows.number(row));
        Task& task = plan.addTask({id.toStdString()});
        task.activity.id = task.key;
        if (idRole != Column::Name)
            task.activity.name = text(Column::Name).toStdString();
    });
}

/// MS Project shows its outline in copied cells by three spaces for each level. Stray spaces are not so
/// regular.
bool isIndented(const TableRows& rows)
{
    int indented = 0;
    int above = 0;
    for (int row = 0; row < rows.size(); ++row) {
        const int indent = rows.cell(row, Column::Name).indent;
        if (indent % 3 != 0 || (row > 0 && indent > above + 3))
            return false;
        indented += indent > 0 ? 1 : 0;
        above = indent;
    }
    return indented > 1;
}

/// By outline level or indent, or by codes such as 2.1 under 2. An id counts as such a code only under a row
/// without a duration, since 2.1 may as well be an activity that was added after 2.
void findParents(const TableRows& rows, const TableTerms& terms, Plan& plan)
{
    Outline outline;
    QHash<QString, int> taskOf;
    const Column codes = rows.has(Column::Wbs) ? Column::Wbs : Column::Id;
    const bool byIndent = !rows.has(Column::Wbs) && isIndented(rows);
    rows.forEach([&](int row) {
        if (rows.has(Column::Level)) {
            const QString text = plainText(rows.cell(row, Column::Level).text);
            const std::optional<double> level = machineNumber(text);
            if (!level || *level < 0 || *level > 1000)
                throw Refusal(
                    Message::tr("the outline level “%1” is not a number from 0 to 1,000.").arg(shown(text)));
            plan.tasks[row].parent = outline.place(row, static_cast<int>(*level));
            return;
        }
        if (byIndent) {
            plan.tasks[row].parent = outline.place(row, rows.cell(row, Column::Name).indent);
            return;
        }
        QString code = plainText(rows.cell(row, codes).text);
        code.chop(code.endsWith(u".0") ? 2 : code.endsWith(u'.') ? 1 : 0);
        plan.tasks[row].parent = taskOf.value(code.section(u'.', 0, -2), -1);
        // A code that several rows share names their group, and none of them is its summary.
        if (!code.isEmpty() && (codes == Column::Wbs || !terms.hasDuration(row)))
            taskOf.insert(code, taskOf.contains(code) ? -1 : row);
    });
}

void addLinks(const TableRows& rows, bool idsAreMadeUp, Plan& plan)
{
    if (!rows.has(Column::Predecessors) && !rows.has(Column::Successors))
        plan.notes.add(Message::tr("No column holds predecessors, so all activities run side by side."));
    const LinkCells cells(plan.tasks);
    const auto add = [&](int row, Column role, const CellLink& link) {
        if (link.task == row)
            throw Refusal(Message::tr("the activity is linked to itself."));
        if (link.byId && idsAreMadeUp && rows.hasGaps())
            throw Refusal(
                Message::tr("links are given by number, but the table has no ids, and its empty rows "
                            "or headings may or may not count. Add a column “ID”."));
        if (link.byId && idsAreMadeUp)
            plan.notes.add(Message::tr("The table has no ids, so the numbers in links count its activities "
                                       "from 1."));
        const auto [from, to] =
            role == Column::Predecessors ? std::pair(link.task, row) : std::pair(row, link.task);
        plan.addLink({plan.tasks[from].key, plan.tasks[to].key, link.kind, link.lag});
    };
    rows.forEach([&](int row) {
        for (const Column role : {Column::Predecessors, Column::Successors}) {
            rows.inColumn(role, [&] {
                if (rows.text(row, role).isEmpty())
                    return;
                for (const CellLink& link : cells.read(rows.cell(row, role).text))
                    add(row, role, link);
            });
        }
    });
}

} // namespace

Plan readTable(const Sheet& sheet, const Mapping& mapping)
{
    checkMapping(sheet, mapping);
    Plan plan;
    const TableRows rows(sheet, mapping, plan.notes);
    TableTerms terms(rows, plan.notes);
    const Column idRole = idColumn(rows);
    addTasks(rows, idRole, plan);
    findParents(rows, terms, plan);

    std::vector<bool> isSummary(plan.tasks.size());
    for (const Task& task : plan.tasks) {
        if (task.parent >= 0)
            isSummary[task.parent] = true;
    }
    rows.forEach([&](int row) {
        if (!isSummary[row])
            terms.read(row, plan.tasks[row].activity);
    });
    addLinks(rows, idRole == Column::Unused, plan);
    plan.mode = terms.mode();
    plan.units = terms.units();
    plan.verbatim = rows.isVerbatim();
    return plan;
}

} // namespace dynpert::importing
