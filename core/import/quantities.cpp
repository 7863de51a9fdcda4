#include "core/import/quantities.h"

#include "core/import/text.h"

#include <QRegularExpression>

namespace dynpert::importing {
namespace {

constexpr double minutesInHour = 60;
constexpr double secondsInMinute = 60;

/// `text` as a number with this decimal mark. The other mark, a space or an apostrophe may group thousands.
std::optional<double> numberWith(DecimalMark mark, QString text)
{
    static const QRegularExpression form(
        QStringLiteral(R"(^[+-]?(?:\d*|[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*)(?:\.\d*)?(?:[eE][+-]?\d+)?$)"));
    static const QRegularExpression grouping(QStringLiteral("[, ']"));
    if (text.size() > longestQuantity)
        return std::nullopt;
    if (mark == DecimalMark::Comma) {
        for (QChar& c : text) {
            if (c == u',')
                c = u'.';
            else if (c == u'.')
                c = u',';
        }
    }
    return form.match(text).hasMatch() ? machineNumber(text.remove(grouping)) : std::nullopt;
}

/// Reads a time such as "2:30" or "30:00:00", which begins with the hours.
std::vector<TimePart> clockParts(const QString& text)
{
    static const QRegularExpression form(QStringLiteral(R"(^(\d{1,6}):([0-5]\d)(?::([0-5]\d))?(?: ?h)?$)"));
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return {};
    const auto part = [&](int n) { return match.captured(n).toDouble(); };
    const double minutes = part(2) + part(3) / secondsInMinute;
    return {{part(1) + minutes / minutesInHour, TimeUnit::Hour}};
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
                          .arg(shortened(text)));
    return mark == DecimalMark::Point ? point : comma;
}

std::optional<double> numberOrFraction(const QString& text, std::optional<DecimalMark> mark)
{
    if (text.count(u'/') != 1)
        return typedNumber(text, mark);
    const auto above = typedNumber(text.section(u'/', 0, 0).trimmed(), mark);
    const auto below = typedNumber(text.section(u'/', 1).trimmed(), mark);
    return above && below > 0 ? std::optional(*above / *below) : std::nullopt;
}

double workingHours(TimeUnit unit)
{
    constexpr std::array hours{1.0 / 60, 1.0, 8.0, 40.0, 160.0, 1920.0}; // by TimeUnit
    return hours[static_cast<std::size_t>(unit)];
}

double TimePart::in(TimeUnit other) const
{
    constexpr std::array clockHours{1.0 / 60, 1.0, 24.0, 168.0, 720.0, 8760.0}; // by TimeUnit
    constexpr double workingShareOfWeek = 40.0 / 168;
    if (elapsed)
        return amount * clockHours[static_cast<std::size_t>(unit)] * workingShareOfWeek / workingHours(other);
    return unit == other ? amount : amount * workingHours(unit) / workingHours(other);
}

std::vector<TimePart> timeParts(const QString& text, std::optional<DecimalMark> mark)
{
    // A question mark is MS Project's sign of an estimate.
    static const QRegularExpression part(
        QStringLiteral(R"(\G([-\d.,'/ ]*\d) *((?:working |business )?\p{L}+)(?:\(s\))?[.?]*[, ]*)"));
    if (text.size() > longestQuantity)
        return {};
    if (text.contains(u':'))
        return clockParts(text);
    if (text.startsWith(u'P'))
        return isoTimeParts(text);
    std::vector<TimePart> parts;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : part.globalMatch(text)) {
        QString word = match.captured(2).toLower();
        if (word == u"m" && !parts.empty() && parts.back().unit == TimeUnit::Hour)
            word = QStringLiteral("min");
        if (word == u"m")
            throw Refusal(
                Message::tr("“%1” can be minutes or months. Write “min” or “mo”.").arg(shortened(text)));
        const bool elapsed = word.startsWith(u'e');
        const std::optional<TimeUnit> unit = timeUnitNamed(elapsed ? word.mid(1) : word);
        const std::optional<double> amount = unit ? numberOrFraction(match.captured(1), mark) : std::nullopt;
        // "1d-2d" is a range, and "2d 3d" a list.
        if (!amount || (!parts.empty() && (*amount < 0 || *unit >= parts.back().unit)))
            return {};
        parts.push_back({*amount, *unit, elapsed});
        end = match.capturedEnd();
    }
    return end == text.size() ? parts : std::vector<TimePart>();
}

std::vector<TimePart> isoTimeParts(const QString& text)
{
    static const QRegularExpression form(
        QStringLiteral(R"(^P(?:%1Y)?(?:%1M)?(?:%1W)?(?:%1D)?(?:T(?=.)(?:%1H)?(?:%1M)?(?:%1S)?)?$)")
            .arg(QStringLiteral(R"((-?\d{1,15}(?:[.,]\d{1,30})?))")));
    using enum TimeUnit;
    constexpr std::array units{Year, Month, Week, Day, Hour, Minute};
    const QRegularExpressionMatch match = form.match(text);
    std::vector<TimePart> parts;
    for (int n = 0; n < std::ssize(units); ++n) {
        if (const std::optional<double> amount = machineNumber(match.capturedView(n + 1)))
            parts.push_back({*amount, units[n]});
    }
    if (const std::optional<double> seconds = machineNumber(match.capturedView(units.size() + 1)))
        parts.push_back({*seconds / secondsInMinute, Minute});
    return parts;
}

QStringList threeTimesIn(const QString& text)
{
    // A comma is a decimal mark only between other separators.
    static const std::array forms = [] {
        const auto form = [](const char* number, const char* gap) {
            return QRegularExpression(
                QStringLiteral(R"(^[(\[{]? *(%1)(?:%2)(%1)(?:%2)(%1) *[)\]}]? *(\p{L}*)\.?$)")
                    .arg(QString::fromLatin1(number) + R"((?: ?\p{L}+)??)", QString::fromLatin1(gap)));
        };
        return std::array{form(R"((?:0|[1-9]\d*)(?:\.\d+)?)", " *, *"),
                          form(R"((?:0|[1-9]\d*)(?:[.,]\d+)?)", " *[-/;|] *|, +| +")};
    }();
    if (text.size() > longestQuantity || numberWith(DecimalMark::Point, text))
        return {};
    for (const QRegularExpression& form : forms) {
        const QRegularExpressionMatch match = form.match(text);
        if (!match.hasMatch())
            continue;
        const QString unit = match.captured(4);
        QStringList times;
        for (int n = 1; n <= 3; ++n) {
            const QString time = match.captured(n);
            times.append(time.back().isDigit() && !unit.isEmpty() ? time + u' ' + unit : time);
        }
        return times;
    }
    return {};
}

bool mentionsX(const QString& text)
{
    static const QRegularExpression x(QStringLiteral(R"((?<!\p{L})[xX](?!\p{L}))"));
    return text.contains(x);
}

QString takeCurrency(QString& text)
{
    static const QRegularExpression sign(
        QStringLiteral(R"(^(?:\p{Sc}|[A-Z]{3}\b(?! *\())|(?:\p{Sc}|\b[A-Z]{3})$)"));
    QString currency = sign.match(text).captured();
    text = text.remove(currency).trimmed();
    return currency;
}

} // namespace dynpert::importing
