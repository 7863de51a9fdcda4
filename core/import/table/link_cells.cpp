#include "core/import/table/link_cells.h"

#include "core/import/quantities.h"
#include "core/import/table/cell_words.h"
#include "core/import/text.h"
#include "core/io/cell_text.h"
#include "core/support/spelling.h"

#include <QRegularExpression>

#include <set>

namespace dynpert::importing {
namespace {

/// A longer text is no single link: this leaves room for a long name with a kind and a lag.
constexpr qsizetype longestEntry = 600;

/// A key that ignores case and spacing, and what spreadsheets do to numbers: "007", "7" and "7.0" are one.
QString looseKey(const QString& text)
{
    static const QRegularExpression whole(QStringLiteral(R"(^0*(\d+)(?:\.0+)?$)"));
    const QString key = withoutRoundingNoise(plainText(text))
                            .simplified()
                            .normalized(QString::NormalizationForm_C)
                            .toCaseFolded();
    const QRegularExpressionMatch match = whole.match(key.left(longestEntry));
    return match.hasMatch() ? match.captured(1) : key;
}

/// Four initials for each language, in the order of LinkKind. The languages are English, German, French,
/// Spanish, Italian, Portuguese and Russian.
const QStringList& linkInitials()
{
    static const QStringList initials =
        QStringLiteral("FS SS FF SF EA AA EE AE FD DD FF DF FC CC FF CF FI II FF IF TI II TT IT ОН НН ОО НО")
            .split(u' ');
    return initials;
}

} // namespace

std::optional<LinkKind> linkKindNamed(const QString& text)
{
    constexpr qsizetype kinds = 4;
    static const QStringList inFull{"finishtostart", "starttostart", "finishtofinish", "starttofinish"};
    const qsizetype index = text.size() == 2 ? linkInitials().indexOf(text.toUpper())
                                             : inFull.indexOf(wordKey(text.left(longestEntry)));
    return index < 0 ? std::nullopt : std::optional(static_cast<LinkKind>(index % kinds));
}

LinkCells::LinkCells(QStringList ids, QStringList names)
    : m_idList(std::move(ids)), m_nameList(std::move(names))
{
    const auto enter = [](QHash<QString, int>& index, const QString& text, int task) {
        if (const QString key = looseKey(text); !key.isEmpty())
            index.insert(key, index.contains(key) ? -1 : task);
    };
    for (int task = 0; task < m_idList.size(); ++task) {
        if (!m_idList.at(task).isEmpty())
            m_ids.insert(m_idList.at(task), task);
        enter(m_looseIds, m_idList.at(task), task);
    }
    for (int task = 0; task < m_nameList.size(); ++task)
        enter(m_looseNames, m_nameList.at(task), task);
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
            throw Refusal(Message::tr("“%1” can mean several activities. Use an id.").arg(shortened(text)));
        return CellLink{.task = *found, .byId = index == &m_looseIds};
    }
    return std::nullopt;
}

/// GanttProject writes "2-SS" and "2-FS=P3D". With ">" in place of "=", the task may start later.
std::optional<CellLink> LinkCells::ganttProjectEntry(const QString& text) const
{
    static const QRegularExpression form(QStringLiteral(R"(^(.+)-(FS|SS|FF|SF)(?:[=>]P(-?\d+)D)?$)"));
    const QRegularExpressionMatch match = form.match(text);
    std::optional<CellLink> link = match.hasMatch() ? named(match.captured(1)) : std::nullopt;
    if (!link)
        return std::nullopt;
    link->kind = linkKindNamed(match.captured(2)).value_or(LinkKind::FinishToStart);
    if (const double days = match.captured(3).toDouble(); days != 0)
        link->lag = QString::fromStdString(lagInDays(days).text);
    return link;
}

