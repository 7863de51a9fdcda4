#include "core/export/activity_table.h"

#include "core/io/cell_text.h"
#include "core/io/keywords.h"
#include "core/support/message.h"

#include <algorithm>

namespace dynpert::exporting {
namespace {

Cell optionalCell(std::optional<double> value)
{
    return value ? Cell(*value) : Cell();
}

/// A number only where a spreadsheet gives the same text back.
Cell formulaCell(const std::string& formula)
{
    const QString text = QString::fromStdString(formula);
    const double number = text.toDouble();
    const bool isPlain = !text.contains(u'e') && !text.contains(u'n') && text != u"-0";
    return isPlain && roundTripNumber(number) == formula ? Cell(number) : Cell(text);
}

QString predecessorList(const Activity& activity)
{
    QStringList entries;
    for (const std::string& predecessor : activity.after) {
        const QString id = QString::fromStdString(predecessor);
        const bool isWord = std::ranges::all_of(
            id, [](QChar c) { return c.isLetterOrNumber() || QStringView(u"._-").contains(c); });
        entries.append(isWord ? id : inQuotes(id));
    }
    return entries.join(QLatin1String("; "));
}

} // namespace

Table activityTable(const Project& project)
{
    // In the servers mode a column of unused 1s beside the allocation would mislead.
    const bool withServers =
        project.mode == Mode::Speed || std::ranges::any_of(project.activities, [](const Activity& activity) {
            return activity.servers != 1;
        });
    Table table{QStringLiteral("Activities"),
                {"ID", "Name", "Predecessors", titleWithUnit("Mean time", project.units.time),
                 titleWithUnit("Cost", project.units.cost), "Allocation", "Min", "Max", "Change cost", "CV",
                 "Position X", "Position Y", "Mode"}};
    if (withServers)
        table.header.append("Servers");
    for (const Activity& activity : project.activities) {
        const Terms& terms = activity.terms;
        const std::optional<Position>& position = activity.position;
        table.rows.push_back({QString::fromStdString(activity.id), QString::fromStdString(activity.name),
                              predecessorList(activity), formulaCell(terms.meanTime), formulaCell(terms.cost),
                              optionalCell(terms.allocation), optionalCell(terms.min),
                              optionalCell(terms.max), activity.changeCost, activity.cv,
                              position ? Cell(position->x) : Cell(), position ? Cell(position->y) : Cell(),
                              QString(keyword(project.mode))});
        if (withServers)
            table.rows.back().push_back(activity.servers == unlimited ? Cell(QStringLiteral("unlimited"))
                                                                      : Cell(activity.servers));
    }
    return table;
}

} // namespace dynpert::exporting
