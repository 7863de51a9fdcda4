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
        QString tip;                     ///< the tooltip
        bool strong = false;             ///< shown in bold
        QVariant value;                  ///< for the view's own use, as Qt::UserRole
        bool outdated = false;           ///< shown dimmed
        std::optional<std::size_t> team; ///< the index of a team, for a dot in its colour
        std::optional<bool> isTicked;    ///< set where the cell has a tick box
    };

    std::vector<Cell> columns;  ///< their titles
    std::vector<Cell> rowNames; ///< may be empty
    std::vector<std::vector<Cell>> rows;
    int textColumns = 0; ///< how many of the first columns hold text; the others are aligned as numbers
};

} // namespace dynpert::ui
