#pragma once

#include "core/import/column_assignment.h"
#include "core/import/records/matching.h"
#include "core/import/sheet.h"
#include "core/io/date_text.h"
#include "core/model/project.h"

namespace dynpert::importing {

/// What a column of a table of records holds.
enum class RecordRole {
    Unused,
    ProjectName,
    ActivityName,
    Start,
    End,
    KindName,
    Arrival,
    TimeOfDay, ///< for the date in the column before it
};

/// The names of the roles in the command's options, in the enum's order.
inline constexpr std::array recordColumnWords{"unused", "project", "activity", "start",
                                              "end",    "kind",    "arrival",  "time"};

/// How to read a table of records: guessed, and open to correction.
///
/// A table has one of two forms. In the long form a column names the activities, and each row is one pass of
/// a project through an activity. In the wide form each row is a project, and each activity has a start and
/// an end column whose titles name it.
struct RecordMapping : ColumnAssignment<RecordRole> {
    std::size_t sheet = 0;
    std::optional<DateOrder> dateOrder; ///< if it is empty, DateColumns decides

    /// Gives `column` the `role`. The column that had it before becomes unused, unless a table may have
    /// several.
    void assign(int column, RecordRole role);
    bool isWide() const { return !has(RecordRole::ActivityName); }
};

/// How much the best row of `sheet` looks like the header of a table of records.
int recordHeaderScore(const SourceSheet& sheet);

/// Guesses how to read a table of records for `project`, in this order:
///
/// 1. The header is the row with the most known titles above the first row with two dates, or else the row
///    just above that one. The sheet is the one whose header has the most known titles.
/// 2. The table is wide if its titles name activities in pairs of date columns.
/// 3. In a long table, the activities are in a column that has a title for them, or else in one whose cells
///    mostly name the project's activities.
/// 4. The start, end, arrival, project and kind go by their titles. For a date, a column that holds dates
///    wins over one with a better title.
/// 5. If the start or the end is still missing and just as many columns of dates are left, they are taken. Of
///    two, the one with the earlier dates is the start.
/// 6. A column of times of day belongs to the date on its left.
/// 7. If no title names the project, it is in the remaining column with the most different entries.
RecordMapping guessRecordMapping(const std::vector<SourceSheet>& sheets, const Project& project);
/// The same, for a sheet that the user chose, and perhaps a header.
RecordMapping guessRecordMapping(const std::vector<SourceSheet>& sheets, const Project& project,
                                 std::size_t sheet, std::optional<int> header = {});

/// What the title of a column of the wide form says.
struct WideTitle {
    QString activity;                     ///< empty where it names none
    RecordRole role = RecordRole::Unused; ///< Start or End, where the rest of the title tells
};
WideTitle wideTitleOf(const SourceSheet& sheet, int header, int column, const NameMatcher& activities);

/// Whether a cell says that there is no date yet, as "", "-", "NULL" and "open" do.
bool holdsNoDate(const SheetCell& cell);
/// Reads a time such as "14:05", or a spreadsheet's share of a day.
std::optional<std::chrono::milliseconds> timeOfDayIn(const SheetCell& cell);

} // namespace dynpert::importing
