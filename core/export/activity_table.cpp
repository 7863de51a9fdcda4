#include "core/export/activity_table.h"

#include "core/io/cell_text.h"
#include "core/io/keywords.h"
#include "core/support/message.h"

#include <algorithm>
#include <functional>

namespace dynpert::exporting {
namespace {

Cell optionalCell(std::optional<double> value)
{
    return value ? Cell(*value) : Cell();
}

/// A formula becomes a number only where an import would read that number as the same text.
Cell formulaCell(const std::string& formula)
{
    const QString text = QString::fromStdString(formula);
    const double number = text.toDouble();
    // A spreadsheet does not keep an exponent, "inf", "nan" or the sign of 0 as it was written.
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

Cell serversCell(double servers)
{
    return servers == unlimited ? Cell(QStringLiteral("unlimited")) : Cell(servers);
}

/// Adds columns for teams, waits, chances, rework and kinds, each only where some activity has that entry.
void addOptionalColumns(const Project& project, Table& table)
{
    const auto add = [&](const QString& title, const std::function<Cell(const Activity&)>& cellOf) {
        if (std::ranges::all_of(project.activities,
                                [&](const Activity& activity) { return cellOf(activity) == Cell(); }))
            return;
        table.header.append(title);
        for (std::size_t a = 0; a < project.activities.size(); ++a)
            table.rows[a].push_back(cellOf(project.activities[a]));
    };
    const auto word = [](const std::string& text) {
        return text.empty() ? Cell() : Cell(QString::fromStdString(text));
    };
    add("Team", [&](const Activity& each) { return word(each.team); });
    add("Wait", [&](const Activity& each) { return word(each.isWait ? "yes" : ""); });
    add("Chance", [](const Activity& each) { return each.chance == 1 ? Cell() : Cell(each.chance); });
    add("Rework chance",
        [](const Activity& each) { return each.rework ? Cell(each.rework->chance) : Cell(); });
    add("Rework from", [&](const Activity& each) { return word(each.rework.value_or(Rework()).from); });
    for (const Kind& kind : project.kinds) {
        const auto own = [&](const Activity& each) {
            return each.byKind.contains(kind.id) ? each.byKind.at(kind.id) : KindTerms();
        };
        const QString prefix = "For kind " + QString::fromStdString(kind.id) + ": ";
        add(prefix + "mean time", [&](const Activity& each) {
            return own(each).meanTime ? formulaCell(*own(each).meanTime) : Cell();
        });
        add(prefix + "cv", [&](const Activity& each) { return optionalCell(own(each).cv); });
        add(prefix + "chance", [&](const Activity& each) { return optionalCell(own(each).chance); });
    }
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
            table.rows.back().push_back(serversCell(activity.servers));
    }
    addOptionalColumns(project, table);
    return table;
}

Table teamTable(const Project& project)
{
    Table table{QStringLiteral("Teams"),
                {"Team", "Name", titleWithUnit("Cost", project.units.cost), "Allocation", "Min", "Max",
                 "Change cost"}};
    if (project.mode == Mode::Speed)
        table.header.append("Servers");
    for (const Team& team : project.teams) {
        table.rows.push_back({QString::fromStdString(team.id), QString::fromStdString(team.name),
                              formulaCell(team.terms.cost), optionalCell(team.terms.allocation),
                              optionalCell(team.terms.min), optionalCell(team.terms.max), team.changeCost});
        if (project.mode == Mode::Speed)
            table.rows.back().push_back(serversCell(team.servers));
    }
    return table;
}

Table kindTable(const Project& project)
{
    Table table{QStringLiteral("Kinds"),
                {"Kind", "Name", "Share", titleWithUnit("Deadline", project.units.time), "Priority"}};
    for (const Kind& kind : project.kinds)
        table.rows.push_back({QString::fromStdString(kind.id), QString::fromStdString(kind.name), kind.share,
                              optionalCell(kind.deadline), kind.priority});
    return table;
}

std::vector<Table> entryTables(const Project& project)
{
    std::vector tables{activityTable(project)};
    if (!project.teams.empty())
        tables.push_back(teamTable(project));
    if (!project.kinds.empty())
        tables.push_back(kindTable(project));
    return tables;
}

} // namespace dynpert::exporting
