#pragma once

#include <QString>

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
    int indent = 0; ///< the spaces before it in a text file with tabs

    bool isBlank() const { return QStringView(text).trimmed().isEmpty(); }
};

struct SheetRow {
    int number = 0;               ///< as a spreadsheet shows it
    std::vector<SheetCell> cells; ///< up to the last that is not blank
    int fields = 0;               ///< in the line of a text file, blank ones included
    bool isTooWide = false;       ///< it has cells beyond the limit of columns, which are left out

    /// A blank cell for a column beyond the row, and for -1.
    const SheetCell& operator[](int column) const;
    /// Whether it is blank, or a rule of dashes.
    bool saysNothing() const;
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

    /// Returns whether there is room for more.
    bool add(SheetRow row);
};

/// Takes the rows of a sheet as they are read, and returns false to stop. A table of records is too long to
/// keep as a Sheet.
using RowSink = std::function<bool(SheetRow)>;

namespace most {
constexpr qsizetype cellLength = 200'000;
constexpr int columns = 2'000;
constexpr std::size_t cells = 2'000'000;
} // namespace most

} // namespace dynpert::importing
