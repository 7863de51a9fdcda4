#include "core/import/decoding.h"

#include "core/import/text.h"

#include <QStringDecoder>

#include <uchardet/uchardet.h>

#include <algorithm>
#include <array>
#include <memory>

namespace dynpert::importing {
namespace {

/// How much of a file is examined to guess its encoding.
constexpr qsizetype sampleBytes = 64L * 1024;

/// Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters.
std::optional<QStringConverter::Encoding> unicodeFormOf(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    const qsizetype size = std::min(bytes.size(), sampleBytes);
    qsizetype evenZeros = 0;
    qsizetype oddZeros = 0;
    for (qsizetype i = 0; i < size; ++i) {
        if (bytes[i] != 0)
            continue;
        if (i % 2 == 0)
            ++evenZeros;
        else
            ++oddZeros;
    }
    // In UTF-16 text at least a quarter of the characters are ASCII, and their zero bytes are all on one
    // side. A binary file has zero bytes on both sides.
    constexpr int mostBytesPerZero = 8;
    constexpr int leastRatioOfSides = 8;
    const auto dominates = [size](qsizetype zeros, qsizetype otherZeros) {
        return zeros > size / mostBytesPerZero && zeros > leastRatioOfSides * otherZeros;
    };
    if (dominates(oddZeros, evenZeros))
        return QStringConverter::Utf16LE;
    if (dominates(evenZeros, oddZeros))
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

QByteArray guessCodePage(const QByteArray& bytes)
{
    // Only bytes beyond ASCII show the code page, so the sample begins shortly before the first of them.
    constexpr qsizetype contextBytes = 1000;
    const auto isBeyondAscii = [](char c) { return (c & 0x80) != 0; };
    const auto first = std::ranges::find_if(bytes, isBeyondAscii) - bytes.begin();
    const QByteArray sample = bytes.mid(std::max<qsizetype>(0, first - contextBytes), sampleBytes);
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    QByteArray name = QByteArray(uchardet_get_charset(detector.get())).toLower();
    // Spreadsheets save in Windows and East Asian code pages, so a guess is replaced by its Windows relative.
    constexpr std::array<std::pair<const char*, const char*>, 7> windowsRelatives{
        {{"iso-8859-2", "windows-1250"},
         {"iso-8859-7", "windows-1253"},
         {"iso-8859-8", "windows-1255"},
         {"iso-8859-9", "windows-1254"},
         {"tis-620", "windows-874"},
         {"mac-cyrillic", "windows-1251"},
         {"uhc", "windows-949"}}};
    for (const auto& [guessed, windows] : windowsRelatives) {
        if (name == guessed)
            return windows;
    }
    // A few accented letters among English words make uchardet guess rare code pages. Such text is most often
    // Western.
    const bool isCommon = (name.startsWith("windows-") && name != "windows-1258") ||
                          name.startsWith("euc-") || name == "shift_jis" || name == "gb18030" ||
                          name == "big5" || name == "koi8-r";
    return isCommon ? name : QByteArray("windows-1252");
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
                          .arg(shortened(QString::fromLatin1(codePage))));
    return decoder(bytes);
}

QString decodeBytes(const QByteArray& bytes, const QByteArray& codePage, Notes& notes)
{
    const auto form = unicodeFormOf(bytes);
    // A binary file is decoded only up to its first zero byte, at which decodeText() refuses it.
    if (!form && bytes.contains('\0'))
        return QString::fromLatin1(bytes.left(bytes.indexOf('\0') + 1));
    QStringDecoder unicode(form.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = unicode(bytes);
    if (!unicode.hasError())
        return text;
    if (!form && !codePage.isEmpty())
        return decodeCodePage(bytes, codePage);
    // A file in a code page rarely holds valid UTF-8 beyond ASCII. If much of it is valid, it is damaged
    // UTF-8.
    constexpr char16_t lastAscii = 127;
    const qsizetype invalid = text.count(QChar::ReplacementCharacter);
    const qsizetype valid =
        std::ranges::count_if(text, [](QChar c) { return c.unicode() > lastAscii; }) - invalid;
    if (form || valid >= invalid)
        throw damagedText(text, Message::tr("a character is damaged, or in another encoding than the rest. "
                                            "Type it again, and save the file as UTF-8."));
    const QByteArray guess = guessCodePage(bytes);
    notes.add(Message::tr("The file is not Unicode, and is read as %1. If names look wrong, choose another "
                          "encoding.")
                  .arg(guess.toStdString()));
    return decodeCodePage(bytes, guess);
}

/// Turns "\r\n" and "\r" into "\n", in one pass. QString::replace() would move the rest of a long text again
/// for every thousand matches.
void unifyLineEnds(QString& text)
{
    if (!text.contains(u'\r'))
        return;
    QChar* kept = text.data();
    bool followsReturn = false;
    for (const QChar c : text) {
        if (c == u'\r')
            *kept++ = u'\n';
        else if (c != u'\n' || !followsReturn)
            *kept++ = c;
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
