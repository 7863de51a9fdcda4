#include "core/io/date_text.h"

#include "core/io/plain_text.h"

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

/// What calendarWords() gives for the name of a day of the week.
constexpr int weekdayName = 0;

/// The months' numbers by their names and short names, and the names of the days of the week.
const QHash<QString, int>& calendarWords()
{
    static const QHash<QString, int> words = [] {
        QHash<QString, int> all{{"sept", 9}, {"mrz", 3}};
        for (const QLocale::Language language : {QLocale::German, QLocale::French, QLocale::English}) {
            const QLocale locale(language);
            for (const QLocale::FormatType length : {QLocale::LongFormat, QLocale::ShortFormat}) {
                for (int day = Qt::Monday; day <= Qt::Sunday; ++day)
                    all.insert(wordKey(locale.dayName(day, length)), weekdayName);
                for (int month = 1; month <= monthsInYear; ++month)
                    all.insert(wordKey(locale.monthName(month, length)), month);
            }
        }
        return all;
    }();
    return words;
}

/// Reads a date and a time from left to right. Each function that reads takes its part off the front of the
/// text. QDateTime::fromString() would need each format named, and at some microseconds a try it is too slow
/// for a million rows.
class DateScanner {
public:
    explicit DateScanner(QStringView text) : m_rest(text.trimmed()) {}

    bool isAtEnd() const { return m_rest.isEmpty(); }

