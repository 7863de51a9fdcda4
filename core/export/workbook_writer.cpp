#include "core/export/table.h"
#include "core/io/cell_text.h"
#include "core/model/problem.h"

#include <QBuffer>
#include <QRegularExpression>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <algorithm>
#include <cmath>

namespace dynpert::exporting {
namespace {

// Excel's limits.
constexpr std::size_t mostSheetRows = 1'048'576;
constexpr qsizetype mostSheetColumns = 16'384;
constexpr qsizetype longestCellText = 32'767;
constexpr qsizetype longestSheetName = 31;

const QByteArray spreadsheetNamespace =
    R"( xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main")";
const QByteArray relationTypes = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

// Indices into the cellXfs of stylesXml.
constexpr int boldStyle = 1;
constexpr int textStyle = 2; ///< a cell in the text format stays text when it is edited

constexpr auto stylesXml =
    R"(<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>)"
    R"(<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
    R"(<fills count="2"><fill><patternFill patternType="none"/></fill>)"
    R"(<fill><patternFill patternType="gray125"/></fill></fills>)"
    R"(<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>)"
    R"(<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>)"
    R"(<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>)"
    R"(<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>)"
    R"(<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>)"
    R"(<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>)";

/// What XML cannot hold becomes _xHHHH_, and so does the underscore of a text that looks like that.
QByteArray escaped(const QString& text)
{
    static const QRegularExpression lookalike(QStringLiteral("_(?=x[0-9A-Fa-f]{4})"));
    const QString marked = text.toHtmlEscaped().replace(lookalike, QStringLiteral("_x005F_"));
    QString safe;
    for (const QChar c : marked) {
        const bool isControl = c < u' ' && c != u'\n' && c != u'\t';
        const bool isNonCharacter = c.unicode() == 0xFFFE || c.unicode() == 0xFFFF;
        if (isControl || isNonCharacter)
            safe += QString::asprintf("_x%04X_", c.unicode());
        else
            safe += c;
    }
    return safe.toUtf8();
}

/// `number` counts from 1, which is the header.
QByteArray rowXml(const std::vector<Cell>& cells, std::size_t number)
{
    const QByteArray row = QByteArray::number(static_cast<qulonglong>(number));
    const QByteArray style = QByteArray::number(number == 1 ? boldStyle : textStyle);
    QByteArray xml = "<row r=\"" + row + "\">";
    for (int column = 0; column < std::ssize(cells); ++column) {
        const QString text = textOf(cells[column]);
        if (text.isEmpty())
            continue;
        if (text.size() > longestCellText)
            throw Refusal(Message::tr("Row %1 has a cell that is too long for a workbook. Export it as CSV.")
                              .arg(number));
        xml += "<c r=\"" + columnLetters(column).toLatin1() + row + '"';
        if (const auto* value = std::get_if<double>(&cells[column]); value && std::isfinite(*value))
            xml += "><v>" + text.toLatin1() + "</v></c>";
        else
            xml += " s=\"" + style + R"(" t="inlineStr"><is><t xml:space="preserve">)" + escaped(text) +
                   "</t></is></c>";
    }
    return xml + "</row>";
}

/// In characters.
qsizetype columnWidth(const Table& table, qsizetype column)
{
    constexpr std::size_t rowsMeasured = 200;
    constexpr qsizetype margin = 2;
    constexpr qsizetype narrowest = 8;
    constexpr qsizetype widest = 50;
    qsizetype width = table.header[column].size();
    for (std::size_t row = 0; row < std::min(table.rows.size(), rowsMeasured); ++row) {
        if (column < std::ssize(table.rows[row]))
            width = std::max(width, textOf(table.rows[row][column]).size());
    }
    return std::clamp(width + margin, narrowest, widest);
}

