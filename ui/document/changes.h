#pragma once

#include "core/model/project.h"

#include <QFlags>

namespace dynpert::ui {

/// The ways in which an edit changed a project, so that each view and job redoes only what it must.
enum class Change {
    Positions = 0x01,
    Labels = 0x02,     ///< names and units
    Structure = 0x04,  ///< activities added, removed, reordered or given another id; links
    Parameters = 0x08, ///< any number, formula or setting that the figures depend on
    Goals = 0x10,
    Baseline = 0x20,
    Today = 0x40,    ///< the date, the calendar, or the projects under way
    Replaced = 0x80, ///< another project was opened; comes with all the others
};
Q_DECLARE_FLAGS(Changes, Change)

/// The changes after which a forecast is outdated.
constexpr Changes modelChanges{Change::Structure, Change::Parameters, Change::Baseline};

Changes changesBetween(const Project& before, const Project& after);

} // namespace dynpert::ui

// Inside the namespace, these operators would hide the one that joins a modifier and a key.
Q_DECLARE_OPERATORS_FOR_FLAGS(dynpert::ui::Changes)
