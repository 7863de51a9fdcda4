#pragma once

#include "core/io/plain_text.h"
#include "core/model/problem.h"

#include <QString>

namespace dynpert::importing {

/// The start of a file's `text`, short enough for a message.
std::string shortened(QStringView text);

/// A number as programs write it, with a point or a comma for decimals. Empty for anything else.
std::optional<double> machineNumber(QStringView text);

bool hasDigit(QStringView text);

/// How many spaces, of any width, `text` begins with. A tab counts as four.
int indentOf(QStringView text);

/// "Line 3: `message`".
Refusal refusalAtLine(qint64 line, const Message& message);

} // namespace dynpert::importing
