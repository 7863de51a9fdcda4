#pragma once

#include <QString>

#include <optional>

namespace dynpert {

/// `text` after an apostrophe where a spreadsheet that opens a CSV file would run it as a formula.
QString guardedText(const QString& text);
/// Undoes guardedText(), and leaves any other apostrophe alone.
QString unguardedText(const QString& text);

/// `text` in double quotes, as in CSV: each quote within it is written twice.
QString inQuotes(QString text);
/// Takes what inQuotes() wrote off the front of `rest`. Empty, with `rest` as it was, if the quote is not
/// closed.
std::optional<QString> takeQuoted(QStringView& rest);

/// "A" for 0, "AA" for 26.
QString columnLetters(int column);

} // namespace dynpert
