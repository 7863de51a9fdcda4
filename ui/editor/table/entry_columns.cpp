#include "ui/editor/table/entry_model.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/text/text.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

/// Whether the column is about the allocation x.
bool isAllocationColumn(int column)
{
    return column == EntryModel::Amount || column == EntryModel::Proposed || column == EntryModel::Min ||
           column == EntryModel::Max || column == EntryModel::ChangeCost;
}

} // namespace

bool EntryModel::belongsTo(Owner owner, Mode mode, int column)
{
    if (owner == Owner::Kind)
        return column == Name || (column >= Share && column <= KindOnTime);
    if (column == Servers)
        return mode == Mode::Speed;
    if (owner == Owner::Activity)
        return column <= ReworkFrom;
    // In speed mode, x buys speed for an activity, and a team has none.
    if (isAllocationColumn(column))
        return mode == Mode::Servers;
    return column == Name || column == Cost || column == Load || column == Members;
}

bool EntryModel::shows(int column) const
{
    const Project& project = *m_project;
    if (!belongsTo(m_owner, project.mode, column))
        return false;
    if (m_owner != Owner::Activity)
        return true;
    const auto anyActivity = [&](const auto& test) { return std::ranges::any_of(project.activities, test); };
    if (isAllocationColumn(column))
        return project.mode == Mode::Speed || project.teams.empty() || anyActivity(&Activity::hasOwnServers);
    switch (column) {
    case Team:
        return !project.teams.empty() ||
               anyActivity([](const Activity& each) { return !each.hasOwnServers(); });
    case Chance:
        return !project.kinds.empty() || anyActivity([](const Activity& each) { return each.chance != 1; });
    case Rework:
    case ReworkFrom:
        return anyActivity([](const Activity& each) { return each.rework.has_value(); });
    default:
        return true;
    }
}

std::optional<Entry> EntryModel::entryOf(int column)
{
    switch (column) {
    case Id:
        return Entry::Id;
    case Name:
        return Entry::Name;
    case After:
        return Entry::After;
    case Team:
        return Entry::Team;
    case MeanTime:
        return Entry::MeanTime;
    case Cost:
        return Entry::Cost;
    case Servers:
        return Entry::Servers;
    case Amount:
        return Entry::Amount;
    case Min:
        return Entry::Min;
    case Max:
        return Entry::Max;
    case ChangeCost:
        return Entry::ChangeCost;
    case Cv:
        return Entry::Cv;
    case Chance:
        return Entry::Chance;
    case Rework:
        return Entry::Rework;
    case ReworkFrom:
        return Entry::ReworkFrom;
    case Share:
        return Entry::Share;
    case Deadline:
        return Entry::Deadline;
    case Priority:
        return Entry::Priority;
    default:
        return std::nullopt;
    }
}

QString EntryModel::title(int column) const
{
    if (const std::optional<Entry> entry = entryOf(column))
        return Entries::labelWithUnit(*entry, *m_project);
    switch (column) {
    case Proposed:
        return tr("Proposed");
    case Load:
        return tr("Load");
    case Arrivals:
        return tr("Of arrivals");
    case KindMean:
        return tr("Mean, simulated");
    case KindOnTime:
        return tr("On time, simulated");
    default:
        return tr("Activities");
    }
}

QString EntryModel::titleHelp(int column) const
{
    if (const std::optional<Entry> entry = entryOf(column))
        return Entries::help(*entry, m_owner, *m_project);
    switch (column) {
    case Proposed:
        return tr("The allocation that the optimiser proposes for the goals.");
    case Load:
        return Entries::loadHelp(m_project->units);
    case Arrivals:
        return tr("The share, scaled so that all sum to 100%.");
    case KindMean:
    case KindOnTime:
        return tr("At the current allocation.") + u' ' + Text::method(Method::Simulated);
    default:
        return tr("Give an activity to a team in its form, or in the Activities table.");
    }
}

QVariant EntryModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount)
        return QAbstractTableModel::headerData(section, orientation, role);
    if (role == Qt::ToolTipRole)
        return Text::literal(titleHelp(section) + u'\n' + tr("Click to sort by this column."));
    if (role != Qt::DisplayRole)
        return {};
    if (m_sortArrow && m_sortArrow->column == section)
        return withSortArrow(title(section), m_sortArrow->direction);
    return title(section);
}

void EntryModel::setSortArrow(std::optional<Sorting> sorting)
{
    if (sorting == m_sortArrow)
        return;
    m_sortArrow = sorting;
    emit headerDataChanged(Qt::Horizontal, 0, ColumnCount - 1);
}

} // namespace dynpert::ui
