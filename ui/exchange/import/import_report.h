#pragma once

#include "core/import/source.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// What the import dialog says of a file and its draft, apart from any widget.
class ImportReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::ImportReport)

public:
    /// The significant digits of a time in the preview of the network.
    static constexpr int timeDigits = 3;

    static QString formatName(importing::SourceFormat format);
    /// "Activities: 30 · Links: 42", and any teams.
    static QString counts(const Project& project);
    /// What stands after the arrival rate, such as "projects per day".
    static QString rateUnit(const Project& project);

    /// The activity's name, cut to `longest` characters. A wait is shown by its time instead, as in "+2".
    static QString shortName(const Activity& activity, int longest);
    /// "Survey → Weld → Paint", with the middle of a long one left out.
    static QString longestPath(const importing::ProjectDraft& draft);

    static Sheet activities(const Project& project);
    static Sheet teams(const Project& project);
};

} // namespace dynpert::ui
