#pragma once

#include "core/io/keywords.h"
#include "core/model/problem.h"

#include <QJsonArray>
#include <QJsonObject>

namespace dynpert {

/// An id without the spaces round it, and with its accents in one form.
std::string idText(const std::string& text);

/// The start of a value that a message quotes.
std::string excerptOf(const QString& value);

/// Takes the known keys out of one JSON object, each as the kind of value that it must be. A value of another
/// kind throws a Refusal that names the place, and a null counts as absent. The keys that are left in the end
/// are unknown: the project keeps them, so that saving it loses nothing.
class JsonEntries {
public:
    /// `place` begins each message, as in "Activity “Repair”".
    JsonEntries(QJsonObject object, Message place, Problems& warnings);
    /// For an item of a list, which must be an object.
    static JsonEntries ofItem(const QJsonValue& item, const Message& place, Problems& warnings);

    void setPlace(Message place) { m_place = std::move(place); }
    [[noreturn]] void refuse(const Message& cause) const { throw Refusal(cause.at(m_place)); }

    bool has(const char* key) const { return m_rest.contains(QString::fromUtf8(key)); }
    /// The value under `key`, which is not taken out.
    QJsonValue peek(const char* key) const { return m_rest[QString::fromUtf8(key)]; }
    QStringList keysLeft() const { return m_rest.keys(); }

    /// Null where the key is absent.
    QJsonValue take(const char* key);
    std::optional<double> number(const char* key) { return asNumber(key, take(key)); }
    /// A number is accepted too, and gives its digits.
    std::optional<std::string> text(const char* key) { return asText(key, take(key)); }
    /// Empty where the key is absent.
    QJsonArray list(const char* key);
    /// A list of texts, or a single one, each as idText() gives it. Empty ones are left out.
    std::vector<std::string> words(const char* key);
    /// True or false, also in quotes or as 1 and 0. False where the key is absent.
    bool flag(const char* key);
    std::optional<JsonEntries> object(const char* key);

    /// One of the keywords of `Enum`, in any case, and with a space or an underscore for its hyphen.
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

    /// `value`, which was found under `key`, as a number.
    std::optional<double> asNumber(const char* key, const QJsonValue& value) const;

    /// `value`, which was taken from under `key` and must be there.
    template <typename T>
    T required(const char* key, std::optional<T> value) const
    {
        if (!value)
            refuseMissing(key);
        return std::move(*value);
    }
    /// Names a key that may be a misspelling of the missing one.
    [[noreturn]] void refuseMissing(const char* key) const;

    /// Keeps the unknown keys of the object that was under `key`, where that has no place of its own for
    /// them.
    void keepUnknownOf(const char* key, const JsonEntries& nested);
    /// The unknown keys with their values as JSON, or else an empty text. Adds a warning for each.
    std::string reportUnknown() const;

private:
    std::optional<std::string> asText(const char* key, const QJsonValue& value) const;
    /// The keys that were not taken, and those from keepUnknownOf(). Adds a warning for each of the former.
    QJsonObject collectUnknown() const;
    Message unknownKeyWarning(const std::string& key) const;

    QJsonObject m_rest;
    QJsonObject m_nestedUnknown;
    Message m_place;
    Problems& m_warnings;
    std::vector<std::string> m_known; ///< every key that was asked for
};

} // namespace dynpert
