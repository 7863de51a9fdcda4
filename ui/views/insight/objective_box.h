#pragma once

#include "core/model/project.h"

#include <QComboBox>

#include <span>

namespace dynpert::ui {

/// A choice among objectives.
class ObjectiveBox : public QComboBox {
public:
    ObjectiveBox(const QString& objectName, const QString& accessibleName, std::span<const Objective> choices,
                 Objective chosen);

    Objective objective() const { return static_cast<Objective>(currentData().toInt()); }
    void setObjective(Objective objective) { setCurrentIndex(findData(static_cast<int>(objective))); }
};

} // namespace dynpert::ui