    /// Reads the day, the month and the year. Returns whether they are there.
    bool readDay(WrittenDate& date)
    {
        skipWeekday();
        const Part left = takePart();
        if (left.digits == 8) { // 20261231
            date = {.year = static_cast<std::int16_t>(left.value / 10'000),
                    .first = static_cast<std::uint8_t>(left.value / 100 % 100),
                    .second = static_cast<std::uint8_t>(left.value % 100)};
            return true;
        }
        const bool isDotted = m_rest.startsWith(u'.');
        skipAny(u"-/., ");
        const Part middle = takePart();
        skipAny(u"-/., ");
        const Part right = takePart();
        if (left.digits == 4) // 2026-12-31
            return setDay(date, left, middle, right) && !right.isName;
        if (middle.isName) // 31 Dec 2026
            return setDay(date, right, middle, left) && !left.isName;
        if (!left.isName) // unlike Dec 31, 2026
            date.form = isDotted ? WrittenDate::Form::Dotted : WrittenDate::Form::Slashed;
        return setDay(date, right, left, middle);
    }

    /// Reads the time of day, and the zone if one follows. Returns whether they are well formed.
    bool readTime(WrittenDate& date)
    {
        skipAny(u" ,T_");
        const Part leading = takeNumber();
        int hour = leading.value;
        std::optional<int> minute;
        int second = 0;
        if (leading.digits == 4 || leading.digits == 6) { // 1405 or 140500
            const int withSeconds = leading.digits == 4 ? 100 * leading.value : leading.value;
            hour = withSeconds / 10'000;
            minute = withSeconds / 100 % 100;
            second = withSeconds % 100;
        } else if (leading.digits == 1 || leading.digits == 2) {
            minute = takeSixtieths();
            if (minute)
                second = takeSixtieths().value_or(0);
        } else {
            return false;
        }
        const int thousandths = takeThousandths();
        skipAny(u" ");
        const bool isMorning = takeWord(u"am") || takeWord(u"a.m.");
        const bool isAfternoon = takeWord(u"pm") || takeWord(u"p.m.");
        if (isMorning || isAfternoon) {
            if (hour > 12)
                return false;
            hour = hour % 12 + (isAfternoon ? 12 : 0);
        } else {
            // A bare number is no time, but "14 Uhr" is.
            const bool namesHour = takeWord(u"Uhr");
            if (!namesHour && !minute)
                return false;
        }
        date.hasTime = true;
        date.millisecond = ((hour * 60 + minute.value_or(0)) * 60 + second) * 1000 + thousandths;
        // A leap second is 60, and the end of a day is 24:00.
        const bool isInRange =
            minute.value_or(0) < 60 && second <= 60 && date.millisecond <= millisecondsInDay;
        return isInRange && readZone(date);
    }

private:
    /// A number, or the name of a month with that month's number as its value.
    struct Part {
        int value = 0;
        int digits = 0;
        bool isName = false;
    };

    /// Returns whether the parts have as many digits as a date's can.
    static bool setDay(WrittenDate& date, Part year, Part first, Part second)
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

    /// Returns whether `word` was next.
    bool takeWord(QStringView word)
    {
        if (m_rest.isEmpty() || !m_rest.startsWith(word, Qt::CaseInsensitive))
            return false;
        m_rest = m_rest.mid(word.size());
        return true;
    }

    int takeDigit()
    {
        const int digit = m_rest.front().unicode() - u'0';
        m_rest = m_rest.mid(1);
        return digit;
    }

    Part takeNumber()
    {
        constexpr int mostDigits = 9; // which an int holds
        Part number;
        for (; isAtDigit() && number.digits < mostDigits; ++number.digits)
            number.value = 10 * number.value + takeDigit();
        return number;
    }

    QStringView nextWord() const
    {
        return {m_rest.begin(), std::ranges::find_if_not(m_rest, [](QChar c) { return c.isLetter(); })};
    }

    /// A word that names no month has the value 0, which no valid date has.
    Part takePart()
    {
        if (isAtDigit())
            return takeNumber();
        const QStringView word = nextWord();
        m_rest = m_rest.mid(word.size());
        return {.value = calendarWords().value(wordKey(word)), .isName = true};
    }

    void skipWeekday()
    {
        const QStringView word = nextWord();
        if (word.isEmpty())
            return;
        const auto found = calendarWords().find(wordKey(word));
        if (found != calendarWords().end() && *found == weekdayName) {
            m_rest = m_rest.mid(word.size());
            skipAny(u"., ");
        }
    }

    /// Minutes or seconds: ":05", or ".05" as in Finland and in Italian spreadsheets.
    std::optional<int> takeSixtieths()
    {
        if (!isAtDigit(1) || isAtDigit(3) || (m_rest.front() != u':' && m_rest.front() != u'.'))
            return std::nullopt;
        m_rest = m_rest.mid(1);
        return takeNumber().value;
    }

    /// The decimals of a second. Those beyond the third are dropped.
    int takeThousandths()
    {
        if (!isAtDigit(1) || (m_rest.front() != u'.' && m_rest.front() != u','))
            return 0;
        m_rest = m_rest.mid(1);
        int thousandths = 0;
        for (int weight = 100; isAtDigit(); weight /= 10)
            thousandths += weight * takeDigit();
        return thousandths;
    }

    /// Reads "Z", "UTC", "+01:00" or "GMT-0530", if one is there. Returns false for an offset that no zone
    /// has.
    bool readZone(WrittenDate& date)
    {
        constexpr int mostHours = 14;
        skipAny(u" ");
        if (takeWord(u"Z") || takeWord(u"UTC") || takeWord(u"GMT"))
            date.zone = 0;
        const bool isBehind = takeWord(u"-");
        if (!isBehind && !takeWord(u"+"))
            return true;
        const Part offset = takeNumber();
        const bool includesMinutes = offset.digits == 4;
        const int hours = includesMinutes ? offset.value / 100 : offset.value;
        const int minutes = takeSixtieths().value_or(includesMinutes ? offset.value % 100 : 0);
        if (offset.digits == 0 || hours > mostHours || minutes >= 60)
            return false;
        const int distance = 60 * hours + minutes;
        date.zone = static_cast<std::int16_t>(isBehind ? -distance : distance);
        return true;
    }

    QStringView m_rest;
};

bool isAscii(QStringView text)
{
    return std::ranges::all_of(text, [](QChar c) { return c <= u'\x7f'; });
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
    // Most dates are plain already, and are read without a copy.
    const QString plain = isAscii(text) ? QString() : plainText(text);
    DateScanner scanner(plain.isNull() ? text : plain);
    WrittenDate date;
    if (!scanner.readDay(date))
        return std::nullopt;
    if (!scanner.isAtEnd() && !scanner.readTime(date))
        return std::nullopt;
    const bool exists = date.in(DateOrder::DayFirst) || date.in(DateOrder::MonthFirst);
    if (!scanner.isAtEnd() || !exists)
        return std::nullopt;
    return date;
}

std::optional<WrittenDate> dateOfSerial(double serial)
{
    constexpr Date dayZero{std::chrono::year(1899) / 12 / 30};
    constexpr double firstSerial = 18'264; // 1 January 1950
    constexpr double endSerial = 109'575;  // 1 January 2200
    if (!(serial >= firstSerial && serial < endSerial))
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
    if (!date)
        return std::nullopt;
    const bool isAmbiguous =
        date->form == WrittenDate::Form::Slashed && !date->orderShown() && date->first != date->second;
    if (isAmbiguous)
        return std::nullopt;
    return date->in(date->orderShown().value_or(DateOrder::DayFirst));
}

std::optional<std::vector<WorkingHours>> readWorkingHours(const QString& text)
{
    static const QRegularExpression separator(QStringLiteral("[,;]"));
    const auto minutesOf = [](const QString& time) -> std::optional<std::chrono::minutes> {
        const bool isBareHour = time.trimmed().size() <= 2;
        const auto read = readTimeOfDay(isBareHour ? time.trimmed() + ":00" : time);
        return read ? std::optional(floor<std::chrono::minutes>(*read)) : std::nullopt;
    };
    std::vector<WorkingHours> all;
    for (const QString& stretch : plainText(text).split(separator, Qt::SkipEmptyParts)) {
        const auto from = minutesOf(stretch.section(u'-', 0, 0));
        const auto to = minutesOf(stretch.section(u'-', 1));
        if (!from || !to)
            return std::nullopt;
        // An end at 00:00 is the end of the day.
        all.push_back({*from, to->count() == 0 ? std::chrono::hours(24) : *to});
    }
    std::ranges::sort(all, {}, &WorkingHours::from);
    return all;
}

QDateTime asQtDateTime(DateTime moment)
{
    return QDateTime::fromMSecsSinceEpoch(moment.time_since_epoch().count(), Qt::UTC);
}

QString isoText(Date date)
{
    return asQtDateTime(date).date().toString(Qt::ISODate);
}

QString isoText(DateTime moment)
{
    QString text = asQtDateTime(moment).toString(Qt::ISODateWithMs).chopped(1); // the Z
    const QLatin1String noMilliseconds(".000");
    const QLatin1String noSeconds(":00");
    if (text.endsWith(noMilliseconds)) {
        text.chop(noMilliseconds.size());
        if (text.endsWith(noSeconds))
            text.chop(noSeconds.size());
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
