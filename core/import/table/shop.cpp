#include "core/import/table/shop.h"

#include "core/import/schedule/resource_list.h"
#include "core/import/table/cell_content.h"
#include "core/import/table/cell_words.h"
#include "core/import/text.h"

#include <QRegularExpression>
#include <QSet>

namespace dynpert::importing {
namespace {

QString resourceKey(const QString& name)
{
    const QString key = plainText(name).simplified().normalized(QString::NormalizationForm_C).toCaseFolded();
    return key.endsWith(u'.') ? key.chopped(1) : key;
}

/// One entry of a cell: "Joiner", "Joiner[200%]", "2 x Joiner", or the material "Sand[3 t]".
struct NamedResource {
    QString name;
    double units = 1;
    bool isMaterial = false;
};

NamedResource namedResourceIn(const QString& entry)
{
    static const QRegularExpression percent(QStringLiteral(R"(^(.+?) *[\[(] *(\d+(?:[.,]\d+)?) *% *[\])]$)"));
    static const QRegularExpression counted(QStringLiteral(R"(^(\d+) *[x×] +(.+)$)"));
    static const QRegularExpression amount(QStringLiteral(R"(^(.+?) *\[[^\]]*\d[^\]]*\]$)"));
    if (const QRegularExpressionMatch match = percent.match(entry); match.hasMatch())
        return {match.captured(1), machineNumber(match.captured(2)).value_or(100) / 100};
    if (const QRegularExpressionMatch match = counted.match(entry); match.hasMatch())
        return {match.captured(2), match.captured(1).toDouble()};
    if (const QRegularExpressionMatch match = amount.match(entry); match.hasMatch())
        return {match.captured(1), 1, true};
    return {entry};
}

/// Splits the cells of a column of resources into names, and gathers the resources and their assignments.
class ResourceColumn {
public:
    ResourceColumn(const TableRows& rows, const SideTables& side, std::optional<TimeUnit> unit) : m_rows(rows)
    {
        for (const ListedResource& listed : side.resources) {
            const QString name = QString::fromStdString(listed.resource.name);
            const double perUnit =
                unit && listed.rateUnit ? workingHours(*unit) / workingHours(*listed.rateUnit) : 1;
            add({name, 1, listed.isMaterial}, listed.resource.count.value_or(0),
                listed.resource.rate.value_or(0) * perUnit);
        }
        m_alone = m_known;
        for (int row = 0; row < rows.size(); ++row) {
            m_alone.insert(resourceKey(textAt(row)));
            m_commasSeparate = m_commasSeparate && !textAt(row).contains(u';');
        }
    }

    void addTo(ImportedSchedule& schedule)
    {
        for (int row = 0; row < m_rows.size(); ++row) {
            for (const QString& entry : entriesIn(textAt(row))) {
                const NamedResource named = namedResourceIn(entry);
                add(named, 0, 0);
                m_list.assign(QString::fromStdString(schedule.tasks[row].key), resourceKey(named.name),
                              named.units);
            }
        }
        m_list.addTo(schedule);
    }

private:
    QString textAt(int row) const
    {
        constexpr qsizetype longestList = 2000;
        const SheetCell& cell = m_rows.cell(row, ColumnRole::Team);
        return cell.kind == CellKind::Error ? QString() : cell.text.left(longestList).trimmed();
    }

    void add(const NamedResource& named, double count, double rate)
    {
        const QString key = resourceKey(named.name);
        if (m_known.contains(key))
            return;
        m_known.insert(key);
        if (named.isMaterial)
            m_list.addMaterial(key, named.name);
        else
            m_list.add(key, named.name, count, rate);
    }

    /// The entries in a cell. "Health & Safety" is one name, unless one of its parts also stands alone
    /// somewhere. If the column has semicolons, commas separate nothing, so "Smith, Jo" is one name too.
    QStringList entriesIn(const QString& text) const
    {
        static const QRegularExpression withCommas(QStringLiteral(R"([\n;；]|[,،、，](?!\d+ *%))"));
        static const QRegularExpression withoutCommas(QStringLiteral(R"([\n;；])"));
        static const QRegularExpression joiner(QStringLiteral(R"( (?:&|and|und) |[/+])"));
        if (m_known.contains(resourceKey(text)))
            return {text.simplified()};
        QStringList entries;
        for (const QString& piece : text.split(m_commasSeparate ? withCommas : withoutCommas)) {
            const QStringList parts = piece.split(joiner);
            const bool areSeveral =
                !piece.contains(u'[') && std::ranges::any_of(parts, [this](const QString& part) {
                    return !part.trimmed().isEmpty() && m_alone.contains(resourceKey(part));
                });
            for (const QString& entry : areSeveral && !isPlaceholder(piece) ? parts : QStringList{piece}) {
                if (!isPlaceholder(plainText(entry)))
                    entries.append(entry.simplified());
            }
        }
        return entries;
    }

