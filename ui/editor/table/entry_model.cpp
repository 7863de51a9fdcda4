#include "ui/editor/table/entry_model.h"

#include "core/model/kinds.h"
#include "ui/widgets/theme/icons.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

#include <algorithm>

namespace dynpert::ui {

EntryModel::EntryModel(Owner owner, Snapshot project, const Results& results, QObject* parent)
    : QAbstractTableModel(parent), m_owner(owner), m_project(std::move(project)),
      m_current(results.current()), m_proposal(results.proposal()), m_feed(results),
      m_rows(rowCountOf(owner, *m_project)), m_standings(*m_project)
{
    connect(&m_proposal, &JobBase::changed, this, &EntryModel::followProposal);
    connect(&m_current, &JobBase::changed, this, [this] {
        if (m_owner == Owner::Kind)
            announce(KindMean, KindOnTime);
    });
    connect(&m_feed, &ProblemFeed::changed, this, [this] { announce(Id, Members); });
    followProposal();
}

bool EntryModel::shows(int column) const
{
    const Project& project = *m_project;
    const bool countsServers = project.mode == Mode::Servers;
    if (m_owner == Owner::Kind)
        return column == Name || (column >= Share && column <= KindOnTime);
    if (m_owner == Owner::Team) {
        const bool isOfX =
            column == Amount || column == Proposed || column == Min || column == Max || column == ChangeCost;
        return column == Name || column == Cost || column == Load || column == Members ||
               (countsServers ? isOfX : column == Servers);
    }
    const auto anyActivity = [&](const auto& test) { return std::ranges::any_of(project.activities, test); };
    switch (column) {
    case Team:
        return !project.teams.empty() ||
               anyActivity([](const Activity& each) { return !each.hasOwnServers(); });
    case Servers:
        return !countsServers;
    case Amount:
    case Proposed:
    case Min:
    case Max:
    case ChangeCost:
        return !countsServers || project.teams.empty() || anyActivity(&Activity::hasOwnServers);
    case Chance:
        return !project.kinds.empty() || anyActivity([](const Activity& each) { return each.chance != 1; });
    case Rework:
    case ReworkFrom:
        return anyActivity([](const Activity& each) { return each.rework.has_value(); });
    default:
        return column < Share;
    }
}

std::optional<Entry> EntryModel::entryOf(int column)
{
    constexpr std::array<std::optional<Entry>, ColumnCount> entries{
        Entry::Id,         Entry::Name,     Entry::After,   Entry::Team,   Entry::MeanTime,   Entry::Cost,
        Entry::Servers,    Entry::Amount,   std::nullopt,   std::nullopt,  Entry::Min,        Entry::Max,
        Entry::ChangeCost, Entry::Cv,       Entry::Chance,  Entry::Rework, Entry::ReworkFrom, Entry::Share,
        std::nullopt,      Entry::Deadline, Entry::Priority};
    return entries[column];
}

void EntryModel::setProject(Snapshot project, const std::string& kind)
{
    const int added = rowCountOf(m_owner, *project) - m_rows;
    int first = 0;
    while (first < m_rows + std::min(0, added) &&
           idAt(m_owner, *m_project, first) == idAt(m_owner, *project, first))
        ++first;
    // Where rows came or went in several places, the rest of the difference is told as changed cells.
    if (added > 0)
        beginInsertRows({}, first, first + added - 1);
    else if (added < 0)
        beginRemoveRows({}, first, first - added - 1);
    m_project = std::move(project);
    m_rows += added;
    m_kind = kind;
    m_standings = Standings(*m_project);
    if (added > 0)
        endInsertRows();
    else if (added < 0)
        endRemoveRows();
    announce(Id, Members);
    emit headerDataChanged(Qt::Horizontal, Id, Members);
}

void EntryModel::followProposal()
{
    if (m_proposedFor != m_proposal.project()) {
        m_proposedIndex.clear();
        m_proposedFor = m_proposal.project();
        for (std::size_t a = 0; m_proposedFor && a < holderCount(*m_proposedFor); ++a)
            m_proposedIndex.emplace(holderId(*m_proposedFor, a), a);
    }
    announce(Proposed, Load);
}

void EntryModel::announce(Column first, Column last)
{
    if (m_rows > 0)
        emit dataChanged(index(0, first), index(m_rows - 1, last));
}

const Standing& EntryModel::standing(int row) const
{
    return m_standings.of(m_owner, row);
}

int EntryModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_rows;
}

int EntryModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

EntryModel::Cell EntryModel::cell(int row, int column) const
{
    if (!shows(column))
        return {};
    if (column == Load || column == Proposed)
        return column == Load ? loadCell(row) : proposalCell(row);
    const std::optional<Entry> entry = entryOf(column);
    if (!entry)
        return column == Members ? Cell{members(row)} : kindCell(row, column);
    if (!standing(row).uses(*entry))
        return {};
    const Rows rows = rowsAt({row});
    if (const std::optional<double> number = Entries::number(*entry, *m_project, rows))
        return {Text::number(*number, 6)};
    const QString text = Entries::text(*entry, *m_project, rows);
    return text.isEmpty() ? Cell{standing(row).placeholder(*entry, *m_project, rows), Look::Implied}
                          : Cell{text};
}

