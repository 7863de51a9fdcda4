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

    /// The project, with its names in the window's language.
    Project project() const;
};

/// The first is the one that the window starts with.
std::vector<Example> examples();

/// The example that comes with a table of generated records, and the path of that table.
Example exampleWithRecords();
QString exampleRecordsPath();

} // namespace dynpert::ui
