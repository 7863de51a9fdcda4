#include "ui/editor/table/block_writer.h"

#include "core/io/wording.h"
#include "core/model/copying.h"
#include "core/model/flow_edits.h"
#include "core/model/rework.h"
#include "core/model/team_edits.h"
#include "ui/editor/forms/predecessor_text.h"
#include "ui/editor/table/row_edits.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

/// Whether the entry concerns its own row alone, so that it can be stored without a look at the network.
bool isPlainValue(Entry entry)
{
    return entry == Entry::Name || Entries::isFormula(entry) || Entries::isNumber(entry);
}

/// The ids that changeId() refuses to give.
Ids idsInUse(const Project& project)
{
    Ids ids;
    const auto addAll = [&](const auto& list) {
        for (const auto& each : list)
            ids.insert(each.id);
    };
    addAll(project.activities);
    addAll(project.teams);
    if (project.baseline) {
        addAll(project.baseline->activities);
        addAll(project.baseline->teams);
    }
    return ids;
}

/// An id for an activity to have until it gets its own. No pasted id equals it, since none starts with a tab.
std::string interimId(int place)
{
    return '\t' + std::to_string(place);
}

} // namespace

BlockWriter::BlockWriter(Project& project, const PastedBlock& block, const EntryTarget& rowsBelow,
                         const Control& control)
    : m_project(project), m_block(block), m_control(control), m_target(rowsBelow),
      m_firstNewPlace(rowCountOf(rowsBelow.owner, project))
{
}

void BlockWriter::write()
{
    checkWidths();
    appendRows();
    writeIds();
    // Leaving a team sets an activity's servers and cost, so it comes before the pasted ones are stored.
    // Joining a team hands them over to the team, so it comes after.
    leaveFormerTeams();
    writePlainValues();
    joinTeams();
    writePredecessors();
    writeReworkStarts();
}

QString BlockWriter::storeCell(QString text, Entry entry, Project& project, const EntryTarget& target)
{
    if (!Entries::isNumber(entry))
        return Entries::setText(entry, project, target, text);
    const NumberRule rule = Entries::rule(entry, project.mode, target);
    if (text.isEmpty() && !rule.optional)
        return {};
    if (Entries::isPercentage(entry))
        text.remove(u'%').remove(u'٪');
    const NumberText::Reading reading = NumberText::read(text, rule);
    if (reading.error.isEmpty())
        Entries::setNumber(entry, project, target, reading.value);
    return reading.error;
}

std::vector<BlockWriter::Cell> BlockWriter::cellsOf(Entry entry) const
{
    std::vector<Cell> cells;
    if (!m_block.hasColumn(entry))
        return cells;
    const auto column = std::ranges::find(m_block.columns, entry) - m_block.columns.begin();
    for (std::size_t i = 0; i < m_block.lines.size(); ++i) {
        const CellLine& line = m_block.lines[i];
        if (column < line.cells.size())
            cells.push_back({line.number, m_target.places[i], line.cells[column]});
    }
    return cells;
}

void BlockWriter::refuse(const Cell& cell, Entry entry, const QString& reason) const
{
    throw PasteRefusal(
        cell.line,
        tr("Line %1, “%2”: %3").arg(QLocale().toString(cell.line), Entries::label(entry, m_project), reason));
}

void BlockWriter::checkWidths() const
{
    for (const CellLine& line : m_block.lines) {
        const CellLine surplus{.cells = line.cells.mid(std::ssize(m_block.columns))};
        if (!surplus.isBlank())
            throw PasteRefusal(line.number, tr("Line %1 has more cells than there are columns from here on.")
                                                .arg(QLocale().toString(line.number)));
    }
}

void BlockWriter::appendRows()
{
    std::vector<int>& places = m_target.places;
    places.resize(std::min(places.size(), m_block.lines.size()));
    const std::size_t added = m_block.lines.size() - places.size();
    try {
        if (m_target.owner == Owner::Activity) {
            // Pasting them as activities finds all the fresh ids in one pass. One more than the limit is
            // enough to be refused.
            Project blank{.mode = m_project.mode};
            blank.activities.resize(std::min(added, limits::activities + 1),
                                    {.terms = defaultTerms(m_project)});
            paste(m_project, blank);
        } else {
            for (std::size_t row = 0; row < added; ++row)
                RowEdits::append(m_target.owner, m_project);
        }
    } catch (const Refusal& refusal) {
        throw PasteRefusal(0, translated(refusal.problems()));
    }
    for (int place = m_firstNewPlace; places.size() < m_block.lines.size(); ++place)
        places.push_back(place);
}

void BlockWriter::writeIds()
{
    if (!m_block.hasColumn(Entry::Id))
        return;
    std::vector<Activity>& activities = m_project.activities;
    // With an empty cell, an activity keeps its id, and a new one gets a fresh id.
    std::vector<Cell> cells = cellsOf(Entry::Id);
    std::erase_if(cells, [](const Cell& cell) { return cell.text.isEmpty(); });
    Ids pastedIds;
    for (const Cell& cell : cells)
        pastedIds.insert(Entries::storedWord(cell.text));

    // First, each activity gives up an id that another line may want.
    for (int place = m_firstNewPlace; place < std::ssize(activities); ++place)
        activities[place].id = interimId(place);
    for (const Cell& cell : cells) {
        m_control.checkpoint();
        const std::string id = activities[cell.place].id;
        if (id != Entries::storedWord(cell.text) && pastedIds.contains(id))
            changeId(m_project, id, interimId(cell.place));
    }

    Ids taken = idsInUse(m_project);
    for (const Cell& cell : cells) {
        m_control.checkpoint();
        const std::string id = Entries::storedWord(cell.text);
        const bool isFree = taken.insert(id).second;
        // Nothing refers to a new activity yet, so there are no links to search for its id.
        if (isFree && cell.place >= m_firstNewPlace)
            activities[cell.place].id = id;
        else if (const QString reason =
                     storeCell(cell.text, Entry::Id, m_project, {Owner::Activity, {cell.place}});
                 !reason.isEmpty())
            refuse(cell, Entry::Id, reason);
    }
    for (int place = m_firstNewPlace; place < std::ssize(activities); ++place) {
        m_control.checkpoint();
        if (activities[place].id == interimId(place))
            activities[place].id = freshId(m_project);
    }
}

