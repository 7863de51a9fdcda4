#include "core/io/plain_text.h"

#include "core/io/persian.h"

namespace dynpert {

QString plainText(QStringView text)
{
    constexpr char16_t lastAscii = 127;
    // The full-width forms of East Asian text repeat ASCII from "!" to "~".
    constexpr char16_t firstFullWidth = 0xFF01;
    constexpr char16_t lastFullWidth = 0xFF5E;
    QString plain;
    plain.reserve(text.size());
    for (const QChar c : text) {
        const char16_t code = c.unicode();
        if (code <= lastAscii) {
            plain += c;
            continue;
        }
        if (c.isDigit())
            plain += QChar(u'0' + c.digitValue());
        else if (code >= firstFullWidth && code <= lastFullWidth)
            plain += QChar(code - firstFullWidth + u'!');
        else if (c.isSpace())
            plain += u' ';
        else if (code == u'−' || c.category() == QChar::Punctuation_Dash)
            plain += u'-';
        else if (code == u'٫')
            plain += u'.';
        else if (code == u'،' || code == u'、')
            plain += u',';
        else if (code == u'’' || code == u'٬')
            plain += u'\'';
        else if (c.category() != QChar::Other_Format)
            plain += c;
    }
    return plain.trimmed();
}

QString wordKey(QStringView text)
{
    QString key;
    const QString decomposed = text.toString().normalized(QString::NormalizationForm_KD);
    for (const QChar c : decomposed) {
        if (c.isLetterOrNumber())
            key += c.toLower();
    }
    return withPersianLetters(key);
}

} // namespace dynpert
