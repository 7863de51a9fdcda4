#include "core/io/today_entries.h"

#include "core/io/date_text.h"

#include <QLocale>

namespace dynpert {
namespace {

DateTime requiredDate(const JsonEntries& entries, const char* key, const std::string& text)
{
    const std::optional<DateTime> date = readPlainDate(QString::fromStdString(text));
    if (!date)
        entries.refuse(Message::tr("“%1” must be a date such as 2026-12-31, not “%2”.").arg(key).arg(text));
    return *date;
}

/// The day, from 0 for Monday, whose English name starts with `word`. One letter is not enough to tell.
std::optional<std::size_t> weekdayNamed(const QString& word)
{
    if (word.size() < 2)
        return std::nullopt;
    for (int day = Qt::Monday; day <= Qt::Sunday; ++day) {
        if (QLocale::c().dayName(day).startsWith(word, Qt::CaseInsensitive))
            return day - Qt::Monday;
    }
    return std::nullopt;
}

std::array<bool, weekdayWords.size()> readWeekdays(JsonEntries& entries)
{
    std::array<bool, weekdayWords.size()> days{};
    for (const std::string& word : entries.words("days")) {
        const std::optional<std::size_t> day = weekdayNamed(QString::fromStdString(word));
        if (!day)
            entries.refuse(Message::tr("“days” must list days such as \"mon\", not “%1”.").arg(word));
        days[*day] = true;
    }
    return days;
}

WorkingCalendar readCalendar(JsonEntries& entries)
{
    WorkingCalendar calendar;
    if (entries.has("days"))
        calendar.days = readWeekdays(entries);
    if (entries.has("hours")) {
        QStringList stretches;
        for (const std::string& stretch : entries.words("hours"))
            stretches << QString::fromStdString(stretch);
        const std::optional<std::vector<WorkingHours>> hours = readWorkingHours(stretches.join(u','));
        if (!hours)
            entries.refuse(Message::tr("“hours” must list times such as \"08:00-16:00\", not “%1”.")
                               .arg(stretches.join(", ").toStdString()));
        calendar.hours = *hours;
    }
    for (const std::string& holiday : entries.words("holidays"))
        calendar.holidays.insert(floor<std::chrono::days>(requiredDate(entries, "holidays", holiday)));
    calendar.unknownKeys = entries.reportUnknown();
    return calendar;
}

ProjectUnderWay readUnderWay(JsonEntries& entries, std::size_t number, Problems& warnings)
{
    ProjectUnderWay project{entries.text("name").value_or(std::to_string(number))};
    entries.setPlace(Message::tr("Project under way “%1”").arg(project.name));
    project.kind = idText(entries.text("kind").value_or(""));
    const std::optional<double> age = entries.number("age");
    std::ranges::move(entries.words("done"), std::inserter(project.done, project.done.end()));
    std::ranges::move(entries.words("repeating"), std::inserter(project.repeating, project.repeating.end()));
    if (std::optional<JsonEntries> working = entries.object("working")) {
        for (const QString& key : working->keysLeft()) {
            const std::string id = key.toStdString();
            project.working[idText(id)] = working->number(id.c_str()).value_or(0);
        }
    }
    project.age = age.value_or(0);
    if (!age)
        warnings.push_back({Severity::Warning,
                            Message::tr("“%1” is under way and has no “age”, so it counts as just arrived.")
                                .arg(project.name)});
    project.unknownKeys = entries.reportUnknown();
    return project;
}

} // namespace

Today readToday(JsonEntries& entries, Problems& warnings)
{
    Today today;
    if (const std::optional<std::string> date = entries.text("today"))
        today.date = requiredDate(entries, "today", *date);
    if (std::optional<JsonEntries> calendar = entries.object("calendar"))
        today.calendar = readCalendar(*calendar);
    const QJsonArray list = entries.list("under_way");
    if (static_cast<std::size_t>(list.size()) > limits::underWay)
        entries.refuse(Message::tr("%1 projects are under way, and the limit is 10,000.").arg(list.size()));
    for (const auto& entry : list) {
        const std::size_t number = today.underWay.size() + 1;
        JsonEntries own =
            JsonEntries::ofItem(entry, Message::tr("Project under way number %1").arg(number), warnings);
        today.underWay.push_back(readUnderWay(own, number, warnings));
    }
    return today;
}

} // namespace dynpert