void BlockWriter::writePlainValues()
{
    for (const std::optional<Entry> entry : m_block.columns) {
        if (!entry || !isPlainValue(*entry))
            continue;
        for (const Cell& cell : cellsOf(*entry)) {
            m_control.checkpoint();
            const QString reason =
                storeCell(cell.text, *entry, m_project, {m_target.owner, {cell.place}, m_target.kind});
            if (!reason.isEmpty())
                refuse(cell, *entry, reason);
        }
    }
}

void BlockWriter::leaveFormerTeams()
{
    Ids leaving;
    for (const Cell& cell : cellsOf(Entry::Team)) {
        const Activity& activity = m_project.activities[cell.place];
        if (cell.text.isEmpty() && !activity.team.empty())
            leaving.insert(activity.id);
    }
    if (!leaving.empty())
        leaveTeams(m_project, leaving);
}

/// Each assignment works out the stations of the whole project, so all the activities of a team join at once.
void BlockWriter::joinTeams()
{
    std::vector<Cell> firstMentions;
    std::map<QString, std::vector<int>> placesByTeam;
    for (const Cell& cell : cellsOf(Entry::Team)) {
        if (cell.text.isEmpty())
            continue;
        if (!placesByTeam.contains(cell.text))
            firstMentions.push_back(cell);
        placesByTeam[cell.text].push_back(cell.place);
    }
    for (std::size_t i = 0; i < firstMentions.size(); ++i) {
        m_control.report(static_cast<double>(i) / static_cast<double>(firstMentions.size()));
        const Cell& cell = firstMentions[i];
        std::vector<int>& joining = placesByTeam[cell.text];
        if (const Team* team = teamCalled(m_project, Entries::storedWord(cell.text)))
            std::erase_if(joining, [&](int place) { return m_project.activities[place].team == team->id; });
        if (joining.empty())
            continue;
        const QString reason = storeCell(cell.text, Entry::Team, m_project, {Owner::Activity, joining});
        if (!reason.isEmpty())
            refuse(cell, Entry::Team, reason);
    }
}

void BlockWriter::writePredecessors()
{
    const std::vector<Cell> cells = cellsOf(Entry::After);
    if (cells.empty())
        return;
    const ActivityFinder finder(m_project.activities);
    for (const Cell& cell : cells) {
        m_control.checkpoint();
        const PredecessorText::Reading reading = PredecessorText::read(cell.text, finder);
        if (!reading.error.isEmpty())
            refuse(cell, Entry::After, reading.error);
        PredecessorText::store(m_project.activities, reading.places, cell.place);
    }
    checkForCycles(cells);
}

/// Blames the last pasted line that lies on a cycle. A cycle among other activities is not the paste's doing.
void BlockWriter::checkForCycles(const std::vector<Cell>& cells) const
{
    const AdjacencyLists predecessors = predecessorsOf(m_project.activities);
    const AdjacencyLists successors = reversed(predecessors);
    // What can be ordered from the start or from the end of the network lies on no cycle.
    std::vector<bool> mayBeOnCycle(predecessors.size(), true);
    for (const AdjacencyLists* links : {&predecessors, &successors}) {
        for (const int place : topologicalOrder(*links))
            mayBeOnCycle[place] = false;
    }
    for (std::size_t index = cells.size(); index-- > 0;) {
        const auto& cell = cells[index];
        if (!mayBeOnCycle[cell.place])
            continue;
        m_control.checkpoint();
        const QString obstacle =
            PredecessorText::cycleObstacle(m_project.activities, predecessors[cell.place], {cell.place});
        if (!obstacle.isEmpty())
            refuse(cell, Entry::After, obstacle);
    }
}

void BlockWriter::writeReworkStarts()
{
    const std::vector<Cell> cells = cellsOf(Entry::ReworkFrom);
    if (cells.empty())
        return;
    const ActivityFinder finder(m_project.activities);
    std::map<std::string, Cell> cellsByCheck;
    for (const Cell& cell : cells) {
        m_control.checkpoint();
        const Activity& check = m_project.activities[cell.place];
        if (cell.text.isEmpty() && !check.rework)
            continue;
        const ActivityFinder::Match start =
            cell.text.isEmpty() ? ActivityFinder::Match{.place = cell.place} : finder.find(cell.text);
        if (!start.error.isEmpty())
            refuse(cell, Entry::ReworkFrom, start.error);
        setRework(m_project, {check.id, m_project.activities[start.place].id});
        cellsByCheck.emplace(check.id, cell);
    }
    const ReworkLoops loops(m_project);
    for (const Problem& problem : loops.problems()) {
        if (const auto pasted = cellsByCheck.find(problem.activity); pasted != cellsByCheck.end())
            refuse(pasted->second, Entry::ReworkFrom, translated(problem.message));
    }
}

} // namespace dynpert::ui
