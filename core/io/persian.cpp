#include "core/io/persian.h"

#include <QRegularExpression>

namespace dynpert {

QString withPersianLetters(QString text)
{
    return text.replace(u'ي', u'ی').replace(u'ك', u'ک');
}

QString withSlashesAsDecimals(QString text)
{
    static const QRegularExpression slash(QStringLiteral(
        R"((?<![\p{Nd}.٫]|\p{Nd}/))"                  // not within a longer number or a date
        R"((?|([۰-۹٠-٩]++)/([۰-۹٠-٩]++)|(0)/(\d++)))" // the whole part, the slash and the decimals
        R"((?![.٫]|/\p{Nd}))"));                      // no decimal mark or third number follows
    return text.contains(u'/') ? text.replace(slash, QStringLiteral("\\1٫\\2")) : text;
}

} // namespace dynpert
