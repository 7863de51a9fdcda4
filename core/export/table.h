#pragma once

#include <QByteArray>
#include <QStringList>

#include <variant>
#include <vector>

namespace dynpert::exporting {

/// Empty, text or a number. Text stays text in a spreadsheet, whatever it begins with.
using Cell = std::variant<std::monostate, QString, double>;

/// A number has every digit, and a decimal point.
QString textOf(const Cell& cell);

/// "Cost (k$)", or "Cost" with no unit.
QString titleWithUnit(const QString& title, const std::string& unit);

struct Table {
    QString name; ///< of its sheet in a workbook
    QStringList header;
    std::vector<std::vector<Cell>> rows;
};

/// UTF-8 with a byte-order mark, which Excel needs, and commas between the cells. An empty line parts the
/// tables.
QByteArray csvBytes(const std::vector<Table>& tables);

/// An .xlsx workbook with a sheet for each table. Throws a Refusal for what a workbook cannot hold, such as
/// more than 1,048,576 rows.
QByteArray workbookBytes(const std::vector<Table>& tables);

} // namespace dynpert::exporting
