#include "ui/views/insight/objective_box.h"

#include "ui/widgets/text/text.h"

namespace dynpert::ui {

ObjectiveBox::ObjectiveBox(const QString& objectName, const QString& accessibleName,
                           std::span<const Objective> choices, Objective chosen)
{
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    setToolTip(accessibleName);
    for (const Objective choice : choices)
        addItem(Text::name(choice), static_cast<int>(choice));
    setObjective(chosen);
}

} // namespace dynpert::ui
