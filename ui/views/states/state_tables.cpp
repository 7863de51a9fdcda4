#include "ui/views/states/state_tables.h"

#include "ui/widgets/text/text.h"

#include <algorithm>

namespace dynpert::ui {

void StateList::setStates(StateReport report, Indices matches)
{
    beginResetModel();
    m_report = std::move(report);
    m_matches = std::move(matches);
    endResetModel();
}

void StateList::emphasise(Selection selection)
{
    m_selection = std::move(selection);
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, 0), {Qt::FontRole});
}

int StateList::rowOf(int state) const
{
    if (!m_matches)
        return state;
    const auto found = std::ranges::lower_bound(*m_matches, state);
    return found != m_matches->end() && *found == state ? static_cast<int>(found - m_matches->begin()) : -1;
}

int StateList::rowCount(const QModelIndex& parent) const
{
    if (parent.isValid())
        return 0;
    return m_matches ? static_cast<int>(m_matches->size()) : m_report.size();
}

QVariant StateList::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const int state = stateAt(index.row());
    const bool isTitle = index.column() == 0;
    if (role == Qt::DisplayRole)
        return isTitle ? m_report.title(state) : m_report.transitionLine(state);
    if (role == Qt::ToolTipRole)
        return Text::literal(isTitle ? m_report.description(state) : m_report.transitionLine(state));
    const auto isSelected = [&](StateSpace::Active active) {
        return m_selection.contains(m_report.space->id(active.activity));
    };
    if (role == Qt::FontRole && isTitle &&
        std::ranges::any_of(m_report.space->state(state).active, isSelected)) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    return {};
}

QVariant StateList::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return {};
    if (role == Qt::DisplayRole)
        return section == 0 ? StateReport::tr("State") : StateReport::tr("→Next state (rate)");
    if (role == Qt::ToolTipRole && section == 0) {
        return Text::literal(StateReport::tr(
            "The active activities, and with a star the dormant ones. “4:2” is activity 4 in its "
            "second phase. In bold: a selected activity is active."));
    }
    return {};
}

void GeneratorTable::setReport(StateReport report)
{
    beginResetModel();
    m_report = std::move(report);
    endResetModel();
}

int GeneratorTable::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() || m_report.size() > StateReport::mostInMatrix ? 0 : m_report.size();
}

QVariant GeneratorTable::data(const QModelIndex& index, int role) const
{
    if (index.isValid() && role == Qt::TextAlignmentRole)
        return Qt::Alignment(Qt::AlignCenter).toInt();
    if (!index.isValid() || role != Qt::DisplayRole)
        return {};
    double entry = 0;
    for (const StateSpace::Transition& transition : m_report.space->transitions(index.row())) {
        if (index.column() == index.row())
            entry -= transition.rate;
        else if (std::cmp_equal(transition.to, index.column()))
            entry += transition.rate;
    }
    return entry == 0 && index.column() != index.row() ? QString() : Text::number(entry);
}

QVariant GeneratorTable::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (section < 0 || section >= rowCount())
        return {};
    if (role == Qt::DisplayRole)
        return StateReport::number(section);
    if (role == Qt::ToolTipRole) {
        const QString side =
            orientation == Qt::Vertical ? StateReport::tr("From %1") : StateReport::tr("To %1");
        return Text::literal(side.arg(m_report.title(section)));
    }
    return {};
}

} // namespace dynpert::ui
