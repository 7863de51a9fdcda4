#include "core/io/cell_text.h"

#include <algorithm>

namespace dynpert {
namespace {

/// Whether a spreadsheet would take `text` for a formula. Leading apostrophes are skipped, so that a user's
/// own "'=1" gets a second apostrophe, and unguardedText() gives it back as it was.
bool needsGuard(QStringView text)
{
    const auto* first = std::ranges::find_if(text, [](QChar c) { return c != u'\'' && !c.isSpace(); });
    return first != text.end() && QStringView(u"=+-@").contains(*first);
}

} // namespace

QString guardedText(const QString& text)
{
    return needsGuard(text) ? u'\'' + text : text;
}

QString unguardedText(const QString& text)
{
    return text.startsWith(u'\'') && needsGuard(text) ? text.mid(1) : text;
}

QString inQuotes(QString text)
{
    return u'"' + text.replace(u'"', QLatin1String("\"\"")) + u'"';
}

std::optional<QString> takeQuoted(QStringView& rest)
{
    qsizetype end = rest.indexOf(u'"', 1);
    while (end >= 0 && rest.mid(end + 1).startsWith(u'"'))
        end = rest.indexOf(u'"', end + 2);
    if (end < 0)
        return std::nullopt;
    QString text = rest.mid(1, end - 1).toString();
    rest = rest.mid(end + 1);
    return text.replace(QLatin1String("\"\""), QLatin1String("\""));
}

QString columnLetters(int column)
{
    constexpr int letterCount = 26;
    QString letters;
    for (int rest = column; rest >= 0; rest = rest / letterCount - 1)
        letters.prepend(QChar(u'A' + rest % letterCount));
    return letters;
}

} // namespace dynpert
