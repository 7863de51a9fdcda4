#pragma once

#include "core/model/problem.h"
#include "core/support/notes.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// Lists of names, notes and problems, as the views and dialogs word them.
class ListText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::ListText)

public:
    /// "Strip; Repair; and 3 more", with at most `most` names.
    static QString names(const std::vector<std::string>& names, std::size_t most);
    /// "Survey → Weld → Paint".
    static QString path(const QStringList& names);

    /// Bulleted lists in rich text, in which a user's own text stays text.
    static QString html(const Notes& notes);
    static QString html(const Problems& problems);
};

} // namespace dynpert::ui
