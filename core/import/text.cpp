#include "core/import/text.h"

#include <algorithm>
#include <cmath>

namespace dynpert::importing {

std::string shown(QStringView text)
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

int indentOf(QStringView text)
{
    const auto isSpace = [](QChar c) { return c.category() == QChar::Separator_Space; };
    return static_cast<int>(std::ranges::find_if_not(text, isSpace) - text.begin());
}

Refusal refusalAtLine(qint64 line, const Message& message)
{
    return Refusal(message.at(Message::tr("Line %1").arg(line)));
}

} // namespace dynpert::importing