std::optional<CellLink> LinkCells::entry(const QString& text) const
{
    // Initials other than the English ones count only after a digit: "TEA" is no link from T.
    static const QRegularExpression form(
        QStringLiteral(R"(^(.+?)[ (:]*(FS|SS|FF|SF|(?<=\d)(?:%1))? *)"
                       R"((?:([+-] *(\d+(?:[.,]\d+)?)) *(%|\p{L}*)[.?]*)?\)?$)")
            .arg(linkInitials().join(u'|')),
        QRegularExpression::CaseInsensitiveOption);
    if (text.size() > longestEntry)
        return std::nullopt;
    if (std::optional<CellLink> link = named(text))
        return link;
    if (std::optional<CellLink> link = ganttProjectEntry(text))
        return link;
    const QRegularExpressionMatch match = form.match(plainText(text));
    const QString kind = match.captured(2);
    const QString size = match.captured(4); // of the lag, without its sign
    const QString unit = match.captured(5);
    const QString workingUnit = unit.startsWith(u'e') ? unit.mid(1) : unit; // "edays" are elapsed days
    const bool isKnownUnit = unit == u"%" || unit == u"m" || timeUnitNamed(workingUnit);
    // The unit may be in a language that only the table's durations show.
    const bool hasUnit = isKnownUnit || (!kind.isEmpty() && !unit.isEmpty() && !named(unit));
    // Without a unit a lag needs a kind: "1-3" and "1+2" are no lags. "3FS+1,2" is a list.
    const bool isValidWithoutUnit = !kind.isEmpty() && unit.isEmpty() && !size.contains(u',');
    if (!hasUnit && !isValidWithoutUnit)
        return std::nullopt;
    std::optional<CellLink> link = named(match.captured(1));
    if (link) {
        link->kind = linkKindNamed(kind).value_or(LinkKind::FinishToStart);
        if (machineNumber(size).value_or(0) != 0)
            link->lag = (match.captured(3).remove(u' ') + u' ' + unit).trimmed();
    }
    return link;
}

/// Reads ids that are run together, as in "AB" or "A1A2". Each id must begin with a letter, since "12" is no
/// list, and there must be only one way to split the text. The ways are counted by dynamic programming, from
/// the end of the text.
void LinkCells::readRunTogether(const QString& text, ParsedCell& parsed) const
{
    constexpr qsizetype longestRun = 60;
    const qsizetype size = text.size() <= longestRun ? text.size() : 0;
    // For the rest of the text from each place: the ways to split it, counted up to two, and its first id's
    // length.
    std::vector<int> ways(size + 1);
    std::vector<qsizetype> firstLength(size + 1);
    ways[size] = 1;
    for (qsizetype start = size - 1; start >= 0; --start) {
        for (qsizetype length = 1; text[start].isLetter() && start + length <= size; ++length) {
            if (ways[start + length] > 0 && m_ids.contains(text.sliced(start, length))) {
                ways[start] = std::min(2, ways[start] + ways[start + length]);
                firstLength[start] = length;
            }
        }
    }
    std::set<int> tasks;
    bool isList = size > 0 && ways[0] == 1;
    for (qsizetype start = 0; isList && start < size; start += firstLength[start]) {
        const int task = m_ids[text.sliced(start, firstLength[start])];
        isList = tasks.insert(task).second;
        parsed.links.push_back({.task = task, .byId = true, .isRunTogether = true});
    }
    if (!isList)
        parsed.unknown = text;
}

