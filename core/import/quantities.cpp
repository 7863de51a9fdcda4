#include "core/import/quantities.h"

#include "core/import/text.h"

#include <QRegularExpression>

#include <cmath>

namespace dynpert::importing {
namespace {

constexpr qsizetype longestQuantity = 100;

std::optional<double> numberWith(DecimalMark mark, QString text)
{
    static const QRegularExpression form(
        QStringLiteral(R"(^[+-]?(?:\d*|[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*)(?:\.\d*)?(?:[eE][+-]?\d+)?$)"));
    static const QRegularExpression grouping(QStringLiteral("[, ']"));
    if (text.size() > longestQuantity)
        return std::nullopt;
    if (mark == DecimalMark::Comma) {
        for (QChar& c : text)
            c = c == u',' ? QChar(u'.') : c == u'.' ? QChar(u',') : c;
    }
    return form.match(text).hasMatch() ? machineNumber(text.remove(grouping)) : std::nullopt;
}

std::optional<double> numberOrFraction(const QString& text, std::optional<DecimalMark> mark)
{
    if (text.count(u'/') != 1)
        return typedNumber(text, mark);
    const auto above = typedNumber(text.section(u'/', 0, 0).trimmed(), mark);
    const auto below = typedNumber(text.section(u'/', 1).trimmed(), mark);
    return above && below > 0 ? std::optional(*above / *below) : std::nullopt;
}

} // namespace

std::optional<DecimalMark> markShownBy(const QString& text)
{
    const bool point = numberWith(DecimalMark::Point, text).has_value();
    if (point == numberWith(DecimalMark::Comma, text).has_value())
        return std::nullopt;
    return point ? DecimalMark::Point : DecimalMark::Comma;
}

std::optional<double> typedNumber(const QString& text, std::optional<DecimalMark> mark)
{
    const std::optional<double> point = numberWith(DecimalMark::Point, text);
    const std::optional<double> comma = numberWith(DecimalMark::Comma, text);
    if (!point || !comma || point == comma)
        return point ? point : comma;
    if (!mark)
        throw Refusal(Message::tr("“%1” can be read with a decimal mark or as thousands. Choose the table's "
                                  "decimal mark.")
                          .arg(shown(text)));
    return mark == DecimalMark::Point ? point : comma;
}

double workingHours(TimeUnit unit)
{
    constexpr std::array hours{1.0 / 60, 1.0, 8.0, 40.0, 160.0, 1920.0};
    return hours[static_cast<std::size_t>(unit)];
}

double TimePart::in(TimeUnit other) const
{
    constexpr std::array clockHours{1.0 / 60, 1.0, 24.0, 168.0, 720.0, 8760.0};
    if (elapsed)
        return amount * clockHours[static_cast<std::size_t>(unit)] * (40.0 / 168) / workingHours(other);
    return unit == other ? amount : amount * workingHours(unit) / workingHours(other);
}

std::vector<TimePart> timeParts(const QString& text, std::optional<DecimalMark> mark)
{
    // A question mark is MS Project's sign of an estimate.
    static const QRegularExpression part(
        QStringLiteral(R"(\G([-\d.,'/ ]*\d) *((?:working |business )?\p{L}+)(?:\(s\))?[.?]*[, ]*)"));
    if (text.size() > longestQuantity)
        return {};
    std::vector<TimePart> parts;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : part.globalMatch(text)) {
        const QString word = match.captured(2).toLower();
        if (word == u"m")
            throw Refusal(
                Message::tr("“%1” can be minutes or months. Write “min” or “mo”.").arg(shown(text)));
        const bool elapsed = word.startsWith(u'e');
        const std::optional<TimeUnit> unit = timeUnitNamed(word.mid(elapsed ? 1 : 0));
        const std::optional<double> amount = unit ? numberOrFraction(match.captured(1), mark) : std::nullopt;
        // "1d-2d" is a range, and "2d 3d" a list.
        if (!amount || (!parts.empty() && (*amount < 0 || *unit >= parts.back().unit)))
            return {};
        parts.push_back({*amount, *unit, elapsed});
        end = match.capturedEnd();
    }
    return end == text.size() ? parts : std::vector<TimePart>();
}

} // namespace dynpert::importing
