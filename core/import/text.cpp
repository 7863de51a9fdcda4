#include "core/import/text.h"

#include <algorithm>
#include <cmath>

namespace dynpert::importing {

std::string shortened(QStringView text)
{
    constexpr qsizetype longest = 60;
    return text.left(longest).toString().simplified().toStdString() + (text.size() > longest ? "…" : "");
}

std::optional<double> machineNumber(QStringView text)
{
    bool isNumber = false;
    const double number = text.trimmed().toString().replace(u',', u'.').toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

bool hasDigit(QStringView text)
{
    return std::ranges::any_of(text, [](QChar c) { return c.isDigit(); });
}

int indentOf(QStringView text)
{
    constexpr int spacesInTab = 4;
    int indent = 0;
    for (const QChar c : text) {
        if (c != u'\t' && c.category() != QChar::Separator_Space)
            break;
        indent += c == u'\t' ? spacesInTab : 1;
    }
    return indent;
}

Refusal refusalAtLine(qint64 line, const Message& message)
{
    return Refusal(message.at(Message::tr("Line %1").arg(line)));
}

} // namespace dynpert::importing
