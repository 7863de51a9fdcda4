#include "core/import/table/titles.h"

#include "core/import/table/title_words.h"
#include "core/import/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace dynpert::importing {
namespace {

/// A word up to this length is too often a symbol or an abbreviation to be taken for a unit of time.
constexpr qsizetype longestSymbol = 3;

/// The wordKey() of a title without its unit.
QString titleKey(const QString& title)
{
    static const QRegularExpression bracket(QStringLiteral(R"([(\[].*)"),
                                            QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression lastWord(QStringLiteral(R"([\s_,/-]+(?:in[\s_]+)?(\p{L}+)\W*$)"));
    // As in "Duration (optimistic)". Shorter words may be units, as "ml" is.
    constexpr qsizetype shortestEstimateWord = 5;
    QString inner = wordKey(bracketedIn(title));
    if (inner.size() >= shortestEstimateWord &&
        isAmong(listedMeaning(inner).value_or(TitleMeaning()).role, estimateColumns))
        return inner;
    QString text = plainText(title).remove(bracket).trimmed();
    if (text.endsWith(u'#') || text.endsWith(u'№'))
        return wordKey(text.chopped(1)) + QLatin1String("no");
    const QRegularExpressionMatch last = lastWord.match(text);
    if (!listedMeaning(wordKey(text)) && last.hasMatch() && timeUnitNamed(last.captured(1)))
        text.truncate(last.capturedStart());
    return wordKey(text);
}

/// Single letters mean the three estimates only when all three are there.
void recogniseEstimateLetters(const QStringList& keys, std::vector<TitleMeaning>& meanings)
{
    for (const QString& letters :
         {QStringLiteral("a m b"), QStringLiteral("o m p"), QStringLiteral("o ml p"),
          QStringLiteral("to tm tp"), QStringLiteral("min mostlikely max"), QStringLiteral("min likely max"),
          QStringLiteral("min mode max"), QStringLiteral("minimum mostlikely maximum")}) {
        const QStringList three = letters.split(u' ');
        if (!std::ranges::all_of(three, [&](const QString& key) { return keys.contains(key); }))
            continue;
        // Beside a duration, "Mode" is the project's, and Min and Max bound the allocation.
        const auto isNamed = [&](const TitleMeaning& meaning) {
            return meaning.role == ColumnRole::Optimistic ||
                   (meaning.role == ColumnRole::Duration && three[1] == u"mode");
        };
        if (std::ranges::any_of(meanings, isNamed))
            return;
        for (std::size_t i = 0; i < estimateColumns.size(); ++i)
            meanings[keys.indexOf(three[static_cast<qsizetype>(i)])] = {estimateColumns[i]};
    }
}

/// Likewise, i and j are the events of an arc only together.
void recogniseEventLetters(const QStringList& keys, std::vector<TitleMeaning>& meanings)
{
    const qsizetype from = keys.indexOf(u"i");
    const qsizetype to = keys.indexOf(u"j");
    if (from < 0 || to < 0)
        return;
    meanings[from] = {ColumnRole::FromEvent};
    meanings[to] = {ColumnRole::ToEvent};
}

QString withoutDigits(QString key)
{
    return key.removeIf([](QChar c) { return c.isDigit(); });
}

/// The wordKey() of each word of a title. "PlannedHours" has two.
QStringList wordKeysOf(const QString& title)
{
    static const QRegularExpression gap(QStringLiteral(R"([^\p{L}\p{M}]+|(?<=\p{Ll})(?=\p{Lu}))"));
    QStringList words = title.left(longestTitle).split(gap, Qt::SkipEmptyParts);
    for (QString& word : words)
        word = wordKey(word);
    return words;
}

TitleMeaning meaningOfTitle(const QString& title, const QString& key)
{
    constexpr int unitRank =
        TitleMeaning::tentativeRank - 1; // definite, but after every listed title that is
    if (kindTitleOf(title))
        return {ColumnRole::ByKind};
    if (title.trimmed() == u"%")
        return {ColumnRole::Progress, TitleMeaning::tentativeRank};
    if (key.isEmpty())
        return {.isKnown = false};
    if (const std::optional<TitleMeaning> listed = listedMeaning(key))
        return listed->role == ColumnRole::Duration && namesCrashTime(wordKeysOf(title)) ? TitleMeaning()
                                                                                         : *listed;
    if (key.size() > longestSymbol && timeUnitNamed(key))
        return {ColumnRole::Duration, unitRank};
    // "Pred 2" is one of several columns of links. "Start 2" is not the start.
    if (const auto numbered = listedMeaning(withoutDigits(key)); numbered && mayRepeat(numbered->role))
        return *numbered;
    return meaningOfWords(wordKeysOf(title)).value_or(TitleMeaning{.isKnown = false});
}

} // namespace

std::vector<TitleMeaning> meaningsOfTitles(const QStringList& titles)
{
    QStringList keys;
    std::vector<TitleMeaning> meanings;
    for (const QString& title : titles) {
        keys.append(title.isEmpty() || title.size() > longestTitle ? QString() : titleKey(title));
        meanings.push_back(meaningOfTitle(title, keys.back()));
    }
    recogniseEstimateLetters(keys, meanings);
    recogniseEventLetters(keys, meanings);
    return meanings;
}

bool differOnlyByMark(const QString& one, const QString& other)
{
    const auto stemOf = [](const QString& title) {
        QStringList words = wordKeysOf(title);
        if (words.size() > 1 && words.back().size() == 1)
            words.removeLast();
        return words;
    };
    return stemOf(one) == stemOf(other);
}

bool headsInactivity(const QString& title)
{
    return wordKey(title).startsWith(u"ina");
}

bool mayHeadTeams(const QString& title)
{
    return QStringList{"staff", "staffing", "crews", "teams"}.contains(wordKey(title));
}

std::optional<KindTitle> kindTitleOf(const QString& title)
{
    static const QRegularExpression form(QStringLiteral("^For kind (.+): (?:(cv)|(chance)|mean time)$"),
                                         QRegularExpression::CaseInsensitiveOption |
                                             QRegularExpression::DotMatchesEverythingOption);
    const QRegularExpressionMatch match = form.match(title);
    if (!match.hasMatch())
        return std::nullopt;
    if (match.hasCaptured(2))
        return KindTitle{match.captured(1), ColumnRole::Cv};
    return KindTitle{match.captured(1), match.hasCaptured(3) ? ColumnRole::Chance : ColumnRole::Duration};
}

QString bracketedIn(const QString& title)
{
    static const QRegularExpression bracket(QStringLiteral(R"([(\[（](.*)[)\]）])"));
    return bracket.match(title.left(longestTitle)).captured(1).trimmed();
}

std::optional<TimeUnit> timeUnitIn(const QString& title)
{
    static const QRegularExpression gap(QStringLiteral(R"(\P{L}+)"));
    const QStringList words = title.left(longestTitle).split(gap, Qt::SkipEmptyParts);
    // On its own, or before "duration", "Min" is the least; "t" is a symbol.
    if (words.isEmpty() || (words.size() == 1 && words[0].size() <= longestSymbol) || words.back() == u"t")
        return std::nullopt;
    if (const std::optional<TimeUnit> last = timeUnitNamed(words.back()))
        return last;
    // As in "Hours planned". A short word there is too likely something else.
    const QStringList all = wordKeysOf(title);
    return all.size() == 2 && all[0].size() > longestSymbol && all[0].endsWith(u's') ? timeUnitNamed(all[0])
                                                                                     : std::nullopt;
}

} // namespace dynpert::importing
