#include "core/io/json_text.h"

#include "core/model/problem.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QSet>
#include <QStringDecoder>

namespace dynpert {
namespace {

[[noreturn]] void refuseAt(const QByteArray& text, qsizetype offset, const Message& cause)
{
    const QByteArray before = text.left(offset);
    const qsizetype column = QString::fromUtf8(before.mid(before.lastIndexOf('\n') + 1)).size() + 1;
    throw Refusal(cause.at(Message::tr("Line %1, column %2").arg(before.count('\n') + 1).arg(column)));
}

/// `bytes` in UTF-8, without a byte-order mark, and with line feeds by which to count the lines.
QByteArray inUtf8(QByteArray bytes)
{
    const auto encoding = QStringConverter::encodingForData(bytes, u'{');
    if (encoding && *encoding != QStringConverter::Utf8)
        bytes = QString(QStringDecoder(*encoding)(bytes)).toUtf8();
    constexpr QByteArrayView byteOrderMark("\xEF\xBB\xBF");
    while (bytes.startsWith(byteOrderMark))
        bytes.remove(0, byteOrderMark.size());
    if (bytes.endsWith('\x1A')) // the end-of-file mark of DOS tools
        bytes.chop(1);
    if (!bytes.contains('\n')) // old Macs end a line with a carriage return alone
        bytes.replace('\r', '\n');
    return bytes;
}

/// A script that takes a text from a file often takes its byte-order mark along. Qt drops such a mark in some
/// conversions and keeps it in others, so a key would be unknown when read and known once saved.
QByteArray withoutMarksBeforeTexts(const QByteArray& json)
{
    // Marks, as bytes or as JSON escapes, that follow a quote which is not itself escaped.
    static const QRegularExpression marks(QStringLiteral(R"((?<=[^\\]")(\xEF\xBB\xBF|\\u(?i)feff)++)"));
    return QString::fromLatin1(json).remove(marks).toLatin1();
}

Message causeOf(const QJsonParseError& error)
{
    switch (error.error) {
    case QJsonParseError::IllegalUTF8String:
        return Message::tr(
            "the text is not Unicode, and its code page cannot be told. Save the file as UTF-8.");
    case QJsonParseError::IllegalNumber:
    case QJsonParseError::IllegalValue:
        return Message::tr(
            "this is not a JSON value. Text and formulas need straight double quotes, and numbers a "
            "decimal point.");
    case QJsonParseError::DeepNesting:
        return Message::tr("the brackets are nested too deeply.");
    case QJsonParseError::IllegalEscapeSequence:
        return Message::tr("a backslash in a text must be written twice.");
    default:
        return Message::tr(
            "the JSON is broken here or just before. Look for a missing or extra comma, quote or "
            "bracket, a decimal comma, or a comment.");
    }
}

[[noreturn]] void refuseBrokenJson(const QByteArray& text, const QJsonParseError& error)
{
    // Qt's offset is just past the character that it stopped at.
    const qsizetype place = std::max(0, error.offset - 1);
    const char stoppedAt = text[std::min(place, text.size() - 1)];
    if (text.left(error.offset - 1).trimmed().endsWith(',') && (stoppedAt == '}' || stoppedAt == ']'))
        refuseAt(text, text.lastIndexOf(',', error.offset - 1),
                 Message::tr("no comma may follow the last entry. Remove it."));
    const bool isCutOff = error.offset >= text.trimmed().size() && text.count('{') > text.count('}');
    refuseAt(text, place,
             isCutOff ? Message::tr("the file ends too early. It may have been cut off.") : causeOf(error));
}

/// `text` must be valid JSON, in which a colon outside a string always follows a key.
void refuseRepeatedKeys(const QByteArray& text)
{
    std::vector<QSet<QByteArrayView>> keysOfOpenObjects;
    QByteArrayView lastString;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i] == '{') {
            keysOfOpenObjects.emplace_back();
        } else if (text[i] == '}') {
            keysOfOpenObjects.pop_back();
        } else if (text[i] == '"') {
            ++i;
            const qsizetype start = i;
            while (text[i] != '"')
                i += text[i] == '\\' ? 2 : 1;
            lastString = QByteArrayView(text).sliced(start, i - start);
        } else if (text[i] == ':') {
            if (keysOfOpenObjects.back().contains(lastString))
                refuseAt(text, lastString.data() - text.data() - 1,
                         Message::tr("the key “%1” is given twice. Remove one.")
                             .arg(lastString.toByteArray().toStdString()));
            keysOfOpenObjects.back().insert(lastString);
        }
    }
}

} // namespace

QJsonObject parseJsonObject(const QByteArray& bytes)
{
    const QByteArray text = withoutMarksBeforeTexts(inUtf8(bytes));
    const QByteArray content = text.trimmed();
    if (content.isEmpty())
        throw Refusal(Message::tr("The file is empty."));
    if (content.startsWith("//") || content.startsWith("/*") || content.startsWith("```"))
        throw Refusal(Message::tr("JSON allows no comment or “```” round the project. Remove all that is "
                                  "outside its “{” and “}”."));
    if (!content.startsWith('{'))
        throw Refusal(Message::tr("This is not a DynPERT project, which is JSON and starts with “{”."));
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError)
        refuseBrokenJson(text, error);
    refuseRepeatedKeys(text);
    return document.object();
}

QByteArray compactJson(const QJsonValue& value)
{
    // Qt writes only arrays and objects, so the value goes into an array, whose brackets are cut off.
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).mid(1).chopped(1);
}

} // namespace dynpert
