#pragma once

#include "core/model/project.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// What the servers are called: the user's own word, or else "servers". The usual words, people, crews and
/// machines, are known in English and in the present language, and are shown in that language and in the
/// right number.
class ResourceText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::ResourceText)

public:
    static QString plural(const Units& units);
    /// The word that follows `count`.
    static QString after(double count, const Units& units);
    /// "3 people".
    static QString counted(double count, const Units& units);
    /// "People", to begin a label.
    static QString title(const Units& units);
    /// The title of what is allocated: title(), or "Resource" where the allocation buys speed.
    static QString allocationTitle(const Project& project);
};

} // namespace dynpert::ui
