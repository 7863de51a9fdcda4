#pragma once

#include <QStringList>
#include <QVariant>

#include <optional>
#include <vector>

namespace dynpert::ui {

/// A table of results as plain text, apart from any widget.
struct Sheet {
    struct Cell {
        QString text;
        QString tip;
        bool strong = false;
        QVariant value; ///< for the view's own use, as Qt::UserRole
        bool outdated = false;
        std::optional<std::size_t> team; ///< its place, where the cell has a dot of a team's colour
        std::optional<bool> isTicked;    ///< set where the cell has a tick box
    };

    std::vector<Cell> columns;
    std::vector<Cell> rowNames; ///< may be empty
    std::vector<std::vector<Cell>> rows;
    int textColumns = 0; ///< these come first; the others hold numbers, and are aligned so
};

} // namespace dynpert::ui
