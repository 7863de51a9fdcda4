#include "ui/widgets/text/number_text.h"

#include "core/io/persian.h"

#include <QRegularExpression>

#include <cmath>

namespace dynpert::ui {

QString NumberText::withoutGroups(const QString& text)
{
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
        else if (code == U'\u066b')
            result += u'.';
        else if (QChar::category(code) != QChar::Other_Format)
            result += QChar::fromUcs4(code);
    }
    return result;
}

bool NumberText::isAmbiguous(QStringView before, QChar mark, QStringView after, const QLocale& locale)
{
    if (before.isEmpty() || before.size() > 3 || before.front() == u'0' || after.size() != 3)
        return false;
    return (mark == u',') != (locale.decimalPoint() == u",");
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
    QString plain = withoutGroups(westernised(text).trimmed());
    if (plain.isEmpty())
        return refuse(rule.optional ? QString() : tr("A number is needed here."));

    static const QRegularExpression number(
        QStringLiteral(R"(^[+-]?(?=[.,]?\d)(\d*)(?:([.,])(\d*))?([eE][+-]?\d+)?$)"));
    const QRegularExpressionMatch match = number.match(plain);
    if (!match.hasMatch())
        return refuse(tr("“%1” is not a number.").arg(typed.trimmed()));
    const bool regrouped = plain != westernised(text).trimmed();
    if (!regrouped && match.capturedLength(2) > 0 && match.capturedLength(4) == 0) {
        const QChar mark = match.capturedView(2).front();
        if (!text.contains(u'\u066b') &&
            isAmbiguous(match.capturedView(1), mark, match.capturedView(3), locale))
            return refuse(ambiguity(match.captured(1), mark, match.captured(3), locale));
    }

    bool inRange = false;
    const double value = plain.replace(u',', u'.').toDouble(&inRange) + 0.0;
    if (!inRange)
        return refuse(tr("“%1” is too large or too small to compute with.").arg(typed.trimmed()));
    if (rule.aboveLow && value <= rule.low)
        return refuse(tr("This must be more than %1.").arg(write(rule.low, locale)));
    if (value < rule.low)
        return refuse(tr("This must be at least %1.").arg(write(rule.low, locale)));
    if (value > rule.high)
        return refuse(tr("This must be at most %1.").arg(write(rule.high, locale)));
    if (rule.whole && value != std::round(value))
        return refuse(tr("This must be a whole number."));
    return {value, {}};
}

QString NumberText::write(std::optional<double> value, const QLocale& locale)
{
    if (!value)
        return {};
    // QLocale's own exponents, such as "×۱۰^", are too hard to type over.
    const char32_t zero = locale.zeroDigit().toUcs4().front();
    QString text;
    const QString western = QString::number(*value + 0.0, 'g', 12);
    for (const QChar c : western) {
        if (c.isDigit() && QChar::digitValue(zero + 1) == 1)
            text += QChar::fromUcs4(zero + c.digitValue());
        else
            text += c == u'.' ? locale.decimalPoint() : QString(c);
    }
    return text;
}

} // namespace dynpert::ui
