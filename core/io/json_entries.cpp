#include "core/io/json_entries.h"

#include "core/io/json_text.h"
#include "core/support/spelling.h"

#include <cmath>

namespace dynpert {
namespace {

std::string jsonExcerpt(const QJsonValue& value)
{
    return excerptOf(QString::fromUtf8(compactJson(value)));
}

} // namespace

std::string idText(const std::string& text)
{
    return QString::fromStdString(text).trimmed().normalized(QString::NormalizationForm_C).toStdString();
}

std::string excerptOf(const QString& value)
{
    constexpr qsizetype longestExcerpt = 40;
    return value.left(longestExcerpt).toStdString();
}

JsonEntries::JsonEntries(QJsonObject object, Message place, Problems& warnings)
    : m_rest(std::move(object)), m_place(std::move(place)), m_warnings(warnings)
{
}

JsonEntries JsonEntries::ofItem(const QJsonValue& item, const Message& place, Problems& warnings)
{
    if (!item.isObject())
        throw Refusal(Message::tr("it must be an object in { }.").at(place));
    return {item.toObject(), place, warnings};
}

QJsonValue JsonEntries::take(const char* key)
{
    m_known.emplace_back(key);
    const QJsonValue value = m_rest.take(QString::fromUtf8(key));
    return value.isUndefined() ? QJsonValue() : value;
}

std::optional<double> JsonEntries::asNumber(const char* key, const QJsonValue& value) const
{
    if (value.isNull())
        return std::nullopt;
    // A number in quotes is unambiguous, as long as it has no comma.
    bool valid = value.isDouble();
    const double number = valid ? value.toDouble() : value.toString().toDouble(&valid);
    if (!valid || !std::isfinite(number))
        refuse(Message::tr("“%1” must be a number such as 1.5, not %2.").arg(key).arg(jsonExcerpt(value)));
    return number;
}

std::optional<std::string> JsonEntries::asText(const char* key, const QJsonValue& value) const
{
    if (value.isNull())
        return std::nullopt;
    if (value.isDouble())
        return compactJson(value).toStdString();
    if (!value.isString())
        refuse(Message::tr("“%1” must be a text or a number, not %2.").arg(key).arg(jsonExcerpt(value)));
    return value.toString().toStdString();
}

QJsonArray JsonEntries::list(const char* key)
{
    const QJsonValue value = take(key);
    if (!value.isNull() && !value.isArray())
        refuse(Message::tr("“%1” must be a list in [ ].").arg(key));
    return value.toArray();
}

std::vector<std::string> JsonEntries::words(const char* key)
{
    const QJsonValue value = take(key);
    const QJsonArray items = value.isArray() ? value.toArray() : QJsonArray{value};
    std::vector<std::string> all;
    for (const auto& item : items) {
        if (std::string id = idText(asText(key, item).value_or("")); !id.empty())
            all.push_back(std::move(id));
    }
    return all;
}

bool JsonEntries::flag(const char* key)
{
    const QJsonValue value = take(key);
    const QString word =
        value.isString() ? value.toString().trimmed().toLower() : QString::fromUtf8(compactJson(value));
    if (word != u"true" && word != u"1" && word != u"false" && word != u"0" && !value.isNull())
        refuse(Message::tr("“%1” must be true or false, not %2.").arg(key).arg(jsonExcerpt(value)));
    return word == u"true" || word == u"1";
}

std::optional<JsonEntries> JsonEntries::object(const char* key)
{
    const QJsonValue value = take(key);
    if (value.isNull())
        return std::nullopt;
    if (!value.isObject())
        refuse(Message::tr("“%1” must be an object in { }, not %2.").arg(key).arg(jsonExcerpt(value)));
    return JsonEntries(value.toObject(), Message::tr("“%1”").arg(key).at(m_place), m_warnings);
}

void JsonEntries::refuseMissing(const char* key) const
{
    std::vector<std::string> present;
    const QStringList others = m_rest.keys();
    for (const QString& other : others)
        present.push_back(other.toStdString());
    if (const std::optional<std::string> near = nearestWord(key, present))
        refuse(Message::tr("“%1” is missing. Is “%2” a misspelling of it?").arg(key).arg(*near));
    refuse(Message::tr("“%1” is missing. Add it.").arg(key));
}

void JsonEntries::keepUnknownOf(const char* key, const JsonEntries& nested)
{
    if (const QJsonObject unknown = nested.collectUnknown(); !unknown.isEmpty())
        m_nestedUnknown.insert(QString::fromUtf8(key), unknown);
}

std::string JsonEntries::reportUnknown() const
{
    const QJsonObject unknown = collectUnknown();
    return unknown.isEmpty() ? std::string() : compactJson(unknown).toStdString();
}

QJsonObject JsonEntries::collectUnknown() const
{
    constexpr std::size_t mostWarnings = 100;
    QJsonObject unknown = m_nestedUnknown;
    for (auto entry = m_rest.begin(); entry != m_rest.end(); ++entry) {
        unknown.insert(entry.key(), entry.value());
        if (m_warnings.size() < mostWarnings)
            m_warnings.push_back(
                {Severity::Warning, unknownKeyWarning(entry.key().toStdString()).at(m_place)});
    }
    return unknown;
}

Message JsonEntries::unknownKeyWarning(const std::string& key) const
{
    if (const std::optional<std::string> near = nearestWord(key, m_known))
        return Message::tr("the key “%1” is unknown, and is kept but not used. Did you mean “%2”?")
            .arg(key)
            .arg(*near);
    std::string knownList;
    for (const std::string& known : m_known)
        knownList += (knownList.empty() ? "" : ", ") + known;
    return Message::tr("the key “%1” is unknown, and is kept but not used. The known ones are: %2.")
        .arg(key)
        .arg(knownList);
}

} // namespace dynpert
