#include "ui/widgets/text/number_text.h"

#include "core/io/persian.h"

#include <QRegularExpression>

#include <cmath>

namespace dynpert::ui {
namespace {

/// The decimal mark of Persian and Arabic, which never separates thousands.
constexpr char16_t arabicDecimalMark = u'\u066b';

/// Why `rule` refuses `value`. Empty where it accepts it.
QString breachOf(const NumberRule& rule, double value, const QLocale& locale)
{
    if (rule.aboveLow && value <= rule.low)
        return NumberText::tr("This must be more than %1.").arg(NumberText::write(rule.low, locale));
    if (value < rule.low)
        return NumberText::tr("This must be at least %1.").arg(NumberText::write(rule.low, locale));
    if (value > rule.high)
        return NumberText::tr("This must be at most %1.").arg(NumberText::write(rule.high, locale));
    if (rule.whole && value != std::round(value))
        return NumberText::tr("This must be a whole number.");
    return {};
}

} // namespace

QString NumberText::withoutGroups(const QString& text)
{
    // It captures the whole part, the mark between its groups, and any decimals after another mark. A group
    // in the middle may have two digits, as in India.
    static const QRegularExpression grouped(QStringLiteral(
        R"(^([+-]?[1-9]\d{0,2}([.,'’ \x{a0}\x{202f}\x{66c}])(?:\d{2,3}\2)*\d{3})((?!\2)[.,]\d*)?$)"));
    const QRegularExpressionMatch match = grouped.match(text);
    if (!match.hasMatch())
        return text;
    const QString mark = match.captured(2);
    const bool mayBeDecimal = (mark == u"." || mark == u",") && text.count(mark) == 1;
    if (mayBeDecimal && match.capturedLength(3) == 0)
        return text;
    return match.captured(1).remove(mark) + match.captured(3);
}

QString NumberText::westernised(const QString& text)
{
    QString result;
    for (const char32_t code : text.toUcs4()) {
        if (QChar::category(code) == QChar::Number_DecimalDigit)
            result += QChar(u'0' + QChar::digitValue(code));
        else if (code == U'−')
            result += u'-';
        else if (code == arabicDecimalMark)
            result += u'.';
        else if (QChar::category(code) != QChar::Other_Format)
            result += QChar::fromUcs4(code);
    }
    return result;
}

bool NumberText::isAmbiguous(QStringView before, QChar mark, QStringView after, const QLocale& locale)
{
    constexpr qsizetype digitsInGroup = 3;
    const bool looksGrouped = !before.isEmpty() && before.size() <= digitsInGroup && before.front() != u'0' &&
                              after.size() == digitsInGroup;
    const QChar usualDecimalMark = locale.decimalPoint() == u"," ? u',' : u'.';
    return looksGrouped && mark != usualDecimalMark;
}

QString NumberText::ambiguity(const QString& before, QChar mark, const QString& after, const QLocale& locale)
{
    return tr("“%1” can be read in two ways. Type %2 or %3.")
        .arg(before + mark + after, write((before + after).toDouble(), locale),
             write((before + u'.' + after).toDouble(), locale));
}

NumberText::Reading NumberText::read(const QString& typed, const NumberRule& rule, const QLocale& locale)
{
    const QString text = withSlashesAsDecimals(typed);
    const auto refuse = [](const QString& error) { return Reading{std::nullopt, error}; };
    const QString western = westernised(text).trimmed();
    QString plain = withoutGroups(western);
    if (plain.isEmpty())
        return rule.optional ? Reading() : refuse(tr("A number is needed here."));

    static const QRegularExpression number(QStringLiteral(
        R"(^[+-]?(?=[.,]?\d)(?<whole>\d*)(?:(?<mark>[.,])(?<decimals>\d*))?(?<exponent>[eE][+-]?\d+)?$)"));
    const QRegularExpressionMatch match = number.match(plain);
    if (!match.hasMatch())
        return refuse(tr("“%1” is not a number.").arg(typed.trimmed()));
    // Groups, an exponent or the Arabic mark each leave no doubt which mark is the decimal one.
    const bool isMarkClear =
        plain != western || match.hasCaptured(u"exponent") || text.contains(arabicDecimalMark);
    if (match.hasCaptured(u"mark") && !isMarkClear) {
        const QString whole = match.captured(u"whole");
        const QChar mark = match.capturedView(u"mark").front();
        const QString decimals = match.captured(u"decimals");
        if (isAmbiguous(whole, mark, decimals, locale))
            return refuse(ambiguity(whole, mark, decimals, locale));
    }

    bool fitsDouble = false;
    const double value = plain.replace(u',', u'.').toDouble(&fitsDouble) + 0.0; // adding 0 turns −0 into 0
    if (!fitsDouble)
        return refuse(tr("“%1” is too large or too small to compute with.").arg(typed.trimmed()));
    if (const QString breach = breachOf(rule, value, locale); !breach.isEmpty())
        return refuse(breach);
    return {value, {}};
}

QString NumberText::write(std::optional<double> value, const QLocale& locale)
{
    if (!value)
        return {};
    // QLocale's own exponents, such as "×۱۰^", are too hard to type over. So the number is written in ASCII,
    // and then takes the locale's digits and decimal mark.
    constexpr int mostDigits = 12;
    const char32_t zero = locale.zeroDigit().toUcs4().front();
    const bool hasConsecutiveDigits = QChar::digitValue(zero + 1) == 1;
    const QString western = QString::number(*value + 0.0, 'g', mostDigits); // adding 0 turns −0 into 0
    QString text;
    for (const QChar c : western) {
        if (c.isDigit() && hasConsecutiveDigits)
            text += QChar::fromUcs4(zero + c.digitValue());
        else if (c == u'.')
            text += locale.decimalPoint();
        else
            text += c;
    }
    return text;
}

} // namespace dynpert::ui
