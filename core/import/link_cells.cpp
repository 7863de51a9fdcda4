#include "core/import/link_cells.h"

#include "core/import/table_rows.h"
#include "core/import/text.h"
#include "core/io/cell_text.h"
#include "core/support/spelling.h"

#include <QRegularExpression>

namespace dynpert::importing {
namespace {

constexpr qsizetype longestEntry = 600;

/// Blind to case and spacing, and to what spreadsheets do to whole numbers: "007", "7" and "7.0" are one.
QString looseKey(const QString& text)
{
    static const QRegularExpression whole(QStringLiteral(R"(^0*(\d+)(?:\.0+)?$)"));
    const QString key = plainText(text).simplified().normalized(QString::NormalizationForm_C).toCaseFolded();
    const QRegularExpressionMatch match = whole.match(key.left(longestEntry));
    return match.hasMatch() ? match.captured(1) : key;
}

/// From the English or the German initials.
LinkKind kindNamed(const QString& initials)
{
    const qsizetype index =
        QStringList{"FS", "SS", "FF", "SF", "EA", "AA", "EE", "AE"}.indexOf(initials.toUpper());
    return static_cast<LinkKind>(std::max<qsizetype>(index, 0) % 4);
}

} // namespace

LinkCells::LinkCells(const std::vector<Task>& tasks) : m_tasks(tasks)
{
    const auto enter = [](QHash<QString, int>& index, const std::string& text, int task) {
        if (const QString key = looseKey(QString::fromStdString(text)); !key.isEmpty())
            index.insert(key, index.contains(key) ? -1 : task);
    };
    for (int task = 0; task < std::ssize(tasks); ++task) {
        const Activity& activity = tasks[task].activity;
        m_ids.insert(QString::fromStdString(activity.id), task);
        enter(m_looseIds, activity.id, task);
        enter(m_looseNames, activity.name, task);
    }
}

std::optional<CellLink> LinkCells::named(const QString& text) const
{
    if (const auto exact = m_ids.find(text); exact != m_ids.end())
        return CellLink{.task = *exact, .byId = true};
    const QString key = looseKey(text);
    for (const auto* index : {&m_looseIds, &m_looseNames}) {
        const auto found = index->find(key);
        if (found == index->end())
            continue;
        if (*found < 0)
            throw Refusal(Message::tr("“%1” can mean several activities. Use an id.").arg(shown(text)));
        return CellLink{.task = *found, .byId = index == &m_looseIds};
    }
    return std::nullopt;
}

std::optional<CellLink> LinkCells::entry(const QString& text) const
{
    static const QRegularExpression form(
        QStringLiteral(R"(^(.+?)[ (:]*(FS|SS|FF|SF|(?<=\d)(?:EA|AA|EE|AE))? *)"
                       R"((?:([+-] *(\d+(?:[.,]\d+)?)) *(%|\p{L}*)[.?]*)?\)?$)"),
        QRegularExpression::CaseInsensitiveOption);
    if (text.size() > longestEntry)
        return std::nullopt;
    if (std::optional<CellLink> link = named(text))
        return link;
    const QRegularExpressionMatch match = form.match(plainText(text));
    const QString kind = match.captured(2);
    const QString unit = match.captured(5);
    const bool isUnit =
        unit == u"%" || unit == u"m" || timeUnitNamed(unit.mid(unit.startsWith(u'e') ? 1 : 0));
    // "1-3" and "1+2" are no lags, and "3FS+1,2" is a list.
    if (!isUnit && (kind.isEmpty() || !unit.isEmpty() || match.captured(4).contains(u',')))
        return std::nullopt;
    std::optional<CellLink> link = named(match.captured(1));
    if (link) {
        link->kind = kindNamed(kind);
        if (machineNumber(match.captured(4)).value_or(0) != 0)
            link->lag = (match.captured(3).remove(u' ') + u' ' + unit).trimmed().toStdString();
    }
    return link;
}

/// Splits at the strongest separators first, and joins neighbours again where they are one entry.
void LinkCells::readList(const QString& text, std::size_t level, std::vector<CellLink>& links) const
{
    static const std::array separators{QRegularExpression(QStringLiteral("[;,\n|،؛、，；]")),
                                       QRegularExpression(QStringLiteral(R"(\s(?:and|und|و)\s|[&/])")),
                                       QRegularExpression(QStringLiteral(R"([\s\x{A0}]+)"))};
    if (level == separators.size())
        throw unknown(text);
    std::vector<std::pair<qsizetype, qsizetype>> pieces;
    qsizetype start = 0;
    for (const QRegularExpressionMatch& gap : separators[level].globalMatch(text)) {
        pieces.emplace_back(start, gap.capturedStart());
        start = gap.capturedEnd();
    }
    pieces.emplace_back(start, text.size());

    constexpr std::size_t mostJoined = 5;
    for (std::size_t first = 0; first < pieces.size();) {
        const auto joined = [&](std::size_t count) {
            return text.mid(pieces[first].first, pieces[first + count - 1].second - pieces[first].first)
                .trimmed();
        };
        std::size_t count = joined(1).isEmpty() ? 0 : std::min(mostJoined, pieces.size() - first);
        // A piece that is an id stands alone in a list, which spares long lists the search.
        if (level == 0 && m_ids.contains(joined(1)))
            count = 1;
        std::optional<CellLink> link;
        while (count > 0 && !(link = entry(joined(count))))
            --count;
        if (link)
            links.push_back(*link);
        else if (!joined(1).isEmpty())
            readList(joined(1), level + 1, links);
        first += std::max<std::size_t>(count, 1);
    }
}

std::vector<CellLink> LinkCells::read(const QString& cell) const
{

    QString text = cell.trimmed();
    if (const std::optional<CellLink> whole = cell.startsWith(u'"') ? std::nullopt : entry(text))
        return {*whole};
    if (isPlaceholder(plainText(text)) || text == u"0" || wordKey(text.left(9)) == u"start")
        return {};
    if (text.startsWith(u'[') && text.endsWith(u']'))
        text = text.mid(1, text.size() - 2);

    // An id that holds a separator is written in quotes.
    std::vector<CellLink> links;
    for (QStringView rest = text; !rest.isEmpty();) {
        const qsizetype quote = rest.indexOf(u'"');
        readList(rest.left(quote).toString(), 0, links);
        if (quote < 0)
            break;
        rest = rest.mid(quote);
        const std::optional<QString> quoted = takeQuoted(rest);
        const std::optional<CellLink> link = quoted ? named(*quoted) : std::nullopt;
        if (!link)
            throw unknown(quoted.value_or(text));
        links.push_back(*link);
    }
    return links;
}

Refusal LinkCells::unknown(const QString& text) const
{
    if (text.count(u'.') == 1 && m_ids.contains(text.section(u'.', 0, 0)) && machineNumber(text))
        return Refusal(Message::tr("no activity has the id “%1”. If a spreadsheet made a number of a list, "
                                   "separate the ids with “;”.")
                           .arg(shown(text)));
    std::vector<std::string> known;
    for (const Task& task : m_tasks)
        known.insert(known.end(), {task.activity.id, task.activity.name});
    if (const std::optional<std::string> meant = nearestWord(text.toStdString(), known))
        return Refusal(Message::tr("no activity has the id or name “%1”. Did you mean “%2”?")
                           .arg(shown(text))
                           .arg(*meant));
    return Refusal(Message::tr("no activity has the id or name “%1”.").arg(shown(text)));
}

} // namespace dynpert::importing
