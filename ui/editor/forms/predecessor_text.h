#pragma once

#include "core/model/project.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// An activity's predecessors as a line of text: "1, 4, Strip down".
class PredecessorText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::PredecessorText)

public:
    /// The ids, each in quotes if it needs them.
    static QString write(const std::vector<std::string>& ids);

    struct Reading {
        std::vector<std::string> ids;
        QString error;
    };
    /// Takes ids and names, separated by commas or semicolons; ids also by spaces. Refuses what is unknown,
    /// what several activities are called, and what would close a cycle at any of the activities `rows`.
    static Reading read(const QString& text, const Project& project, const std::vector<int>& rows);
};

} // namespace dynpert::ui
