#include "core/io/date_text.h"

#include "core/io/plain_text.h"

#include <QDateTime>
#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

constexpr int monthsInYear = 12;
constexpr int millisecondsInMinute = 60'000;
constexpr int millisecondsInDay = 24 * 60 * millisecondsInMinute;

/// The months' numbers by their names and short names, and 0 for the days of the week.
const QHash<QString, int>& calendarWords()
{
    static const QHash<QString, int> words = [] {
        QHash<QString, int> all{{"sept", 9}, {"mrz", 3}};
        for (const QLocale::Language language : {QLocale::German, QLocale::French, QLocale::English}) {
            const QLocale locale(language);
            for (const QLocale::FormatType length : {QLocale::LongFormat, QLocale::ShortFormat}) {
                for (int day = Qt::Monday; day <= Qt::Sunday; ++day)
                    all.insert(wordKey(locale.dayName(day, length)), 0);
                for (int month = 1; month <= monthsInYear; ++month)
                    all.insert(wordKey(locale.monthName(month, length)), month);
            }
        }
        return all;
    }();
    return words;
}

/// Reads from left to right. QDateTime::fromString() would need each format named, and takes some
/// microseconds a try, which a million rows do not have.
class DateScanner {
public:
    explicit DateScanner(QStringView text) : m_rest(text.trimmed()) {}

    bool isAtEnd() const { return m_rest.isEmpty(); }

