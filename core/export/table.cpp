#include "core/export/table.h"

#include "core/io/cell_text.h"
#include "core/support/message.h"

#include <QRegularExpression>

namespace dynpert::exporting {
namespace {

void appendCsvRow(QByteArray& bytes, const std::vector<Cell>& row)
{
    // Semicolons and tabs too, or a spreadsheet that splits at them would find a formula after one.
    static const QRegularExpression special(QStringLiteral(R"([",;\t\n\r]|^\s|\s$)"),
                                            QRegularExpression::UseUnicodePropertiesOption);
    for (const Cell& cell : row) {
        QString field = textOf(cell);
        if (std::holds_alternative<QString>(cell))
            field = field.contains(special) ? inQuotes(guardedText(field)) : guardedText(field);
        bytes += (&cell == &row.front() ? "" : ",") + field.toUtf8();
    }
    bytes += "\r\n";
}

} // namespace

QString textOf(const Cell& cell)
{
    if (const auto* number = std::get_if<double>(&cell))
        return QString::fromStdString(roundTripNumber(*number));
    const auto* text = std::get_if<QString>(&cell);
    return text ? *text : QString();
}

QString titleWithUnit(const QString& title, const std::string& unit)
{
    return unit.empty() ? title : title + " (" + QString::fromStdString(unit) + u')';
}

QByteArray csvBytes(const std::vector<Table>& tables)
{
    QByteArray bytes = "\xEF\xBB\xBF";
    for (const Table& table : tables) {
        if (&table != &tables.front())
            appendCsvRow(bytes, {});
        appendCsvRow(bytes, {table.header.begin(), table.header.end()});
        for (const std::vector<Cell>& row : table.rows)
            appendCsvRow(bytes, row);
    }
    return bytes;
}

} // namespace dynpert::exporting
