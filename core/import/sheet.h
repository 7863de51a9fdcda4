#pragma once

#include "core/io/date_text.h"

#include <QStringList>

#include <functional>
#include <vector>

namespace dynpert::importing {

struct SheetCell {
    enum class Kind {
        Text,
        Number, ///< a workbook's own number, so a point in `text` is the decimal mark
        Date,   ///< or a time of day; `text` is its serial number
        Error,  ///< such as #REF!, or a formula that was never calculated
    };
    QString text;
    Kind kind = Kind::Text;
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
    /// Whether it is blank, or a rule of dashes.
    bool saysNothing() const;
    int filledCells() const;
    /// The row has one.
    int firstFilledColumn() const;
};

/// The cells of a table file, before any has a meaning.
struct Sheet {
    QString name;
    QChar separator;            ///< of a text file
    std::vector<SheetRow> rows; ///< those that are not blank
    int columns = 0;
    std::size_t cells = 0;
    /// Reading stopped at a limit. That is an error only if the activities are on this sheet.
    bool isOversized = false;
    bool groupsEndInSummary = true; ///< as its workbook says; people often leave that as it was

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

// A header is an index into Sheet::rows, or -1 for none.

/// The header's cell or, where a header of two rows leaves that blank, the one above.
QString columnTitle(const Sheet& sheet, int header, int column);
/// That title or, without one, the column's letters.
QString columnName(const Sheet& sheet, int header, int column);

/// The column with this title or else these letters; -1 for none.
int findColumn(const Sheet& sheet, int header, const QString& name);
/// The row that has the most of `titles`; `guessed` unless another has more.
int headerWithTitles(const Sheet& sheet, const QStringList& titles, int guessed);

/// In words, or as a serial number.
std::optional<WrittenDate> dateIn(const SheetCell& cell);

/// Takes the rows of a sheet as they are read, and returns false to stop. A table of records is too long to
/// keep as a Sheet.
using RowSink = std::function<bool(SheetRow)>;

namespace most {
constexpr qsizetype cellLength = 200'000;
constexpr int columns = 2'000;
constexpr std::size_t cells = 2'000'000;
} // namespace most

} // namespace dynpert::importing