    bool readDay(WrittenDate& date)
    {
        skipWeekday();
        const Part a = part();
        if (a.digits == 8) {
            date = {.year = static_cast<std::int16_t>(a.value / 10'000),
                    .first = static_cast<std::uint8_t>(a.value / 100 % 100),
                    .second = static_cast<std::uint8_t>(a.value % 100)};
            return true;
        }
        const bool isDotted = m_rest.startsWith(u'.');
        skipAny(u"-/., ");
        const Part b = part();
        skipAny(u"-/., ");
        const Part c = part();
        if (a.digits == 4)
            return assign(date, a, b, c) && !c.isName;
        if (b.isName)
            return assign(date, c, b, a) && !a.isName;
        if (!a.isName)
            date.form = isDotted ? WrittenDate::Form::Dotted : WrittenDate::Form::Slashed;
        return assign(date, c, a, b);
    }

    /// Also the zone, if one follows.
    bool readTime(WrittenDate& date)
    {
        skipAny(u" ,T_");
        const Part hours = number();
        int hour = hours.value;
        int minute = 0;
        int second = 0;
        bool hasMinutes = true;
        if (hours.digits == 4 || hours.digits == 6) {
            const int whole = hours.digits == 4 ? 100 * hours.value : hours.value;
            hour = whole / 10'000;
            minute = whole / 100 % 100;
            second = whole % 100;
        } else if (hours.digits == 0 || hours.digits > 2) {
            return false;
        } else if (hasMinutes = takePair(minute); hasMinutes) {
            takePair(second);
        }
        const int fraction = thousandths();
        skipAny(u" ");
        const bool isMorning = takeWord(u"am") || takeWord(u"a.m.");
        const bool isAfternoon = takeWord(u"pm") || takeWord(u"p.m.");
        if (isMorning || isAfternoon) {
            if (hour > 12)
                return false;
            hour = hour % 12 + (isAfternoon ? 12 : 0);
        } else if (!takeWord(u"Uhr") && !hasMinutes) {
            return false;
        }
        date.hasTime = true;
        date.millisecond = ((hour * 60 + minute) * 60 + second) * 1000 + fraction;
        return minute < 60 && second <= 60 && date.millisecond <= millisecondsInDay && readZone(date);
    }

private:
    struct Part {
        int value = 0;
        int digits = 0;
        bool isName = false; ///< of a month
    };

    static bool assign(WrittenDate& date, Part year, Part first, Part second)
    {
        constexpr int lastShortYearOfThisCentury = 69;
        date.hasShortYear = year.digits == 2;
        const int century = year.value <= lastShortYearOfThisCentury ? 2000 : 1900;
        date.year = static_cast<std::int16_t>(year.value + (date.hasShortYear ? century : 0));
        date.first = static_cast<std::uint8_t>(first.value);
        date.second = static_cast<std::uint8_t>(second.value);
        return (year.digits == 2 || year.digits == 4) && first.digits <= 2 && second.digits <= 2;
    }

    bool isAtDigit(qsizetype place = 0) const
    {
        return place < m_rest.size() && m_rest[place] >= u'0' && m_rest[place] <= u'9';
    }

    void skipAny(QStringView characters)
    {
        while (!m_rest.isEmpty() && std::ranges::find(characters, m_rest.front()) != characters.end())
            m_rest = m_rest.mid(1);
    }

    bool takeWord(QStringView word)
    {
        const bool isThere = !m_rest.isEmpty() && m_rest.startsWith(word, Qt::CaseInsensitive);
        m_rest = m_rest.mid(isThere ? word.size() : 0);
        return isThere;
    }

    Part number()
    {
        constexpr int mostDigits = 9;
        Part read;
        for (; isAtDigit() && read.digits < mostDigits; m_rest = m_rest.mid(1), ++read.digits)
            read.value = 10 * read.value + (m_rest.front().unicode() - u'0');
        return read;
    }

    QStringView letters() const
    {
        return {m_rest.begin(), std::ranges::find_if_not(m_rest, [](QChar c) { return c.isLetter(); })};
    }

    Part part()
    {
        if (isAtDigit())
            return number();
        const QStringView word = letters();
        m_rest = m_rest.mid(word.size());
        return {calendarWords().value(wordKey(word)), 0, true};
    }

    void skipWeekday()
    {
        if (const QStringView word = letters();
            !word.isEmpty() && calendarWords().value(wordKey(word), -1) == 0) {
            m_rest = m_rest.mid(word.size());
            skipAny(u"., ");
        }
    }

    /// ":05", or ".05" as in Finland and in Italian spreadsheets.
    bool takePair(int& value)
    {
        if (!isAtDigit(1) || isAtDigit(3) || (m_rest.front() != u':' && m_rest.front() != u'.'))
            return false;
        m_rest = m_rest.mid(1);
        value = number().value;
        return true;
    }

    int thousandths()
    {
        if (!isAtDigit(1) || (m_rest.front() != u'.' && m_rest.front() != u','))
            return 0;
        int value = 0;
        m_rest = m_rest.mid(1);
        for (int weight = 100; isAtDigit(); weight /= 10, m_rest = m_rest.mid(1))
            value += weight * (m_rest.front().unicode() - u'0');
        return value;
    }

    bool readZone(WrittenDate& date)
    {
        constexpr int mostHours = 14;
        skipAny(u" ");
        if (takeWord(u"Z") || takeWord(u"UTC") || takeWord(u"GMT"))
            date.zone = 0;
        const bool isBehind = takeWord(u"-");
        if (!isBehind && !takeWord(u"+"))
            return true;
        const Part read = number();
        const int hours = read.digits == 4 ? read.value / 100 : read.value;
        int minutes = read.digits == 4 ? read.value % 100 : 0;
        takePair(minutes);
        if (read.digits == 0 || hours > mostHours || minutes >= 60)
            return false;
        date.zone = static_cast<std::int16_t>((isBehind ? -1 : 1) * (60 * hours + minutes));
        return true;
    }

    QStringView m_rest;
};

bool isAscii(QStringView text)
{
    return std::ranges::all_of(text, [](QChar c) { return c.unicode() < 128; });
}

QDateTime onUtcClock(DateTime moment)
{
    return QDateTime::fromMSecsSinceEpoch(moment.time_since_epoch().count(), Qt::UTC);
}

} // namespace

