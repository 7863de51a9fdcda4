#include "core/import/text.h"

#include "core/io/persian.h"

#include <uchardet/uchardet.h>

#include <cmath>

namespace dynpert::importing {

std::string shown(QStringView text)
{
    constexpr qsizetype longest = 60;
    return text.left(longest).toString().simplified().toStdString() + (text.size() > longest ? "…" : "");
}

QString plainText(QStringView text)
{
    QString plain;
    plain.reserve(text.size());
    for (const QChar c : text) {
        const char16_t code = c.unicode();
        if (code < 128) {
            plain += c;
            continue;
        }
        if (c.isDigit())
            plain += QChar(u'0' + c.digitValue());
        else if (code >= 0xFF01 && code <= 0xFF5E) // the full-width forms
            plain += QChar(code - 0xFF01 + u'!');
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

std::optional<double> machineNumber(QStringView text)
{
    bool isNumber = false;
    const double number = text.trimmed().toString().replace(u',', u'.').toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Refusal refusalAtLine(qint64 line, const Message& message)
{
    return Refusal(message.at(Message::tr("Line %1").arg(line)));
}

} // namespace dynpert::importing
