#include "core/import/readers.h"
#include "core/import/table/cell_content.h"
#include "core/import/table/cell_words.h"
#include "core/import/table/title_words.h"
#include "core/import/text.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace dynpert::importing {
namespace {

struct TextLine {
    int number = 0;
    QString text;
};

/// The lines that are not blank. There are none if the text is too wide or too long to be a typed table.
std::vector<TextLine> linesOf(QStringView text)
{
    constexpr qsizetype longestLine = 2000;
    std::vector<TextLine> lines;
    int number = 0;
    for (const QStringView line : text.tokenize(u'\n')) {
        ++number;
        if (line.size() > longestLine || lines.size() > importLimits::tasks)
            return {};
        if (!SheetRow{.cells = {{line.toString()}}}.isBlankOrRule())
            lines.push_back({number, line.toString().replace(u'\t', QLatin1String("  "))});
    }
    return lines;
}

void addRow(SourceSheet& sheet, int number, const QStringList& texts)
{
    SheetRow row{.number = number, .fields = static_cast<int>(texts.size())};
    for (const QString& text : texts)
        row.cells.push_back({.text = text.trimmed(), .indent = indentOf(text)});
    while (!row.cells.empty() && row.cells.back().isBlank())
        row.cells.pop_back();
    if (!row.cells.empty())
        sheet.add(std::move(row));
}

bool isGapAt(const QString& line, qsizetype place, qsizetype length)
{
    return line.mid(place, length).trimmed().isEmpty();
}

/// Where the columns of aligned text begin. Only lines with a double space are examined, since the others may
/// be captions. A column begins after a place that is a space in all those lines. That gap must be two wide,
/// either in all of them or in the first, which is usually the header.
std::vector<qsizetype> alignedColumnStarts(const std::vector<TextLine>& lines)
{
    const auto isTabular = [](const TextLine& line) { return line.text.trimmed().contains(u"  "); };
    const auto first = std::ranges::find_if(lines, isTabular);
    std::vector<bool> isUsed; // by place: some line has a character there
    for (auto line = first; line != lines.end(); ++line) {
        if (!isTabular(*line))
            continue;
        isUsed.resize(std::max<std::size_t>(isUsed.size(), line->text.size()));
        for (qsizetype place = 0; place < line->text.size(); ++place)
            isUsed[place] = isUsed[place] || !line->text[place].isSpace();
    }
    std::vector<qsizetype> starts{0};
    const auto firstUsed = std::ranges::find(isUsed, true) - isUsed.begin();
    for (qsizetype place = firstUsed + 2; place < std::ssize(isUsed); ++place) {
        const bool followsGap = isUsed[place] && !isUsed[place - 1];
        const bool isWideInAll = !isUsed[place - 2];
        const bool isWideInFirst = isGapAt(first->text, place - 2, 2) && !isGapAt(first->text, place, 1);
        if (followsGap && (isWideInAll || isWideInFirst))
            starts.push_back(place);
    }
    return starts;
}

/// A line in which a column would begin inside a word is a caption, and stays one cell.
SourceSheet alignedSheet(const std::vector<TextLine>& lines)
{
    const std::vector<qsizetype> starts = alignedColumnStarts(lines);
    SourceSheet sheet{.separator = u' '};
    for (const TextLine& line : lines) {
        const auto cutsWord = [&](qsizetype start) { return start > 0 && !isGapAt(line.text, start - 1, 1); };
        QStringList texts;
        for (std::size_t column = 0; column + 1 < starts.size(); ++column)
            texts.append(line.text.mid(starts[column], starts[column + 1] - starts[column]));
        texts.append(line.text.mid(starts.back()));
        addRow(sheet, line.number, std::ranges::any_of(starts, cutsWord) ? QStringList{line.text} : texts);
    }
    return sheet;
}

/// Splits at every space, and joins again what belongs together: the words of a name, a list, a number and
/// its unit.
class WordSplitter {
public:
    explicit WordSplitter(const std::vector<TextLine>& lines) : m_lines(lines)
    {
        for (const TextLine& line : lines) {
            const QString first = line.text.simplified().section(u' ', 0, 0);
            if (looksLikeId(first))
                m_ids.insert(first);
        }
    }

    SourceSheet run() const
    {
        std::vector<std::vector<WordGroup>> rows;
        std::vector<WordGroup> widest;
        for (const TextLine& line : m_lines) {
            rows.push_back(groupsOf(line.text));
            if (hasAmount(rows.back()) && rows.back().size() > widest.size())
                widest = rows.back();
        }
        SourceSheet sheet{.separator = u' '};
        int dataRows = 0;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            const TextLine& line = m_lines[index];
            if (hasAmount(rows[index])) {
                ++dataRows;
                addRow(sheet, line.number, linedUp(rows[index], widest));
                continue;
            }
            // One line with a number may stand above the header: a caption such as "Site 7".
            const QStringList titles = titlesOf(line.text);
            const bool isHeader = dataRows <= 1 && canHead(titles, widest);
            addRow(sheet, line.number, isHeader ? titles : QStringList{line.text});
        }
        return sheet;
    }

private:
    enum class WordType { Id, Words, Amount, List };
    /// Neighbouring words that become one cell.
    struct WordGroup {
        WordType type = WordType::Words;
        QString text;
    };

