#pragma once

#include "core/import/table/link_cells.h"
#include "core/import/table/mapping_guess.h"

namespace dynpert::importing {

/// What comes of reading a column's first cells as links.
struct LinkTrial {
    int column = 0;
    int cells = 0;         ///< the cells that hold something other than a word for "none"
    int resolved = 0;      ///< those of the `cells` that name only tasks
    int roots = 0;         ///< the rows without links
    int upward = 0;        ///< the links to a row above
    int downward = 0;      ///< the links to a row below
    std::set<int> targets; ///< the rows that are named
    bool isAcyclic = true;
    bool isPlainNumbers = true; ///< no cell is a list or a word, so the column may as well hold amounts
    bool hasBlanks = false;

    bool isMostlyResolved() const { return isMajority(resolved, cells); }
    /// Whether the column holds links, by its content alone. They must form no cycle, and two thirds of the
    /// cells must name only tasks. Plain numbers need more evidence: nearly all name tasks and lead the same
    /// way, they name many different rows, and many rows have one.
    bool showsLinks() const;
    /// Ranks the columns that show links. Lists and words come first, then numbers with blanks among them,
    /// and last a full column of numbers. Among equals, links that lead upward come first.
    std::pair<int, bool> weight() const;
};

/// `cells` knows the ids and names of MappingGuess::rows().
LinkTrial tryAsLinks(const MappingGuess& guess, const LinkCells& cells, int column);

} // namespace dynpert::importing
