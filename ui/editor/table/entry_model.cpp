#include "ui/editor/table/entry_model.h"

#include "core/model/kinds.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/icons.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

RowOrder::IdList idListOf(Owner owner, const Project& project)
{
    RowOrder::IdList ids(rowCountOf(owner, project));
    for (int place = 0; place < std::ssize(ids); ++place)
        ids[place] = idAt(owner, project, place);
    return ids;
}

RowOrder::IdList idsAsShown(const RowOrder::IdList& ids, const RowOrder& order)
{
    RowOrder::IdList shown(ids.size());
    for (int row = 0; row < order.count(); ++row)
        shown[row] = ids[order.placeAt(row)];
    return shown;
}

/// The first row of the block that one list has and the other lacks, if they differ in nothing else.
std::optional<int> startOfOnlyExtraBlock(const RowOrder::IdList& before, const RowOrder::IdList& after)
{
    const auto sameAtStart =
        std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin();
    const auto sameAtEnd =
        std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first - before.rbegin();
    if (sameAtStart + sameAtEnd < std::min(std::ssize(before), std::ssize(after)))
        return std::nullopt;
    return static_cast<int>(sameAtStart);
}

Objective objectiveOfKindColumn(int column)
{
    return column == EntryModel::KindMean ? Objective::Mean : Objective::OnTime;
}

/// The names of the first predecessors of `activity`, each on a line.
QString predecessorNames(const Project& project, const Activity& activity)
{
    constexpr qsizetype mostNamed = 20;
    QStringList names;
    for (const std::string& id : activity.after) {
        if (names.size() == mostNamed) {
            names.append(QStringLiteral("…"));
            break;
        }
        const Activity* predecessor = findById(project.activities, id);
        names.append(QString::fromStdString(predecessor ? predecessor->label() : id));
    }
    return names.join(u'\n');
}

} // namespace

EntryModel::EntryModel(Owner owner, Snapshot project, const Results& results, QObject* parent)
    : QAbstractTableModel(parent), m_owner(owner), m_project(std::move(project)),
      m_current(results.current()), m_proposal(results.proposal()), m_feed(results.problemFeed()),
      m_rowCount(rowCountOf(owner, *m_project)), m_order(m_rowCount), m_summaries(*m_project)
{
    connect(&m_proposal, &JobBase::changed, this, &EntryModel::followProposal);
    connect(&m_current, &JobBase::changed, this, [this] {
        if (m_owner != Owner::Kind)
            return;
        announceCells(KindMean, KindOnTime);
        emit resultsChanged();
    });
    connect(&m_feed, &ProblemFeed::changed, this, [this] { announceCells(Id, Members); });
    followProposal();
}

void EntryModel::setProject(Snapshot project, const std::string& kind)
{
    const RowOrder::IdList before = idListOf(m_owner, *m_project);
    const RowOrder::IdList after = idListOf(m_owner, *project);
    RowOrder order = m_order.afterEdit(before, after);
    const int count = order.count();
    const std::optional<int> block =
        startOfOnlyExtraBlock(idsAsShown(before, m_order), idsAsShown(after, order));
    const auto takeProject = [&] {
        m_project = std::move(project);
        m_order = std::move(order);
        m_kind = kind;
        m_summaries = StationSummaries(*m_project);
    };
    // A view expects the other rows to stay as they are while some come or go. So any difference but a single
    // block is told in two steps: as changed cells, and as rows that come or go at the end.
    if (count == m_rowCount) {
        takeProject();
    } else if (block) {
        changeRowCount(count, *block, takeProject);
    } else if (count > m_rowCount) {
        takeProject();
        changeRowCount(count, m_rowCount, [] {});
    } else {
        changeRowCount(count, count, [] {});
        takeProject();
    }
    announceCells(Id, Members);
    emit headerDataChanged(Qt::Horizontal, Id, Members);
    emit projectChanged();
}

/// Announces that rows come or go from `first` on, and calls `change` while the views expect it.
void EntryModel::changeRowCount(int count, int first, const std::function<void()>& change)
{
    const int added = count - m_rowCount;
    if (added > 0)
        beginInsertRows({}, first, first + added - 1);
    else
        beginRemoveRows({}, first, first - added - 1);
    change();
    m_rowCount = count;
    if (added > 0)
        endInsertRows();
    else
        endRemoveRows();
}

