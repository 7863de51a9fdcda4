#pragma once

#include "ui/editor/table/entry_model.h"

#include <QLocale>

namespace dynpert::ui {

/// What a table is sorted by, apart from the project. It is a value, so that a job can take it along.
struct RankRequest {
    Owner owner = Owner::Activity;
    std::string kind; ///< as in EntryTarget
    EntryModel::Sorting sorting;
    /// As EntryModel::resultsIn() gives them for the column.
    std::vector<std::optional<double>> results;
    QLocale locale;
};

/// The rank of each activity, team or kind in the sorted column, by place. Equal cells have equal ranks.
///
/// Numbers are compared as numbers, and formulas by their value at the present allocation. Texts follow the
/// locale's alphabet without regard to case, with digits read as numbers, so that "A2" comes before "A10". In
/// both directions, formulas that have no value come after the numbers, and empty cells last. An empty cell
/// that shows the number which holds for it is ranked by that number.
std::vector<int> rankRows(const Project& project, const RankRequest& request, const Control& control);

} // namespace dynpert::ui
