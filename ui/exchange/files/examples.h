#pragma once

#include "core/model/project.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// A project that ships with the program.
struct Example {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Example)

public:
    QString key; ///< resources/examples/<key>.dynpert
    QString title;
    QString summary;

    /// With its names in the present language.
    Project project() const;
};

/// The first is the one that the window starts with.
std::vector<Example> examples();

/// The one that has a table of generated records, and that table.
Example exampleWithRecords();
QString exampleRecordsPath();

} // namespace dynpert::ui
