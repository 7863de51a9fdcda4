#pragma once

#include "core/import/records/matching.h"
#include "core/import/sheet.h"
#include "core/io/date_text.h"
#include "core/model/project.h"

namespace dynpert::importing {

/// What a column of a table of records holds.
enum class RecordColumn {
    Unused,
    ProjectName,
    ActivityName,
    Start,
    End,
    KindName,
    Arrival,
    TimeOfDay, ///< for the date in the column before it
};

/// Their names in the command's options, in the enum's order.
inline constexpr std::array recordColumnWords{"unused", "project", "activity", "start",
                                              "end",    "kind",    "arrival",  "time"};

/// How to read a table of records: guessed, and open to correction.
///
/// With a column of activities, each row is one pass. Without one, each row is a project, and each activity
/// has a start and an end column whose titles name it.
struct RecordMapping {
    std::size_t sheet = 0;
    int header = -1; ///< as in Mapping
    std::vector<RecordColumn> columns;
    std::optional<DateOrder> dateOrder; ///< without it, as the dates show

    /// The first column that holds `role`, or -1.
    int find(RecordColumn role) const;
    /// The column that held `role` before becomes unused, unless a table may have several.
    void assign(int column, RecordColumn role);
    bool isWide() const { return find(RecordColumn::ActivityName) < 0; }
};

/// How much the best row of `sheet` looks like the header of a table of records.
int recordHeaderScore(const Sheet& sheet);

/// By the titles, and then by the content, which is held against the activities of `project`.
RecordMapping guessRecordMapping(const std::vector<Sheet>& sheets, const Project& project);
/// With a sheet that the user chose, and perhaps a header.
RecordMapping guessRecordMapping(const std::vector<Sheet>& sheets, const Project& project, std::size_t sheet,
                                 std::optional<int> header = {});

/// What the title of a column of the wide form says.
struct WideTitle {
    QString activity;                         ///< empty where it names none
    RecordColumn role = RecordColumn::Unused; ///< Start or End, where the rest of the title tells
};
WideTitle wideTitleOf(const Sheet& sheet, int header, int column, const NameMatcher& activities);

/// Whether a cell says that there is no date yet, as "", "-", "NULL" and "open" do.
bool holdsNoDate(const SheetCell& cell);
std::optional<std::chrono::milliseconds> timeOfDayIn(const SheetCell& cell);

} // namespace dynpert::importing