void EntryModel::setOrder(RowOrder order)
{
    m_order = std::move(order);
    announceCells(Id, Members);
}

void EntryModel::followProposal()
{
    if (m_proposedFor != m_proposal.project()) {
        m_proposedHolders.clear();
        m_proposedFor = m_proposal.project();
        for (std::size_t holder = 0; m_proposedFor && holder < holderCount(*m_proposedFor); ++holder)
            m_proposedHolders.emplace(holderId(*m_proposedFor, holder), holder);
    }
    announceCells(Proposed, Load);
    emit resultsChanged();
}

void EntryModel::announceCells(Column first, Column last)
{
    if (m_rowCount > 0)
        emit dataChanged(index(0, first), index(m_rowCount - 1, last));
}

const std::string& EntryModel::idInRow(int row) const
{
    return idAt(m_owner, *m_project, m_order.placeAt(row));
}

EntryTarget EntryModel::targetOfRows(std::vector<int> rows) const
{
    std::ranges::transform(rows, rows.begin(), [this](int row) { return m_order.placeAt(row); });
    return {m_owner, std::move(rows), m_kind};
}

const StationSummary& EntryModel::summaryInRow(int row) const
{
    return m_summaries.of(m_owner, m_order.placeAt(row));
}

bool EntryModel::canEdit(const QModelIndex& index) const
{
    const std::optional<Entry> entry = entryOf(index.column());
    return entry && summaryInRow(index.row()).uses(*entry);
}

int EntryModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_rowCount;
}

int EntryModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

std::optional<double> EntryModel::proposedAt(int place) const
{
    const auto found = m_proposedHolders.find(idAt(m_owner, *m_project, place));
    if (found == m_proposedHolders.end() || !m_proposal.result() || m_proposedFor->mode != m_project->mode)
        return std::nullopt;
    return m_proposal.result()->forecast.allocation[found->second];
}

/// Null while the latest forecast has no figures for that kind.
const Forecast* EntryModel::kindForecastAt(int place) const
{
    if (!m_current.result() || m_current.result()->kinds.empty())
        return nullptr;
    const std::vector<Kind>& kinds = m_current.project()->kinds;
    const Kind* kind = findById(kinds, m_project->kinds[place].id);
    return kind ? &m_current.result()->kinds[kind - kinds.data()] : nullptr;
}

std::vector<std::optional<double>> EntryModel::resultsIn(int column) const
{
    std::vector<std::optional<double>> results(m_order.count());
    for (int place = 0; place < m_order.count(); ++place) {
        if (column == Proposed) {
            results[place] = proposedAt(place);
        } else if (column == Arrivals) {
            results[place] = kindsInUse(*m_project)[place].share;
        } else if (column == KindMean || column == KindOnTime) {
            if (const Forecast* forecast = kindForecastAt(place); forecast && forecast->projects > 0)
                results[place] = forecast->figures[objectiveOfKindColumn(column)];
        }
    }
    return results;
}

EntryModel::Cell EntryModel::cell(int place, int column) const
{
    if (!shows(column))
        return {};
    switch (column) {
    case Proposed:
        return proposalCell(place);
    case Load:
        return loadCell(place);
    case Arrivals:
        return {Text::percent(kindsInUse(*m_project)[place].share)};
    case KindMean:
    case KindOnTime:
        return kindFigureCell(place, column);
    case Members:
        return {membersText(*m_project, place)};
    default:
        break;
    }
    const std::optional<Entry> entry = entryOf(column);
    const StationSummary& summary = m_summaries.of(m_owner, place);
    if (!entry || !summary.uses(*entry))
        return {};
    const EntryTarget target{m_owner, {place}, m_kind};
    constexpr int shownDigits = 6;
    if (const std::optional<double> number = Entries::number(*entry, *m_project, target))
        return {Text::number(*number, shownDigits)};
    if (const QString text = Entries::text(*entry, *m_project, target); !text.isEmpty())
        return {text};
    return {summary.placeholder(*entry, *m_project, target), CellStyle::Implied};
}

