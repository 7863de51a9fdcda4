#include "ui/widgets/text/resource_text.h"

#include "core/io/inflection.h"
#include "core/io/wording.h"
#include "ui/widgets/text/text.h"

#include <array>

namespace dynpert::ui {
namespace {

QString resourceWord(const Units& units, NounForm form)
{
    static const std::array known{Noun{Message::tr("server"), Message::tr("servers")},
                                  Noun{Message::tr("person"), Message::tr("people")},
                                  Noun{Message::tr("crew"), Message::tr("crews")},
                                  Noun{Message::tr("machine"), Message::tr("machines")}};
    const std::string typed = QString::fromStdString(units.resource).simplified().toStdString();
    return translated(inflected(typed.empty() ? "servers" : typed, form, known));
}

} // namespace

QString ResourceText::plural(const Units& units)
{
    return resourceWord(units, NounForm::Plural);
}

QString ResourceText::after(double count, const Units& units)
{
    return resourceWord(units, formAfter(count));
}

QString ResourceText::counted(double count, const Units& units)
{
    return Text::number(count, Text::tableDigits) + u' ' + after(count, units);
}

QString ResourceText::title(const Units& units)
{
    const QString word = plural(units);
    return word.left(1).toUpper() + word.mid(1);
}

QString ResourceText::allocationTitle(const Project& project)
{
    return project.mode == Mode::Servers ? title(project.units) : tr("Resource");
}

} // namespace dynpert::ui
