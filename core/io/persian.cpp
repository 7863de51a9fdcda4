#include "core/io/persian.h"

#include <QRegularExpression>

namespace dynpert {

QString withPersianLetters(QString text)
{
    return text.replace(u'ي', u'ی').replace(u'ك', u'ک');
}

QString withSlashesAsDecimals(QString text)
{
    static const QRegularExpression slash(
        QStringLiteral(R"((?<![\p{Nd}.٫]|\p{Nd}/)(?|([۰-۹٠-٩]++)/([۰-۹٠-٩]++)|(0)/(\d++))(?![.٫]|/\p{Nd}))"));
    return text.contains(u'/') ? text.replace(slash, QStringLiteral("\\1٫\\2")) : text;
}

} // namespace dynpert