    const TableRows& m_rows;
    ResourceList m_list;
    QSet<QString> m_known; ///< the keys of the resources so far
    /// The keys of the names that are listed in a table of resources, or fill a whole cell.
    QSet<QString> m_alone;
    bool m_commasSeparate = true;
};

} // namespace

void readResourceColumn(const TableRows& rows, const SideTables& side, std::optional<TimeUnit> unit,
                        ImportedSchedule& schedule)
{
    if (!rows.has(ColumnRole::Team))
        return;
    ResourceColumn(rows, side, unit).addTo(schedule);
    schedule.rateCurrency = side.currency.toStdString();
    schedule.queueNotes.add(Message::tr("The resources are read from the column “%1”.")
                                .arg(shortened(columnName(rows.sheet(), rows.mapping().header,
                                                          rows.columnOf(ColumnRole::Team)))));
    if (!side.resources.empty())
        schedule.queueNotes.add(
            Message::tr("Their counts and rates are read from the file's table of resources."));
}

void readTeamColumn(const TableRows& rows, const SideTables& side, ImportedSchedule& schedule)
{
    schedule.teams = side.teams;
    rows.forEach([&](int row) {
        const std::string team = rows.text(row, ColumnRole::Team).toStdString();
        schedule.tasks[row].activity.team = team;
        if (team.empty() || schedule.teams.size() > limits::teams || findById(schedule.teams, team))
            return;
        schedule.teams.push_back({.id = team});
        schedule.queueNotes.add(
            Message::tr("Teams and kinds that the file does not describe get the usual entries."), team);
    });
}

void addKinds(const SideTables& side, ImportedSchedule& schedule)
{
    schedule.kinds = side.kinds;
    for (const ScheduleTask& task : schedule.tasks) {
        for (const auto& [kind, entries] : task.activity.byKind) {
            if (schedule.kinds.size() > limits::kinds || findById(schedule.kinds, kind))
                continue;
            schedule.kinds.push_back({.id = kind});
            schedule.queueNotes.add(
                Message::tr("Teams and kinds that the file does not describe get the usual entries."), kind);
        }
    }
}

void readProgressColumn(const TableRows& rows, ImportedSchedule& schedule)
{
    if (!rows.has(ColumnRole::Progress))
        return;
    // A workbook keeps 50% as 0.5.
    bool numbersArePercent = false;
    for (int row = 0; row < rows.size(); ++row) {
        const CellContent content = contentOf(rows.cell(row, ColumnRole::Progress));
        numbersArePercent = numbersArePercent || (content.type == ContentType::Number && content.value > 1);
    }
    for (int row = 0; row < rows.size(); ++row) {
        const SheetCell& cell = rows.cell(row, ColumnRole::Progress);
        const CellContent content = contentOf(cell);
        const std::optional<WorkStatus> status = workStatusIn(cell.text);
        ScheduleTask& task = schedule.tasks[row];
        if (content.type == ContentType::Percent || content.type == ContentType::Number) {
            const bool isPercent = content.type == ContentType::Percent || numbersArePercent;
            task.shareDone = shareOfPercent(isPercent ? content.value : 100 * content.value);
        } else if (status == WorkStatus::Done) {
            task.shareDone = 1;
        } else if (status == WorkStatus::Begun) {
            task.shareDone = 0.5;
            schedule.queueNotes.add(Message::tr("An activity that is in progress is taken as half done."),
                                    task.activity.label());
        } else if (!status && content.type != ContentType::Nothing) {
            schedule.queueNotes.add(Message::tr("Progress that cannot be read is taken as not begun."),
                                    rows.address(row, rows.columnOf(ColumnRole::Progress)));
        }
    }
}

} // namespace dynpert::importing
