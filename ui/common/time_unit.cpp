#include "ui/common/time_unit.h"

#include <array>

namespace dynpert::ui {

QString TimeUnitText::inflected(const std::string& unit, bool isPlural)
{
    using Forms = std::array<const char*, 2>;
    constexpr std::array known{
        Forms{QT_TR_NOOP("minute"), QT_TR_NOOP("minutes")}, Forms{QT_TR_NOOP("hour"), QT_TR_NOOP("hours")},
        Forms{QT_TR_NOOP("day"), QT_TR_NOOP("days")},       Forms{QT_TR_NOOP("week"), QT_TR_NOOP("weeks")},
        Forms{QT_TR_NOOP("month"), QT_TR_NOOP("months")},   Forms{QT_TR_NOOP("year"), QT_TR_NOOP("years")}};
    QString typed = QString::fromStdString(unit);
    for (const Forms& forms : known) {
        for (const char* word : forms) {
            if (typed.compare(QLatin1String(word), Qt::CaseInsensitive) == 0 ||
                typed.compare(tr(word), Qt::CaseInsensitive) == 0)
                return tr(forms[isPlural ? 1 : 0]);
        }
    }
    return typed;
}

} // namespace dynpert::ui