/// Splits at the strongest separators first, and joins neighbours again where they are one entry.
void LinkCells::readList(const QString& text, std::size_t level, ParsedCell& parsed) const
{
    static const std::array separators{
        QRegularExpression(QStringLiteral("[;,\n|،؛、，；]")),
        QRegularExpression(QStringLiteral(R"(\s(?:and|und|et|dan|и|و)\s|[&/])")),
        QRegularExpression(QStringLiteral(R"([\s\x{A0}]+)"))};
    if (level == separators.size()) {
        readRunTogether(text, parsed);
        return;
    }
    std::vector<std::pair<qsizetype, qsizetype>> pieces;
    qsizetype start = 0;
    for (const QRegularExpressionMatch& gap : separators[level].globalMatch(text)) {
        pieces.emplace_back(start, gap.capturedStart());
        start = gap.capturedEnd();
    }
    pieces.emplace_back(start, text.size());

    constexpr std::size_t mostJoined = 5; // so a name may hold up to four separators
    for (std::size_t first = 0; first < pieces.size() && !parsed.unknown;) {
        const auto joined = [&](std::size_t count) {
            return text.mid(pieces[first].first, pieces[first + count - 1].second - pieces[first].first)
                .trimmed();
        };
        std::size_t count = joined(1).isEmpty() ? 0 : std::min(mostJoined, pieces.size() - first);
        // A piece that is an id stands alone in a list, which spares long lists the search.
        if (level == 0 && m_ids.contains(joined(1)))
            count = 1;
        const bool isBetweenWords = level + 1 == separators.size() && first > 0 && first + 1 < pieces.size();
        if (isBetweenWords && isConjunction(joined(1)) && !m_ids.contains(joined(1))) {
            ++first;
            continue;
        }
        std::optional<CellLink> link;
        for (; count > 0; --count) {
            link = entry(joined(count));
            if (link)
                break;
        }
        if (link)
            parsed.links.push_back(*link);
        else if (!joined(1).isEmpty())
            readList(joined(1), level + 1, parsed);
        first += std::max<std::size_t>(count, 1);
    }
}

LinkCells::ParsedCell LinkCells::readCell(const QString& cell) const
{
    QString text = cell.trimmed();
    if (const std::optional<CellLink> whole = cell.startsWith(u'"') ? std::nullopt : entry(text))
        return {{*whole}};
    constexpr qsizetype longestStartWord = 9; // "start" with some brackets or dashes round it
    if (isPlaceholder(plainText(text)) || text == u"0" || wordKey(text.left(longestStartWord)) == u"start")
        return {};
    if (text.startsWith(u'[') && text.endsWith(u']'))
        text = text.mid(1, text.size() - 2).trimmed();
    // As a Python program writes its lists.
    if (text.size() > 1 && text.startsWith(u'\'') && text.endsWith(u'\'') && !text.contains(u'"'))
        text.replace(u'\'', u'"');

    // An id that holds a separator is written in quotes.
    ParsedCell parsed;
    for (QStringView rest = text; !rest.isEmpty() && !parsed.unknown;) {
        const qsizetype quote = rest.indexOf(u'"');
        readList(rest.left(quote).toString(), 0, parsed);
        if (quote < 0 || parsed.unknown)
            break;
        rest = rest.mid(quote);
        const std::optional<QString> quoted = takeQuoted(rest);
        if (const std::optional<CellLink> link = quoted ? named(*quoted) : std::nullopt)
            parsed.links.push_back(*link);
        else
            parsed.unknown = quoted.value_or(text);
    }
    return parsed;
}

std::vector<CellLink> LinkCells::read(const QString& cell) const
{
    ParsedCell parsed = readCell(cell);
    if (parsed.unknown)
        throw unknown(*parsed.unknown);
    return std::move(parsed.links);
}

std::optional<std::vector<CellLink>> LinkCells::tryToRead(const QString& cell) const
{
    try {
        ParsedCell parsed = readCell(cell);
        return parsed.unknown ? std::nullopt : std::optional(std::move(parsed.links));
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

Refusal LinkCells::unknown(const QString& text) const
{
    if (text.count(u'.') == 1 && m_ids.contains(text.section(u'.', 0, 0)) && machineNumber(text))
        return Refusal(Message::tr("no activity has the id “%1”. If a spreadsheet made a number of a list, "
                                   "separate the ids with “;”.")
                           .arg(shortened(text)));
    std::vector<std::string> known;
    for (const QString& word : m_idList + m_nameList)
        known.push_back(word.toStdString());
    if (const std::optional<std::string> meant = nearestWord(text.toStdString(), known))
        return Refusal(Message::tr("no activity has the id or name “%1”. Did you mean “%2”?")
                           .arg(shortened(text))
                           .arg(*meant));
    return Refusal(Message::tr("no activity has the id or name “%1”.").arg(shortened(text)));
}

} // namespace dynpert::importing