QByteArray sheetXml(const Table& table)
{
    if (table.rows.size() + 1 > mostSheetRows || table.header.size() > mostSheetColumns)
        throw Refusal(
            Message::tr("The table has more rows or columns than a workbook holds. Export it as CSV."));
    QByteArray xml = "<worksheet" + spreadsheetNamespace +
                     R"(><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" )"
                     R"(activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>)";
    for (qsizetype column = 0; column < table.header.size(); ++column)
        xml += QStringLiteral(R"(<col min="%1" max="%1" width="%2" customWidth="1"/>)")
                   .arg(column + 1)
                   .arg(columnWidth(table, column))
                   .toLatin1();
    xml += "</cols><sheetData>" + rowXml({table.header.begin(), table.header.end()}, 1);
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        xml += rowXml(table.rows[row], row + 2);
    return xml + "</sheetData></worksheet>";
}

/// A name that is short enough, has no reserved character, and is not among `taken`.
QString sheetName(const QString& wanted, const QStringList& taken)
{
    static const QRegularExpression reserved(QStringLiteral(R"([\[\]:*?/\\'])"));
    constexpr qsizetype roomForNumber = 4; // a space and three digits
    const QString base = QString(wanted)
                             .replace(reserved, QStringLiteral(" "))
                             .simplified()
                             .left(longestSheetName - roomForNumber);
    QString name = base;
    for (int number = 2; name.isEmpty() || taken.contains(name, Qt::CaseInsensitive); ++number)
        name = (base + u' ' + QString::number(number)).trimmed();
    return name;
}

QByteArray relation(const QByteArray& id, const QByteArray& type, const QByteArray& target)
{
    return "<Relationship Id=\"" + id + "\" Type=\"" + relationTypes + '/' + type + "\" Target=\"" + target +
           "\"/>";
}

QByteArray relationsXml(const QByteArray& relations)
{
    return R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)" +
           relations + "</Relationships>";
}

QByteArray contentType(const QByteArray& part, const QByteArray& type)
{
    return "<Override PartName=\"/xl/" + part +
           R"(" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.)" + type +
           "+xml\"/>";
}

QByteArray zipped(const std::vector<std::pair<QByteArray, QByteArray>>& parts)
{
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.open(QuaZip::mdCreate);
    for (const auto& [path, xml] : parts) {
        QuaZipFile file(&zip);
        if (!file.open(QIODevice::WriteOnly, QuaZipNewInfo(QString::fromLatin1(path))) ||
            file.write(R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)" + xml) < xml.size())
            throw Refusal(Message::tr("The workbook cannot be packed."));
    }
    zip.close();
    return buffer.data();
}

} // namespace

QByteArray workbookBytes(const std::vector<Table>& tables)
{
    QByteArray types = R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
                       R"(<Default Extension="rels" )"
                       R"(ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)" +
                       contentType("workbook.xml", "sheet.main") + contentType("styles.xml", "styles");
    QByteArray book = "<workbook" + spreadsheetNamespace + " xmlns:r=\"" + relationTypes +
                      "\"><bookViews><workbookView/></bookViews><sheets>";
    QByteArray relations = relation("rId0", "styles", "styles.xml");
    std::vector<std::pair<QByteArray, QByteArray>> parts;
    QStringList names;
    for (const Table& table : tables) {
        names.append(sheetName(table.name, names));
        const QByteArray number = QByteArray::number(names.size());
        const QByteArray path = "worksheets/sheet" + number + ".xml";
        types += contentType(path, "worksheet");
        book += "<sheet name=\"" + escaped(names.back()) + "\" sheetId=\"" + number + "\" r:id=\"rId" +
                number + "\"/>";
        relations += relation("rId" + number, "worksheet", path);
        parts.emplace_back("xl/" + path, sheetXml(table));
    }
    parts.insert(
        parts.begin(),
        {{"[Content_Types].xml", types + "</Types>"},
         {"_rels/.rels", relationsXml(relation("rId1", "officeDocument", "xl/workbook.xml"))},
         {"xl/workbook.xml", book + "</sheets></workbook>"},
         {"xl/_rels/workbook.xml.rels", relationsXml(relations)},
         {"xl/styles.xml", "<styleSheet" + spreadsheetNamespace + '>' + stylesXml + "</styleSheet>"}});
    return zipped(parts);
}

} // namespace dynpert::exporting
