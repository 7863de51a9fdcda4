#include "ui/widgets/text/resource_text.h"

#include "ui/widgets/text/inflection.h"
#include "ui/widgets/text/text.h"

namespace dynpert::ui {

QString ResourceText::inflected(const Units& units, bool isPlural)
{
    constexpr std::array known{
        Noun{QT_TR_NOOP("server"), QT_TR_NOOP("servers")}, Noun{QT_TR_NOOP("person"), QT_TR_NOOP("people")},
        Noun{QT_TR_NOOP("crew"), QT_TR_NOOP("crews")}, Noun{QT_TR_NOOP("machine"), QT_TR_NOOP("machines")}};
    const QString typed =
        QString::fromStdString(units.resource.empty() ? known.front().plural : units.resource);
    return inflect(typed.simplified(), isPlural, known, "dynpert::ui::ResourceText");
}

QString ResourceText::counted(double count, const Units& units)
{
    return Text::number(count, 3) + u' ' + after(count, units);
}

QString ResourceText::title(const Units& units)
{
    const QString word = plural(units);
    return word.left(1).toUpper() + word.mid(1);
}

QString ResourceText::titleOfX(const Project& project)
{
    return project.mode == Mode::Servers ? title(project.units) : tr("Resource");
}

} // namespace dynpert::ui
