#pragma once

#include "core/import/table/guessing.h"
#include "core/import/table/link_cells.h"

namespace dynpert::importing {

/// What comes of reading a column's first cells as links.
struct LinkTrial {
    int column = 0;
    int cells = 0;    ///< that say more than "none"
    int resolved = 0; ///< of those, the ones that name only tasks
    int roots = 0;    ///< rows without links
    int upward = 0;   ///< links to a row above
    int downward = 0;
    std::set<int> targets; ///< the rows that are named
    bool isAcyclic = true;
    bool isPlainNumbers = true; ///< no cell is a list or a word, so the column may as well hold amounts
    bool hasBlanks = false;

    bool isMostlyResolved() const { return 2 * resolved > cells; }
    /// Whether the column holds links, by its content alone.
    bool showsLinks() const;
    /// The higher, the less likely the column holds anything but predecessors.
    std::pair<int, bool> weight() const;
};

/// `cells` knows the ids and names of Guessing::rows().
LinkTrial tryAsLinks(const Guessing& guessing, const LinkCells& cells, int column);

} // namespace dynpert::importing
