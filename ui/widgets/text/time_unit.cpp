#include "ui/widgets/text/time_unit.h"

#include "ui/widgets/text/inflection.h"

#include <array>

namespace dynpert::ui {

QString TimeUnitText::inflected(const std::string& unit, bool isPlural)
{
    constexpr std::array known{
        Noun{QT_TR_NOOP("minute"), QT_TR_NOOP("minutes")}, Noun{QT_TR_NOOP("hour"), QT_TR_NOOP("hours")},
        Noun{QT_TR_NOOP("day"), QT_TR_NOOP("days")},       Noun{QT_TR_NOOP("week"), QT_TR_NOOP("weeks")},
        Noun{QT_TR_NOOP("month"), QT_TR_NOOP("months")},   Noun{QT_TR_NOOP("year"), QT_TR_NOOP("years")}};
    return inflect(QString::fromStdString(unit), isPlural, known, "dynpert::ui::TimeUnitText");
}

} // namespace dynpert::ui
