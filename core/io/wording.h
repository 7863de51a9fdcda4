#pragma once

#include "core/model/problem.h"

#include <QLocale>
#include <QString>

namespace dynpert {

/// The significant digits of a number in a message.
inline constexpr int digitsInMessages = 6;

/// `message` in the user's language, with numbers as `locale` writes them. It is plain text, and holds users'
/// text.
QString translated(const Message& message, const QLocale& locale = QLocale());

/// The messages of `problems`, one to a line.
QString translated(const Problems& problems, const QLocale& locale = QLocale());

} // namespace dynpert
