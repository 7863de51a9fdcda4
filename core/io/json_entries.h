#pragma once

#include "core/io/json_text.h"
#include "core/io/keywords.h"
#include "core/model/problem.h"
#include "core/support/spelling.h"

#include <QJsonArray>
#include <QJsonObject>

#include <cmath>

namespace dynpert {

/// An id without the spaces round it, and with its accents in one form.
inline std::string idText(const std::string& text)
{
    return QString::fromStdString(text).trimmed().normalized(QString::NormalizationForm_C).toStdString();
}

/// Takes the known keys out of one JSON object, each as the kind of value that it must be. A null is absent.
class JsonEntries {
public:
    JsonEntries(QJsonObject object, Message place, Problems& warnings)
        : m_rest(std::move(object)), m_place(std::move(place)), m_warnings(warnings)
    {
    }

    /// For an item of a list, which must be an object.
    static JsonEntries ofItem(const QJsonValue& item, const Message& place, Problems& warnings)
    {
        if (!item.isObject())
            throw Refusal(Message::tr("it must be an object in { }.").at(place));
        return {item.toObject(), place, warnings};
    }

    void setPlace(Message place) { m_place = std::move(place); }
    [[noreturn]] void refuse(const Message& cause) const { throw Refusal(cause.at(m_place)); }

    bool has(const char* key) const { return m_rest.contains(QString::fromUtf8(key)); }
    /// Without taking it.
    QJsonValue peek(const char* key) const { return m_rest[QString::fromUtf8(key)]; }
    QStringList keysLeft() const { return m_rest.keys(); }

    QJsonValue take(const char* key)
    {
        m_known.emplace_back(key);
        const QJsonValue value = m_rest.take(QString::fromUtf8(key));
        return value.isUndefined() ? QJsonValue() : value;
    }

    std::optional<double> number(const char* key) { return asNumber(key, take(key)); }

    std::optional<double> asNumber(const char* key, const QJsonValue& value) const
    {
        if (value.isNull())
            return std::nullopt;
        // A number in quotes is unambiguous, as long as it has no comma.
        bool valid = value.isDouble();
        const double number = valid ? value.toDouble() : value.toString().toDouble(&valid);
        if (!valid || !std::isfinite(number))
            refuse(Message::tr("“%1” must be a number such as 1.5, not %2.").arg(key).arg(shown(value)));
        return number;
    }

    std::optional<std::string> text(const char* key) { return asText(key, take(key)); }

    std::optional<std::string> asText(const char* key, const QJsonValue& value) const
    {
        if (value.isNull())
            return std::nullopt;
        if (value.isDouble())
            return compactJson(value).toStdString();
        if (!value.isString())
            refuse(Message::tr("“%1” must be a text or a number, not %2.").arg(key).arg(shown(value)));
        return value.toString().toStdString();
    }

    /// Empty where it is absent.
    QJsonArray list(const char* key)
    {
        const QJsonValue value = take(key);
        if (!value.isNull() && !value.isArray())
            refuse(Message::tr("“%1” must be a list in [ ].").arg(key));
        return value.toArray();
    }

    /// A list of them, or a single one.
    std::vector<std::string> ids(const char* key)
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

    /// Also as people write it in quotes or as a digit.
    bool flag(const char* key)
    {
        const QJsonValue value = take(key);
        const QString word =
            value.isString() ? value.toString().trimmed().toLower() : QString::fromUtf8(compactJson(value));
        if (word != u"true" && word != u"1" && word != u"false" && word != u"0" && !value.isNull())
            refuse(Message::tr("“%1” must be true or false, not %2.").arg(key).arg(shown(value)));
        return word == u"true" || word == u"1";
    }

    template <typename Enum>
    Enum choice(const char* key, Enum absent)
    {
        const std::optional<std::string> word = text(key);
        if (!word)
            return absent;
        const QString plain =
            QString::fromStdString(*word).trimmed().toLower().replace(u'_', u'-').replace(u' ', u'-');
        const std::optional<Enum> value = fromKeyword<Enum>(plain.toStdString());
        if (!value)
            refuse(Message::tr("“%1” is “%2”, but must be one of: %3.")
                       .arg(key)
                       .arg(*word)
                       .arg(keywordList<Enum>()));
        return *value;
    }

    std::optional<JsonEntries> object(const char* key)
    {
        const QJsonValue value = take(key);
        if (value.isNull())
            return std::nullopt;
        if (!value.isObject())
            refuse(Message::tr("“%1” must be an object in { }, not %2.").arg(key).arg(shown(value)));
        return JsonEntries(value.toObject(), Message::tr("“%1”").arg(key).at(m_place), m_warnings);
    }

    template <typename T>
    T required(const char* key, std::optional<T> value) const
    {
        if (value)
            return std::move(*value);
        std::vector<std::string> present;
        for (const QString& other : m_rest.keys())
            present.push_back(other.toStdString());
        if (const std::optional<std::string> near = nearestWord(key, present))
            refuse(Message::tr("“%1” is missing. Is “%2” a misspelling of it?").arg(key).arg(*near));
        refuse(Message::tr("“%1” is missing. Add it.").arg(key));
    }

    /// Holds on to the unknown keys of the object that was under `key`.
    void keep(const char* key, const QJsonObject& unknown)
    {
        if (!unknown.isEmpty())
            m_nested.insert(QString::fromUtf8(key), unknown);
    }

    /// The keys that were not taken, each with a warning, and those that keep() was given.
    QJsonObject unknown() const
    {
        constexpr std::size_t mostWarnings = 100;
        QJsonObject all = m_nested;
        for (auto entry = m_rest.begin(); entry != m_rest.end(); ++entry) {
            all.insert(entry.key(), entry.value());
            if (m_warnings.size() >= mostWarnings)
                continue;
            const std::string key = entry.key().toStdString();
            const std::optional<std::string> near = nearestWord(key, m_known);
            const Message message =
                near ? Message::tr("the key “%1” is unknown, and is kept but not used. Did you mean “%2”?")
                           .arg(key)
                           .arg(*near)
                     : Message::tr(
                           "the key “%1” is unknown, and is kept but not used. The known ones are: %2.")
                           .arg(key)
                           .arg(knownList());
            m_warnings.push_back({Severity::Warning, message.at(m_place)});
        }
        return all;
    }

    std::string unknownText() const
    {
        const QJsonObject all = unknown();
        return all.isEmpty() ? std::string() : compactJson(all).toStdString();
    }

private:
    std::string knownList() const
    {
        std::string list;
        for (const std::string& key : m_known)
            list += (list.empty() ? "" : ", ") + key;
        return list;
    }

    static std::string shown(const QJsonValue& value)
    {
        return QString::fromUtf8(compactJson(value)).left(40).toStdString();
    }

    QJsonObject m_rest;
    QJsonObject m_nested;
    Message m_place;
    Problems& m_warnings;
    std::vector<std::string> m_known;
};

} // namespace dynpert
