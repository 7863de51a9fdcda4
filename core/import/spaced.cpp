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

/// Those that are not blank. None where the text is too wide or too long to be such a table.
std::vector<TextLine> linesOf(QStringView text)
{
    constexpr qsizetype longestLine = 2000;
    std::vector<TextLine> lines;
    int number = 0;
    for (const QStringView line : text.tokenize(u'\n')) {
        ++number;
        if (line.size() > longestLine || lines.size() > most::tasks)
            return {};
        if (!SheetRow{.cells = {{line.toString()}}}.saysNothing())
            lines.push_back({number, line.toString().replace(u'\t', QLatin1String("  "))});
    }
    return lines;
}

void addRow(Sheet& sheet, int number, const QStringList& texts)
{
    SheetRow row{.number = number, .fields = static_cast<int>(texts.size())};
    for (const QString& text : texts)
        row.cells.push_back({.text = text.trimmed(), .indent = indentOf(text)});
    while (!row.cells.empty() && row.cells.back().isBlank())
        row.cells.pop_back();
    if (!row.cells.empty())
        sheet.add(std::move(row));
}

/// Splits where every line of the table has a space: in two places running, or just before a word of the
/// first.
Sheet alignedSheet(const std::vector<TextLine>& lines)
{
    const auto isTabular = [](const TextLine& line) { return line.text.trimmed().contains(u"  "); };
    const auto first = std::ranges::find_if(lines, isTabular);
    std::vector<bool> isUsed;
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
        const bool followsWideGap = first->text.mid(place - 2, 2).trimmed().isEmpty() &&
                                    !first->text.mid(place, 1).trimmed().isEmpty();
        if (isUsed[place] && !isUsed[place - 1] && (!isUsed[place - 2] || followsWideGap))
            starts.push_back(place);
    }
    Sheet sheet{.separator = u' '};
    for (const TextLine& line : lines) {
        const auto cutsWord = [&](qsizetype start) {
            return start > 0 && !line.text.mid(start - 1, 1).trimmed().isEmpty();
        };
        QStringList texts;
        for (std::size_t column = 0; column < starts.size(); ++column)
            texts.append(line.text.mid(
                starts[column], column + 1 < starts.size() ? starts[column + 1] - starts[column] : -1));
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

    Sheet run() const
    {
        std::vector<std::vector<Piece>> rows;
        std::vector<Piece> widest;
        for (const TextLine& line : m_lines) {
            rows.push_back(piecesOf(line.text));
            if (hasAmount(rows.back()) && rows.back().size() > widest.size())
                widest = rows.back();
        }
        Sheet sheet{.separator = u' '};
        int dataRows = 0;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            const TextLine& line = m_lines[index];
            dataRows += hasAmount(rows[index]) ? 1 : 0;
            if (hasAmount(rows[index]))
                addRow(sheet, line.number, linedUp(rows[index], widest));
            else if (const QStringList titles = titlesOf(line.text); dataRows < 2 && canHead(titles, widest))
                addRow(sheet, line.number, titles);
            else
                addRow(sheet, line.number, {line.text});
        }
        return sheet;
    }

private:
    enum class Sort { Id, Words, Amount, List };
    struct Piece {
        Sort sort = Sort::Words;
        QString text;
    };

    static bool hasAmount(const std::vector<Piece>& pieces)
    {
        return std::ranges::count(pieces, Sort::Amount, &Piece::sort) > 0;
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

    Sort sortOf(const QString& word) const
    {
        static const QRegularExpression separator(QStringLiteral("[,;] *"));
        const QStringList parts = word.split(separator, Qt::SkipEmptyParts);
        const auto isId = [this](const QString& part) { return m_ids.contains(part); };
        const auto isLetterId = [&](QChar c) { return c.isLetter() && isId(c); };
        if (contentOf({word}).isQuantity())
            return Sort::Amount;
        const bool isList = std::ranges::all_of(parts, isId) || std::ranges::all_of(word, isLetterId);
        return isList || isPlaceholder(plainText(word)) ? Sort::List : Sort::Words;
    }

    std::vector<Piece> piecesOf(const QString& line) const
    {
        std::vector<Piece> pieces;
        for (QString word : wordsOf(line)) {
            const Sort sort = pieces.empty() && looksLikeId(word) ? Sort::Id : sortOf(word);
            if (word.size() > 1 && word.startsWith(u'"') && word.endsWith(u'"'))
                word = word.sliced(1).chopped(1);
            const std::optional<Sort> last =
                pieces.empty() ? std::nullopt : std::optional(pieces.back().sort);
            // "Part A frame" is one name.
            if (sort == Sort::Words && last == Sort::List && pieces.size() > 1 &&
                pieces[pieces.size() - 2].sort == Sort::Words) {
                word.prepend(pieces.back().text + u' ');
                pieces.pop_back();
                pieces.back().text += u' ' + word;
            } else if ((sort == last && sort != Sort::Amount) ||
                       (last == Sort::Amount && timeUnitNamed(word) && sort != Sort::List)) {
                pieces.back().text += u' ' + word;
            } else {
                pieces.push_back({sort, word});
            }
        }
        return pieces;
    }

    /// With an empty cell where a line has no name or no list, and the widest has.
    static QStringList linedUp(const std::vector<Piece>& pieces, const std::vector<Piece>& widest)
    {
        QStringList texts;
        for (std::size_t index = 0; index < pieces.size(); ++index) {
            const auto isSkipped = [&] {
                const auto place = static_cast<std::size_t>(texts.size());
                return widest.size() > place + (pieces.size() - index) &&
                       widest[place].sort != pieces[index].sort && widest[place].sort != Sort::Amount;
            };
            while (isSkipped())
                texts.append(QString());
            texts.append(pieces[index].text);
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

    /// Titles that do not match the cells one to one would mislead. Only a list of links may run on.
    static bool canHead(const QStringList& titles, const std::vector<Piece>& widest)
    {
        return titles.size() == std::ssize(widest) ||
               (titles.size() > 1 && titles.size() < std::ssize(widest) &&
                isAmong(meaningsOfTitles(titles).back().role, linkColumns));
    }

    const std::vector<TextLine>& m_lines;
    QSet<QString> m_ids;
};

} // namespace

Sheet readSpaced(QStringView text, const HeaderScore& scoreOf)
{
    const std::vector<TextLine> lines = linesOf(text);
    Sheet aligned = alignedSheet(lines);
    Sheet worded = WordSplitter(lines).run();
    const auto splitRows = [](const Sheet& sheet) {
        return std::ranges::count_if(
            sheet.rows, [](const SheetRow& row) { return row.filledCells() > 1 && hasQuantity(row); });
    };
    const bool isAligned = splitRows(aligned) >= splitRows(worded) && scoreOf(aligned) >= scoreOf(worded);
    return isAligned ? aligned : worded;
}

} // namespace dynpert::importing