EntryModel::Cell EntryModel::loadCell(int row) const
{
    const Standing& now = standing(row);
    if (now.isMilestone)
        return {tr("milestone"), Look::Implied};
    if (now.station && now.station->servers == unlimited)
        return {tr("no queue"), Look::Implied};
    return {now.station ? Text::percent(now.station->load()) : QString()};
}

EntryModel::Cell EntryModel::kindCell(int row, int column) const
{
    if (column == Arrivals)
        return {Text::percent(kindsInUse(*m_project)[row].share)};
    const Kind* kind =
        m_current.result() ? findById(m_current.project()->kinds, m_project->kinds[row].id) : nullptr;
    if (!kind || m_current.result()->kinds.empty())
        return {};
    const Forecast& found = m_current.result()->kinds[kind - m_current.project()->kinds.data()];
    if (found.projects == 0)
        return {tr("none came"), Look::Implied};
    return {Text::figure(column == KindMean ? Objective::Mean : Objective::OnTime, found, {}),
            m_current.isCurrent() ? Look::Plain : Look::Outdated};
}

QString EntryModel::members(int row) const
{
    constexpr qsizetype mostNamed = 30;
    QStringList names;
    for (const Activity& activity : m_project->activities) {
        if (activity.team == m_project->teams[row].id && names.size() <= mostNamed)
            names << (names.size() < mostNamed ? QString::fromStdString(activity.label())
                                               : QStringLiteral("…"));
    }
    return names.join(u" · ");
}

EntryModel::Cell EntryModel::proposalCell(int row) const
{
    const Standing& now = standing(row);
    if (!now.takesResource)
        return {};
    const auto found = m_proposedIndex.find(idAt(m_owner, *m_project, row));
    if (found == m_proposedIndex.end() || !m_proposal.result() || m_proposedFor->mode != m_project->mode)
        return {};
    const double proposed = m_proposal.result()->forecast.allocation[found->second];
    const QString text = Text::change(now.x.value_or(proposed), proposed);
    if (!m_proposal.isCurrent())
        return {text, Look::OutdatedProposal};
    return {text, text.contains(u'→') ? Look::Proposal : Look::Plain};
}

ProblemFeed::Mark EntryModel::mark(int row, int column) const
{
    if (m_owner == Owner::Kind)
        return column == Name && row == 0 ? m_feed.mark({}, Field::Kinds) : ProblemFeed::Mark();
    const std::string& id = idAt(m_owner, *m_project, row);
    // The first column has all the row's problems, as the column of one may be out of view.
    if (column == (m_owner == Owner::Team ? Name : Id))
        return m_feed.mark(id);
    const std::optional<Entry> entry = entryOf(column);
    return entry && entry != Entry::Name ? m_feed.mark(id, Entries::field(*entry)) : ProblemFeed::Mark();
}

QString EntryModel::tip(int row, int column) const
{
    if (const ProblemFeed::Mark problem = mark(row, column); !problem.text.isEmpty())
        return problem.text;
    if (column != After || m_owner != Owner::Activity)
        return column <= Cost || column == Members ? cell(row, column).text : QString();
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

QVariant EntryModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const int row = index.row();
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        return cell(row, column).text;
    case Qt::DecorationRole:
        return m_owner == Owner::Team && column == Name ? teamIcon(row) : QVariant();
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
        return (Qt::AlignVCenter |
                (column >= Servers && column != Members ? Qt::AlignTrailing : Qt::AlignLeading))
            .toInt();
    default:
        return {};
    }
}

QVariant EntryModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount)
        return QAbstractTableModel::headerData(section, orientation, role);
    const std::optional<Entry> entry = entryOf(section);
    if (role == Qt::DisplayRole && entry)
        return Text::withUnit(Entries::label(*entry, *m_project), Entries::unit(*entry, m_project->units));
    if (role == Qt::ToolTipRole && entry)
        return Text::literal(Entries::help(*entry, m_owner, m_project->mode));
    const QString simulated = tr("At the current allocation.") + u' ' + Text::method(Method::Simulated);
    const std::map<int, std::pair<QString, QString>> results{
        {Proposed, {tr("Proposed"), tr("The allocation that the optimiser proposes for the goals.")}},
        {Load,
         {tr("Load"), tr("The share of time that the servers are busy at the current allocation: "
                         "arrival rate × mean time ÷ servers (ρ).")}},
        {Arrivals, {tr("Of arrivals"), tr("The share, scaled so that all sum to 100%.")}},
        {KindMean, {tr("Mean, simulated"), simulated}},
        {KindOnTime, {tr("On time, simulated"), simulated}},
        {Members,
         {tr("Activities"), tr("Give an activity to a team in its form, or in the Activities table.")}}};
    if (role == Qt::DisplayRole)
        return results.at(section).first;
    return role == Qt::ToolTipRole ? Text::literal(results.at(section).second) : QVariant();
}

Qt::ItemFlags EntryModel::flags(const QModelIndex& index) const
{
    const bool isEntry = index.isValid() && entryOf(index.column());
    return QAbstractTableModel::flags(index) | (isEntry ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace dynpert::ui
