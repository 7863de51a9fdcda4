#include "core/export/table.h"

#include "core/io/cell_text.h"
#include "core/support/message.h"

#include <QRegularExpression>

namespace dynpert::exporting {
namespace {

QString csvField(const Cell& cell)
{
    // Semicolons and tabs are quoted too, or a spreadsheet that splits at them would find a formula after
    // one.
    static const QRegularExpression needsQuotes(QStringLiteral(R"([",;\t\n\r]|^\s|\s$)"),
                                                QRegularExpression::UseUnicodePropertiesOption);
    const auto* text = std::get_if<QString>(&cell);
    if (!text)
        return textOf(cell);
    return text->contains(needsQuotes) ? inQuotes(guardedText(*text)) : guardedText(*text);
}

QByteArray csvLine(const std::vector<Cell>& row)
{
    QStringList fields;
    for (const Cell& cell : row)
        fields << csvField(cell);
    return fields.join(u',').toUtf8() + "\r\n";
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
    constexpr const char* byteOrderMark = "\xEF\xBB\xBF";
    QByteArray bytes = byteOrderMark;
    for (const Table& table : tables) {
        if (&table != &tables.front())
            bytes += csvLine({});
        bytes += csvLine({table.header.begin(), table.header.end()});
        for (const std::vector<Cell>& row : table.rows)
            bytes += csvLine(row);
    }
    return bytes;
}

} // namespace dynpert::exporting
