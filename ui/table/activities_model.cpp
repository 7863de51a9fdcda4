#include "ui/table/activities_model.h"

#include "ui/common/text.h"

#include <algorithm>

namespace dynpert::ui {

ActivitiesModel::ActivitiesModel(Snapshot project, const Results& results, QObject* parent)
    : QAbstractTableModel(parent), m_project(std::move(project)), m_proposal(results.proposal()),
      m_feed(results), m_rows(static_cast<int>(m_project->activities.size()))
{
    connect(&m_proposal, &JobBase::changed, this, &ActivitiesModel::followProposal);
    connect(&m_feed, &ProblemFeed::changed, this, [this] { announce(Id, Cv); });
    followProposal();
}

std::optional<Entry> ActivitiesModel::entryOf(int column)
{
    constexpr std::array<std::optional<Entry>, ColumnCount> entries{
        Entry::Id,      Entry::Name,       Entry::After, Entry::MeanTime, Entry::Cost,
        Entry::Servers, Entry::Amount,     std::nullopt, std::nullopt,    Entry::Min,
        Entry::Max,     Entry::ChangeCost, Entry::Cv};
    return entries[column];
}

void ActivitiesModel::setProject(Snapshot project)
{
    const std::vector<Activity>& was = m_project->activities;
    const std::vector<Activity>& is = project->activities;
    const int first =
        static_cast<int>(std::ranges::mismatch(was, is, {}, &Activity::id, &Activity::id).in1 - was.begin());
    const int added = static_cast<int>(is.size()) - m_rows;
    // Where rows came or went in several places, the rest of the difference is told as changed cells.
    if (added > 0)
        beginInsertRows({}, first, first + added - 1);
    else if (added < 0)
        beginRemoveRows({}, first, first - added - 1);
    m_project = std::move(project);
    m_rows += added;
    m_standings.clear();
    if (added > 0)
        endInsertRows();
    else if (added < 0)
        endRemoveRows();
    announce(Id, Cv);
    emit headerDataChanged(Qt::Horizontal, Id, Cv);
}

void ActivitiesModel::followProposal()
{
    if (m_proposedFor != m_proposal.project()) {
        m_proposedIndex.clear();
        m_proposedFor = m_proposal.project();
        for (std::size_t a = 0; m_proposedFor && a < m_proposedFor->activities.size(); ++a)
            m_proposedIndex.emplace(m_proposedFor->activities[a].id, a);
    }
    announce(Proposed, Load);
}

void ActivitiesModel::announce(Column first, Column last)
{
    if (m_rows > 0)
        emit dataChanged(index(0, first), index(m_rows - 1, last));
}

const Standing& ActivitiesModel::standing(int row) const
{
    return m_standings.try_emplace(row, *m_project, m_project->activities[row]).first->second;
}

int ActivitiesModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_rows;
}

int ActivitiesModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

ActivitiesModel::Cell ActivitiesModel::cell(int row, int column) const
{
    const std::optional<Entry> entry = entryOf(column);
    if (!entry)
        return resultCell(row, column);
    if (!standing(row).uses(*entry))
        return {};
    const Activity& activity = m_project->activities[row];
    if (const std::optional<double> number = Entries::number(*entry, activity))
        return {Text::number(*number, 6)};
    const QString text = Entries::text(*entry, activity);
    return text.isEmpty() ? Cell{standing(row).placeholder(*entry), Look::Implied} : Cell{text};
}

ActivitiesModel::Cell ActivitiesModel::resultCell(int row, int column) const
{
    const Standing& now = standing(row);
    if (now.isMilestone)
        return {column == Load ? tr("milestone") : QString(), Look::Implied};
    if (column == Load) {
        if (now.station && now.station->servers == unlimited)
            return {tr("no queue"), Look::Implied};
        return {now.station ? Text::percent(now.station->load()) : QString()};
    }
    const auto found = m_proposedIndex.find(m_project->activities[row].id);
    if (found == m_proposedIndex.end() || !m_proposal.result() || m_proposedFor->mode != m_project->mode)
        return {};
    const double proposed = m_proposal.result()->forecast.allocation[found->second];
    const QString text = Text::change(now.x.value_or(proposed), proposed);
    if (!m_proposal.isCurrent())
        return {text, Look::OutdatedProposal};
    return {text, text.contains(u'→') ? Look::Proposal : Look::Plain};
}

ProblemFeed::Mark ActivitiesModel::mark(int row, int column) const
{
    const std::string& id = m_project->activities[row].id;
    // The first column has all the row's problems, as the column of one may be out of view.
    if (column == Id)
        return m_feed.mark(id);
    const std::optional<Entry> entry = entryOf(column);
    return entry && entry != Entry::Name ? m_feed.mark(id, Entries::field(*entry)) : ProblemFeed::Mark();
}

QString ActivitiesModel::tip(int row, int column) const
{
    if (const ProblemFeed::Mark problem = mark(row, column); !problem.text.isEmpty())
        return problem.text;
    if (column != After)
        return column <= Cost ? cell(row, column).text : QString();
    constexpr qsizetype mostNamed = 20;
    QStringList names;
    for (const std::string& id : m_project->activities[row].after) {
        if (names.size() == mostNamed)
            return names.join(u'\n') + QStringLiteral("\n…");
        const Activity* before = findActivity(m_project->activities, id);
        names.append(QString::fromStdString(before ? before->label() : id));
    }
    return names.join(u'\n');
}

QVariant ActivitiesModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const int row = index.row();
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        return cell(row, column).text;
    case Tone:
        return static_cast<int>(cell(row, column).look);
    case MarkIsError: {
        const ProblemFeed::Mark problem = mark(row, column);
        return problem.text.isEmpty() ? QVariant() : problem.isError;
    }
    case Qt::ToolTipRole:
        return Text::literal(tip(row, column));
    case Qt::AccessibleDescriptionRole:
        return mark(row, column).text;
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (column >= Servers ? Qt::AlignTrailing : Qt::AlignLeading)).toInt();
    default:
        return {};
    }
}

QVariant ActivitiesModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount)
        return QAbstractTableModel::headerData(section, orientation, role);
    const std::optional<Entry> entry = entryOf(section);
    if (role == Qt::DisplayRole) {
        if (entry)
            return Text::withUnit(Entries::label(*entry, m_project->mode),
                                  Entries::unit(*entry, m_project->units));
        return section == Proposed ? tr("Proposed") : tr("Load");
    }
    if (role == Qt::ToolTipRole) {
        if (entry)
            return Text::literal(Entries::help(*entry, m_project->mode));
        return Text::literal(
            section == Proposed ? tr("The allocation that the optimiser proposes for the goals.")
                                : tr("The share of time that the servers are busy at the current allocation: "
                                     "arrival rate × mean time ÷ servers (ρ)."));
    }
    return {};
}

Qt::ItemFlags ActivitiesModel::flags(const QModelIndex& index) const
{
    const bool isEntry = index.isValid() && entryOf(index.column());
    return QAbstractTableModel::flags(index) | (isEntry ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace dynpert::ui