EntryModel::Cell EntryModel::loadCell(int place) const
{
    const StationSummary& summary = m_summaries.of(m_owner, place);
    if (summary.isMilestone)
        return {tr("milestone"), CellStyle::Implied};
    if (!summary.station)
        return {};
    if (summary.station->servers == unlimited)
        return {tr("no queue"), CellStyle::Implied};
    return {Text::percent(summary.station->load())};
}

EntryModel::Cell EntryModel::kindFigureCell(int place, int column) const
{
    const Forecast* forecast = kindForecastAt(place);
    if (!forecast)
        return {};
    if (forecast->projects == 0)
        return {tr("none came"), CellStyle::Implied};
    return {Text::figure(objectiveOfKindColumn(column), *forecast, {}),
            m_current.isCurrent() ? CellStyle::Plain : CellStyle::Outdated};
}

QString EntryModel::membersText(const Project& project, int place)
{
    constexpr qsizetype mostNamed = 30;
    QStringList names;
    for (const Activity& activity : project.activities) {
        if (activity.team != project.teams[place].id)
            continue;
        if (names.size() == mostNamed) {
            names.append(QStringLiteral("…"));
            break;
        }
        names.append(QString::fromStdString(activity.label()));
    }
    return names.join(u" · ");
}

EntryModel::Cell EntryModel::proposalCell(int place) const
{
    const StationSummary& summary = m_summaries.of(m_owner, place);
    const std::optional<double> proposed = proposedAt(place);
    if (!summary.takesResource || !proposed)
        return {};
    const QString text = Text::change(summary.x.value_or(*proposed), *proposed);
    if (!m_proposal.isCurrent())
        return {text, CellStyle::OutdatedProposal};
    const bool showsChange = text.contains(u'→');
    return {text, showsChange ? CellStyle::Proposal : CellStyle::Plain};
}

ProblemFeed::Mark EntryModel::mark(int place, int column) const
{
    // The problems of the kinds name no one kind, so they stand at the first.
    if (m_owner == Owner::Kind)
        return column == Name && place == 0 ? m_feed.mark({}, Field::Kinds) : ProblemFeed::Mark();
    const std::string& id = idAt(m_owner, *m_project, place);
    // The first column has all the row's problems, since a problem's own column may be out of view.
    if (column == (m_owner == Owner::Team ? Name : Id))
        return m_feed.mark(id);
    const std::optional<Entry> entry = entryOf(column);
    return entry && entry != Entry::Name ? m_feed.mark(id, Entries::field(*entry)) : ProblemFeed::Mark();
}

QString EntryModel::toolTip(int place, int column) const
{
    if (const ProblemFeed::Mark problem = mark(place, column); !problem.text.isEmpty())
        return problem.text;
    if (column == After && m_owner == Owner::Activity)
        return predecessorNames(*m_project, m_project->activities[place]);
    const bool mayBeCutShort = column <= Cost || column == Members;
    return mayBeCutShort ? cell(place, column).text : QString();
}

QVariant EntryModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const int place = m_order.placeAt(index.row());
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        return cell(place, column).text;
    case Qt::DecorationRole:
        return m_owner == Owner::Team && column == Name ? teamIcon(place) : QVariant();
    case StyleRole:
        return static_cast<int>(cell(place, column).style);
    case MarkIsError: {
        const ProblemFeed::Mark problem = mark(place, column);
        return problem.text.isEmpty() ? QVariant() : problem.isError;
    }
    case Qt::ToolTipRole:
        return Text::literal(toolTip(place, column));
    case Qt::AccessibleDescriptionRole:
        return mark(place, column).text;
    case Qt::TextAlignmentRole: {
        const bool holdsNumbers = holdsFigures(column) && column != MeanTime && column != Cost;
        return (Qt::AlignVCenter | (holdsNumbers ? Qt::AlignTrailing : Qt::AlignLeading)).toInt();
    }
    default:
        return {};
    }
}

Qt::ItemFlags EntryModel::flags(const QModelIndex& index) const
{
    const bool isEntry = index.isValid() && entryOf(index.column());
    return QAbstractTableModel::flags(index) | (isEntry ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace dynpert::ui
