#pragma once

#include "core/io/date_text.h"

#include <QStringList>

#include <functional>
#include <vector>

namespace dynpert::importing {

enum class CellKind {
    Text,
    Number, ///< a workbook's own number, so a point in its text is the decimal mark
    Date,   ///< or a time of day; its text is the serial number
    Error,  ///< such as #REF!, or a formula that was never calculated
};

struct SheetCell {
    QString text;
    CellKind kind = CellKind::Text;
    int indent = 0;       ///< in spaces
    bool isClock = false; ///< a Date shown as hours and minutes alone, so it may be a length of time
    bool isBold = false;
    bool isMergedDown = false; ///< it repeats the cell above, with which it is merged

    bool isBlank() const { return QStringView(text).trimmed().isEmpty(); }
};

struct SheetRow {
    int number = 0;               ///< as a spreadsheet shows it
    std::vector<SheetCell> cells; ///< up to the last that is not blank
    int fields = 0;               ///< in the line of a text file, blank ones included
    bool isTooWide = false;       ///< it has cells beyond the limit of columns, which are left out
    bool isHidden = false;
    int groupLevel = 0; ///< how deep it lies in a workbook's grouped rows

    /// A blank cell for a column beyond the row, and for -1.
    const SheetCell& operator[](int column) const;
    /// Whether it is blank, or only a line drawn with dashes or the like.
    bool isBlankOrRule() const;
    int filledCells() const;
    /// The row must not be blank.
    int firstFilledColumn() const;
};

/// The cells of a table file, before any has a meaning.
struct SourceSheet {
    QString name;
    QChar separator;            ///< null in a workbook
    std::vector<SheetRow> rows; ///< those that are not blank
    int columns = 0;
    std::size_t cells = 0; ///< counted toward the limit
    /// Reading stopped at a limit. That is an error only if the activities are on this sheet.
    bool isOversized = false;
    /// The workbook's setting that a summary row stands below its group. It is the default, and often wrong.
    bool groupsEndInSummary = true;

    /// Returns whether there is room for more.
    bool add(SheetRow row);
    /// Whether an empty row lies above `rows[index]`.
    bool hasGapBefore(int index) const
    {
        return index > 0 && rows[index].number > rows[index - 1].number + 1;
    }
};

/// How far down a header is looked for.
constexpr std::size_t headerSearchRows = 100;
/// How many of the first rows of `sheet` may be its header.
int possibleHeaderRows(const SourceSheet& sheet);

// A header is an index into SourceSheet::rows, or -1 for none.

/// The header's cell or, where a header of two rows leaves that blank, the one above.
QString columnTitle(const SourceSheet& sheet, int header, int column);
/// The column's title or, if it has none, its letters.
QString columnName(const SourceSheet& sheet, int header, int column);

/// The column whose title is `name`, or else the one whose letters are `name`, or else -1.
int findColumn(const SourceSheet& sheet, int header, const QString& name);
/// The row that has the most of `titles`. In a tie the row `guessed` wins.
int headerWithTitles(const SourceSheet& sheet, const QStringList& titles, int guessed);

/// The date in a cell, which may be written out or be a spreadsheet's serial number.
std::optional<WrittenDate> dateIn(const SheetCell& cell);

/// Whether `part` is more than half of `whole`. Most guesses go by a majority of cells, so that a few typing
/// errors do not change them.
constexpr bool isMajority(std::ptrdiff_t part, std::ptrdiff_t whole)
{
    return 2 * part > whole;
}

/// Takes the rows of a sheet as they are read, and returns false to stop. A table of records is too long to
/// keep as a SourceSheet.
using RowSink = std::function<bool(SheetRow)>;

namespace importLimits {
constexpr qsizetype cellLength = 200'000;
constexpr int columns = 2'000;
constexpr std::size_t cells = 2'000'000;
} // namespace importLimits

} // namespace dynpert::importing
