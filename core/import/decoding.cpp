#include "core/import/decoding.h"

#include "core/import/text.h"

#include <QStringDecoder>

#include <uchardet/uchardet.h>

#include <algorithm>
#include <memory>

namespace dynpert::importing {
namespace {

constexpr qsizetype sampleBytes = 64L * 1024;

/// Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters.
std::optional<QStringConverter::Encoding> unicodeFormOf(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    const qsizetype size = std::min(bytes.size(), sampleBytes);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < size; ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (zeros[1] > size / 8 && zeros[1] > 8 * zeros[0])
        return QStringConverter::Utf16LE;
    if (zeros[0] > size / 8 && zeros[0] > 8 * zeros[1])
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

QByteArray guessCodePage(const QByteArray& bytes)
{
    const auto first = std::ranges::find_if(bytes, [](char c) { return (c & 0x80) != 0; }) - bytes.begin();
    const QByteArray sample = bytes.mid(std::max<qsizetype>(0, first - 1000), sampleBytes);
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    QByteArray name = QByteArray(uchardet_get_charset(detector.get())).toLower();
    // Spreadsheets save in Windows and East Asian code pages. A few accented letters among English words draw
    // guesses at others, and are most often Western.
    using Pair = std::pair<const char*, const char*>;
    for (const auto& [iso, windows] : {Pair{"iso-8859-7", "windows-1253"}, Pair{"iso-8859-8", "windows-1255"},
                                       Pair{"iso-8859-9", "windows-1254"}, Pair{"tis-620", "windows-874"},
                                       Pair{"mac-cyrillic", "windows-1251"}, Pair{"uhc", "windows-949"}}) {
        if (name == iso)
            return windows;
    }
    const bool likely = (name.startsWith("windows-") && name != "windows-1258") || name.startsWith("euc-") ||
                        name == "shift_jis" || name == "gb18030" || name == "big5" || name == "koi8-r";
    if (likely)
        return name;
    return name == "iso-8859-2" ? "windows-1250" : "windows-1252";
}

Refusal damagedText(const QString& text, const Message& message)
{
    const qsizetype at = text.indexOf(QChar::ReplacementCharacter);
    return refusalAtLine(QStringView(text).left(at).count(u'\n') + 1, message);
}

QString decodeCodePage(const QByteArray& bytes, const QByteArray& codePage)
{
    QStringDecoder decoder(codePage.constData());
    if (!decoder.isValid())
        throw Refusal(Message::tr("The encoding “%1” is unknown. Save the file as UTF-8.")
                          .arg(shown(QString::fromLatin1(codePage))));
    return decoder(bytes);
}

QString decodeBytes(const QByteArray& bytes, const QByteArray& codePage, Notes& notes)
{
    const auto form = unicodeFormOf(bytes);
    if (!form && bytes.contains('\0'))
        return QString::fromLatin1(bytes.left(bytes.indexOf('\0') + 1));
    QStringDecoder unicode(form.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = unicode(bytes);
    if (!unicode.hasError())
        return text;
    if (!form && !codePage.isEmpty())
        return decodeCodePage(bytes, codePage);
    const qsizetype broken = text.count(QChar::ReplacementCharacter);
    const qsizetype sound = std::ranges::count_if(text, [](QChar c) { return c.unicode() > 127; }) - broken;
    if (form || sound >= broken)
        throw damagedText(text, Message::tr("a character is damaged, or in another encoding than the rest. "
                                            "Type it again, and save the file as UTF-8."));
    const QByteArray guess = guessCodePage(bytes);
    notes.add(Message::tr("The file is not Unicode, and is read as %1. If names look wrong, choose another "
                          "encoding.")
                  .arg(guess.toStdString()));
    return decodeCodePage(bytes, guess);
}

/// In one pass. QString::replace() moves the rest of a long text again for every thousand matches.
void unifyLineEnds(QString& text)
{
    if (!text.contains(u'\r'))
        return;
    QChar* kept = text.data();
    bool followsReturn = false;
    for (const QChar c : text) {
        if (c != u'\n' || !followsReturn)
            *kept++ = c == u'\r' ? u'\n' : c;
        followsReturn = c == u'\r';
    }
    text.truncate(kept - text.constData());
}

} // namespace

QString decodeText(const QByteArray& bytes, const QByteArray& codePage, Notes& notes)
{
    // Primavera leaves zero bytes in the memos of its text files.
    const bool hasMemos = bytes.startsWith("ERMHDR");
    QString text = decodeBytes(hasMemos ? QByteArray(bytes).replace('\0', ' ') : bytes, codePage, notes);
    if (const qsizetype zero = text.indexOf(QChar::Null); zero >= 0)
        throw Refusal(
            Message::tr("It is neither text nor a workbook: line %1 holds a zero byte. DynPERT imports "
                        "CSV, TSV, .xlsx, MS Project XML, .gan, .xer, .sm and .rcp.")
                .arg(QStringView(text).left(zero).count(u'\n') + 1));
    if (text.endsWith(u'\x1a')) // how DOS ended a file
        text.chop(1);
    unifyLineEnds(text);
    return text;
}

} // namespace dynpert::importing
