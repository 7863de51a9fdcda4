#include "core/import/number_format.h"

#include "core/io/time_units.h"

#include <QRegularExpression>

namespace dynpert::importing {
namespace {

/// The file format fixes the meaning of these ids.
NumberFormat builtInFormat(int id)
{
    const auto isBetween = [id](int first, int last) { return id >= first && id <= last; };
    const bool isClock = isBetween(20, 21) || isBetween(45, 47); // such as h:mm and mm:ss
    const bool isWesternDate = isBetween(14, 22);
    const bool isEastAsianDate = isBetween(27, 36) || isBetween(50, 58);
    return {.isDate = isClock || isWesternDate || isEastAsianDate, .isClock = isClock};
}

} // namespace

NumberFormat numberFormatOf(int id, const QString& code)
{
    if (code.isEmpty())
        return builtInFormat(id);
    // Padding, and brackets with a colour, a condition or a locale, show nothing.
    static const QRegularExpression piece(
        QStringLiteral(
            R"re("(?<literal>[^"]*)"|\\(?<escaped>.)|[_*].|\[(?![hms]+\])[^\]]*\]|(?<bare>general|.))re"),
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longestCode = 255; // Excel allows no more
    QString symbols;                       // what is neither quoted nor escaped
    QString shownText;
    for (const QRegularExpressionMatch& match : piece.globalMatch(code.left(longestCode))) {
        const QString bare = match.captured(u"bare").toLower();
        if (bare == u";") // the later sections are for negative numbers, zero and text
            break;
        const QString symbol = bare == u"general" ? QStringLiteral("0") : bare;
        symbols += symbol;
        shownText += match.captured(u"literal") + match.captured(u"escaped") + symbol;
    }
    // The digits of a date's format can only be the parts of a second.
    static const QRegularExpression digit(QStringLiteral(R"((?<!s\.|s\]\.|0)0|[#?])"));
    static const QRegularExpression dateLetter(QStringLiteral("[dmyhs]"));
    static const QRegularExpression dayPart(QStringLiteral("[dy]|mmm|a/p|am/pm"));
    static const QRegularExpression clockPart(QStringLiteral(R"([hs]|\[m)"));
    if (!symbols.contains(digit) && symbols.contains(dateLetter))
        return {.isDate = true, .isClock = symbols.contains(clockPart) && !symbols.contains(dayPart)};
    static const QRegularExpression word(QStringLiteral(R"(\p{L}+(?: \p{L}+)?)"));
    const QString unit = word.match(shownText).captured();
    return {.unit = timeUnitNamed(unit) ? unit : QString()};
}

} // namespace dynpert::importing