    static bool hasAmount(const std::vector<WordGroup>& groups)
    {
        return std::ranges::count(groups, WordType::Amount, &WordGroup::type) > 0;
    }

    /// What stands in quotes or brackets is one word, and so is a list with spaces after its commas.
    static QStringList wordsOf(const QString& line)
    {
        static const QRegularExpression word(QStringLiteral(R"re("[^"]*"|\([^)]*\)|(?:\S+[,;] +)*\S+)re"));
        QStringList words;
        for (const QRegularExpressionMatch& match : word.globalMatch(line))
            words.append(match.captured());
        return words;
    }

    WordType typeOf(const QString& word) const
    {
        static const QRegularExpression separator(QStringLiteral("[,;] *"));
        const QStringList parts = word.split(separator, Qt::SkipEmptyParts);
        const auto isId = [this](const QString& part) { return m_ids.contains(part); };
        const auto isLetterId = [&](QChar c) { return c.isLetter() && isId(c); };
        if (contentOf({word}).isQuantity())
            return WordType::Amount;
        const bool isList = std::ranges::all_of(parts, isId) || std::ranges::all_of(word, isLetterId);
        return isList || isPlaceholder(plainText(word)) ? WordType::List : WordType::Words;
    }

    std::vector<WordGroup> groupsOf(const QString& line) const
    {
        std::vector<WordGroup> groups;
        for (QString word : wordsOf(line)) {
            const WordType type = groups.empty() && looksLikeId(word) ? WordType::Id : typeOf(word);
            if (word.size() > 1 && word.startsWith(u'"') && word.endsWith(u'"'))
                word = word.sliced(1).chopped(1);
            const std::optional<WordType> last =
                groups.empty() ? std::nullopt : std::optional(groups.back().type);
            // "Part A frame" is one name, though A is an id.
            const bool endsNameWithId = type == WordType::Words && last == WordType::List &&
                                        groups.size() > 1 &&
                                        groups[groups.size() - 2].type == WordType::Words;
            const bool continuesGroup = type == last && type != WordType::Amount;
            const bool isUnitOfAmount =
                last == WordType::Amount && type != WordType::List && timeUnitNamed(word);
            if (endsNameWithId) {
                word.prepend(groups.back().text + u' ');
                groups.pop_back();
                groups.back().text += u' ' + word;
            } else if (continuesGroup || isUnitOfAmount) {
                groups.back().text += u' ' + word;
            } else {
                groups.push_back({type, word});
            }
        }
        return groups;
    }

    /// The cells of a line, under those of the `widest` line. Where that has a name or a list which this line
    /// lacks, an empty cell is put in.
    static QStringList linedUp(const std::vector<WordGroup>& groups, const std::vector<WordGroup>& widest)
    {
        QStringList texts;
        for (std::size_t index = 0; index < groups.size(); ++index) {
            const auto isSkipped = [&] {
                const auto place = static_cast<std::size_t>(texts.size());
                return widest.size() > place + (groups.size() - index) &&
                       widest[place].type != groups[index].type && widest[place].type != WordType::Amount;
            };
            while (isSkipped())
                texts.append(QString());
            texts.append(groups[index].text);
        }
        return texts;
    }

    /// Two words are one title where that is a known one, as "Task Name" is.
    static QStringList titlesOf(const QString& line)
    {
        QStringList titles;
        for (const QString& word : wordsOf(line)) {
            const QString joined = titles.isEmpty() ? QString() : titles.back() + u' ' + word;
            if (!joined.isEmpty() && (word.startsWith(u'(') || listedMeaning(wordKey(joined))))
                titles.back() = joined;
            else
                titles.append(word);
        }
        return titles;
    }

    /// Whether `titles` can be the header. There must be one for each cell, or they would mislead. Only a
    /// last column of links may have several cells under one title.
    static bool canHead(const QStringList& titles, const std::vector<WordGroup>& widest)
    {
        return titles.size() == std::ssize(widest) ||
               (titles.size() > 1 && titles.size() < std::ssize(widest) &&
                isAmong(meaningsOfTitles(titles).back().role, linkColumns));
    }

    const std::vector<TextLine>& m_lines;
    QSet<QString> m_ids;
};

} // namespace

SourceSheet readSpaced(QStringView text, const HeaderScore& scoreOf)
{
    const std::vector<TextLine> lines = linesOf(text);
    SourceSheet aligned = alignedSheet(lines);
    SourceSheet worded = WordSplitter(lines).run();
    const auto splitRows = [](const SourceSheet& sheet) {
        return std::ranges::count_if(
            sheet.rows, [](const SheetRow& row) { return row.filledCells() > 1 && hasQuantity(row); });
    };
    const bool isAligned = splitRows(aligned) >= splitRows(worded) && scoreOf(aligned) >= scoreOf(worded);
    return isAligned ? aligned : worded;
}

} // namespace dynpert::importing