std::optional<DateOrder> WrittenDate::orderShown() const
{
    if (form == Form::Known || (first > monthsInYear) == (second > monthsInYear))
        return std::nullopt;
    return first > monthsInYear ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

std::optional<DateTime> WrittenDate::in(DateOrder order) const
{
    constexpr int firstYear = 1900;
    const bool isDayFirst = form != Form::Known && order == DateOrder::DayFirst;
    const std::chrono::year_month_day day(std::chrono::year(year),
                                          std::chrono::month(isDayFirst ? second : first),
                                          std::chrono::day(isDayFirst ? first : second));
    if (!day.ok() || year < firstYear)
        return std::nullopt;
    return Date(day) + std::chrono::milliseconds(millisecond);
}

std::optional<WrittenDate> readDate(QStringView text)
{
    const QString plain = isAscii(text) ? QString() : plainText(text);
    DateScanner scanner(plain.isNull() ? text : plain);
    WrittenDate date;
    const bool isWhole =
        scanner.readDay(date) && (scanner.isAtEnd() || (scanner.readTime(date) && scanner.isAtEnd()));
    if (!isWhole || !(date.in(DateOrder::DayFirst) || date.in(DateOrder::MonthFirst)))
        return std::nullopt;
    return date;
}

std::optional<WrittenDate> dateOfSerial(double serial)
{
    constexpr Date dayZero{std::chrono::year(1899) / 12 / 30};
    constexpr double firstSerial = 18'264;
    constexpr double lastSerial = 109'575;
    if (!(serial >= firstSerial && serial < lastSerial))
        return std::nullopt;
    // To a hundredth of a second, below which a serial number is mostly rounding.
    const DateTime moment =
        dayZero + 10 * std::chrono::milliseconds(std::llround(serial * millisecondsInDay / 10));
    const Date date = floor<std::chrono::days>(moment);
    const std::chrono::year_month_day day(date);
    return WrittenDate{.millisecond = static_cast<std::int32_t>((moment - date).count()),
                       .year = static_cast<std::int16_t>(static_cast<int>(day.year())),
                       .first = static_cast<std::uint8_t>(static_cast<unsigned>(day.month())),
                       .second = static_cast<std::uint8_t>(static_cast<unsigned>(day.day())),
                       .hasTime = moment != date};
}

std::optional<std::chrono::milliseconds> readTimeOfDay(QStringView text)
{
    const QString plain = plainText(text);
    DateScanner scanner(plain);
    WrittenDate time;
    if (!scanner.readTime(time) || !scanner.isAtEnd() || time.zone)
        return std::nullopt;
    return std::chrono::milliseconds(time.millisecond);
}

std::optional<DateTime> readPlainDate(QStringView text)
{
    const std::optional<WrittenDate> date = readDate(text);
    if (!date ||
        (date->form == WrittenDate::Form::Slashed && !date->orderShown() && date->first != date->second))
        return std::nullopt;
    return date->in(date->orderShown().value_or(DateOrder::DayFirst));
}

std::optional<std::vector<WorkingHours>> readWorkingHours(const QString& text)
{
    static const QRegularExpression separator(QStringLiteral("[,;]"));
    const auto minutesOf = [](const QString& time) -> std::optional<std::chrono::minutes> {
        const auto read = readTimeOfDay(time.trimmed().size() <= 2 ? time.trimmed() + ":00" : time);
        return read ? std::optional(floor<std::chrono::minutes>(*read)) : std::nullopt;
    };
    std::vector<WorkingHours> all;
    for (const QString& stretch : plainText(text).split(separator, Qt::SkipEmptyParts)) {
        const auto from = minutesOf(stretch.section(u'-', 0, 0));
        const auto to = minutesOf(stretch.section(u'-', 1));
        if (!from || !to)
            return std::nullopt;
        all.push_back({*from, to->count() == 0 ? std::chrono::hours(24) : *to});
    }
    std::ranges::sort(all, {}, &WorkingHours::from);
    return all;
}

QString isoText(Date date)
{
    return onUtcClock(date).date().toString(Qt::ISODate);
}

QString isoText(DateTime moment)
{
    QString text = onUtcClock(moment).toString(Qt::ISODateWithMs).chopped(1); // the Z
    for (const QStringView unused : {QStringView(u".000"), QStringView(u":00")}) {
        if (!text.endsWith(unused))
            break;
        text.chop(unused.size());
    }
    return text;
}

QString isoMinutes(DateTime moment)
{
    return isoText(DateTime(ceil<std::chrono::minutes>(moment)));
}

QString hoursText(const WorkingHours& hours)
{
    const auto clock = [](std::chrono::minutes time) {
        return QStringLiteral("%1:%2")
            .arg(time.count() / 60, 2, 10, QChar(u'0'))
            .arg(time.count() % 60, 2, 10, QChar(u'0'));
    };
    return clock(hours.from) + u'-' + clock(hours.to);
}

} // namespace dynpert
