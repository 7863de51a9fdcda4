#include "ui/common/resource_text.h"

#include "ui/common/text.h"

namespace dynpert::ui {

QString ResourceText::inflected(const Units& units, bool isPlural)
{
    using Forms = std::array<const char*, 2>;
    constexpr std::array known{
        Forms{QT_TR_NOOP("server"), QT_TR_NOOP("servers")}, Forms{QT_TR_NOOP("person"), QT_TR_NOOP("people")},
        Forms{QT_TR_NOOP("crew"), QT_TR_NOOP("crews")}, Forms{QT_TR_NOOP("machine"), QT_TR_NOOP("machines")}};
    QString typed =
        QString::fromStdString(units.resource.empty() ? known.front().back() : units.resource).simplified();
    for (const Forms& forms : known) {
        for (const char* word : forms) {
            if (typed.compare(QLatin1String(word), Qt::CaseInsensitive) == 0 ||
                typed.compare(tr(word), Qt::CaseInsensitive) == 0)
                return tr(forms[isPlural ? 1 : 0]);
        }
    }
    return typed;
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
