#include "core/import/merged_cells.h"
#include "core/import/number_format.h"
#include "core/import/quantities.h"
#include "core/import/readers.h"
#include "core/import/text.h"
#include "core/import/xml.h"
#include "core/io/files.h"

#include <QBuffer>
#include <QDir>
#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <algorithm>

namespace dynpert::importing {
namespace {

Refusal brokenArchive()
{
    return Refusal(Message::tr("The workbook is damaged or cut short: it cannot be unpacked."));
}

/// A zip archive. It counts the bytes that it unpacks, since the sizes that an archive states may be false.
class Archive {
public:
    Archive(const QByteArray& bytes, std::size_t mostBytes, Control control = {})
        : m_zip(&m_buffer), m_mostBytes(mostBytes), m_control(std::move(control))
    {
        m_buffer.setData(bytes);
        if (!m_zip.open(QuaZip::mdUnzip))
            throw brokenArchive();
    }

    QByteArray part(const QString& path)
    {
        if (!m_zip.setCurrentFile(path, QuaZip::csInsensitive))
            return {};
        QuaZipFile file(&m_zip);
        if (!file.open(QIODevice::ReadOnly))
            throw brokenArchive();
        if (static_cast<std::size_t>(file.usize()) > m_mostBytes)
            throw tooLarge();
        QByteArray bytes;
        bytes.reserve(file.usize());
        constexpr qint64 chunkBytes = 1 << 16;
        for (QByteArray chunk = file.read(chunkBytes); !chunk.isEmpty(); chunk = file.read(chunkBytes)) {
            m_unpacked += chunk.size();
            if (m_unpacked > m_mostBytes)
                throw tooLarge();
            m_control.checkpoint();
            bytes += chunk;
        }
        const bool whole = file.getZipError() == UNZ_OK && bytes.size() == file.usize();
        file.close(); // compares the checksum
        if (!whole || file.getZipError() != UNZ_OK)
            throw brokenArchive();
        return bytes;
    }

private:
    Refusal tooLarge() const
    {
        return Refusal(Message::tr("Unpacked, the workbook is larger than the limit of %1 MB.")
                           .arg(inMegabytes(m_mostBytes)));
    }

    QBuffer m_buffer;
    QuaZip m_zip;
    std::size_t m_mostBytes;
    Control m_control;
    std::size_t m_unpacked = 0;
};

struct CellStyle {
    NumberFormat format;
    bool isBold = false;
    int indent = 0; ///< in spaces
};

/// Characters that XML cannot hold are written as _xHHHH_.
QString unescapedCellText(const QString& text)
{
    static const QRegularExpression escape(QStringLiteral("_x([0-9A-Fa-f]{4})_"));
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain +=
            text.mid(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain + text.mid(done);
}

/// The text of a cell, which is one element or several formatted runs. Phonetic hints have text elements too,
/// and are skipped.
QString readCellString(XmlReader& xml)
{
    QString text;
    const std::function<void()> visit = [&] {
        if (xml.is("t"))
            text += xml.text();
        else if (xml.is("r"))
            xml.children(visit);
    };
    xml.children(visit);
    return unescapedCellText(text);
}

class WorkbookReader {
public:
    explicit WorkbookReader(WorkbookParts parts) : m_parts(std::move(parts))
    {
        const QString book = relationsOf({}).byType.value("officeDocument");
        if (book.isEmpty() || book.endsWith(u".bin"))
            throw notWorkbook();
        const Relations relations = relationsOf(book);
        if (const QString path = relations.byType.value("sharedStrings"); !path.isEmpty())
            readPart(path, [this](XmlReader& xml) { m_strings.append(readCellString(xml)); });
        if (const QString path = relations.byType.value("styles"); !path.isEmpty())
            readPart(path, [this](XmlReader& xml) { readStyles(xml); });

        readPart(book, [&](XmlReader& xml) {
            if (xml.is("workbookPr") && isXmlTrue(xml.attribute("date1904")))
                m_firstSerial = serialOf1904;
            if (!xml.is("sheets"))
                return;
            xml.children([&] {
                if (const QString state = xml.attribute("state"); state.isEmpty() || state == u"visible")
                    m_sheets.emplace_back(xml.attribute("name"), relations.byId.value(xml.attribute("id")));
            });
        });
        if (m_sheets.empty())
            throw notWorkbook();
    }

    std::vector<SourceSheet> sheets() const
    {
        // One sheet may be full and still leave room for the others.
        constexpr std::size_t mostWorkbookCells = 2 * importLimits::cells;
        std::vector<SourceSheet> all;
        std::size_t cells = 0;
        for (std::size_t place = 0; place < m_sheets.size(); ++place) {
            SourceSheet& sheet = all.emplace_back(SourceSheet{m_sheets[place].first});
            const auto keep = [&sheet](SheetRow row) { return sheet.add(std::move(row)); };
            sheet.groupsEndInSummary = scan(place, keep, {});
            cells += sheet.cells;
            if (cells > mostWorkbookCells)
                throw Refusal(
                    Message::tr("The workbook has too many cells. Save the activities on their own."));
        }
        return all;
    }

    /// Passes the rows of a sheet to `sink`. Returns the sheet's setting for SourceSheet::groupsEndInSummary.
    bool scan(std::size_t sheet, const RowSink& sink, const Control& control) const
    {
        const QByteArray bytes = requiredPart(m_sheets.at(sheet).second);
        MergedCells merged = mergedCellsOf(bytes);
        bool groupsEndInSummary = true;
        int number = 0;
        visitPart(bytes, [&](XmlReader& xml) {
            if (xml.is("sheetPr")) {
                xml.children([&] {
                    if (const QString below = xml.attribute("summaryBelow"); !below.isEmpty())
                        groupsEndInSummary = isXmlTrue(below);
                });
            } else if (xml.is("sheetData")) {
                xml.children([&] {
                    const int stated = xml.attribute("r").toInt();
                    number = stated > 0 && stated < rowNumberLimit ? stated : number + 1;
                    if (number % rowsPerReport == 0)
                        control.report(xml.shareRead());
                    SheetRow row = readRow(xml, number);
                    if (row.isBlankOrRule())
                        return;
                    merged.fill(row);
                    if (!sink(std::move(row)))
                        xml.stop();
                });
            }
        });
        return groupsEndInSummary;
    }

private:
    /// Workbooks from old Macs count their days from 1904.
    static constexpr double serialOf1904 = 1462;
    /// Far beyond any spreadsheet's rows. A higher number is ignored, so that counting on cannot overflow.
    static constexpr int rowNumberLimit = 1 << 24;

    struct Relations {
        QHash<QString, QString> byId;
        QHash<QString, QString> byType; ///< by the type's last word, which is the same in Strict Open XML
    };

    static Refusal notWorkbook()
    {
        return Refusal(Message::tr("It is a zip archive, but not an .xlsx workbook. Save the table as .xlsx "
                                   "or CSV."));
    }

    static void visitPart(const QByteArray& bytes, const std::function<void(XmlReader&)>& visit)
    {
        XmlReader xml(bytes);
        xml.children([&] { visit(xml); });
    }

    /// A sheet lists its merged cells after its rows, so they are read in a pass of their own.
    static MergedCells mergedCellsOf(const QByteArray& sheet)
    {
        MergedCells merged;
        if (!sheet.contains("mergeCell"))
            return merged;
        visitPart(sheet, [&](XmlReader& xml) {
            if (xml.is("mergeCells"))
                xml.children([&] { merged.add(xml.attribute("ref")); });
        });
        return merged;
    }

    QByteArray requiredPart(const QString& path) const
    {
        QByteArray bytes = m_parts(path);
        if (bytes.isEmpty())
            throw Refusal(
                Message::tr("The workbook is damaged: its part “%1” is missing.").arg(shortened(path)));
        return bytes;
    }

    /// Calls `visit` at each child of the part's root.
    void readPart(const QString& path, const std::function<void(XmlReader&)>& visit) const
    {
        visitPart(requiredPart(path), visit);
    }

    Relations relationsOf(const QString& part) const
    {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        const QByteArray bytes = m_parts(folder + "_rels/" + part.mid(folder.size()) + ".rels");
        if (bytes.isEmpty())
            throw notWorkbook();
        Relations relations;
        visitPart(bytes, [&](XmlReader& xml) {
            const QString target = xml.attribute("Target");
            const QString path = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target);
            relations.byId.insert(xml.attribute("Id"), path);
            relations.byType.insert(xml.attribute("Type").section(u'/', -1), path);
        });
        return relations;
    }

    void readStyles(XmlReader& xml)
    {
        if (xml.is("numFmts")) {
            xml.children(
                [&] { m_formats.insert(xml.attribute("numFmtId").toInt(), xml.attribute("formatCode")); });
        } else if (xml.is("fonts")) {
            xml.children([&] {
                m_boldFonts.append(false);
                xml.children([&] {
                    if (xml.is("b"))
                        m_boldFonts.back() =
                            xml.attribute("val").isEmpty() || isXmlTrue(xml.attribute("val"));
                });
            });
        } else if (xml.is("cellXfs")) {
            xml.children([&] {
                const int id = xml.attribute("numFmtId").toInt();
                CellStyle style{numberFormatOf(id, m_formats.value(id)),
                                m_boldFonts.value(xml.attribute("fontId").toInt())};
                xml.children([&] {
                    constexpr int spacesInStep = 3; // as the file format defines a step
                    constexpr int mostSteps = 250;  // as many as Excel allows
                    if (xml.is("alignment"))
                        style.indent =
                            spacesInStep * std::clamp(xml.attribute("indent").toInt(), 0, mostSteps);
                });
                m_styles.append(style);
            });
        }
    }

    SheetRow readRow(XmlReader& xml, int number) const
    {
        constexpr int deepestGroup = 255;
        SheetRow row{.number = number,
                     .isHidden = isXmlTrue(xml.attribute("hidden")),
                     .groupLevel = std::clamp(xml.attribute("outlineLevel").toInt(), 0, deepestGroup)};
        int column = -1;
        xml.children([&] {
            const int stated = columnOfReference(xml.attribute("r"));
            column = stated >= 0 ? stated : column + 1;
            const CellStyle style = m_styles.value(xml.attribute("s").toInt());
            SheetCell cell = readCell(xml, style.format);
            if (cell.isBlank())
                return;
            cell.isBold = style.isBold;
            cell.indent = style.indent + indentOf(cell.text);
            row.isTooWide = row.isTooWide || column >= importLimits::columns;
            if (row.isTooWide)
                return;
            row.cells.resize(std::max<std::size_t>(row.cells.size(), column + 1));
            row.cells[column] = std::move(cell);
        });
        return row;
    }

    SheetCell readCell(XmlReader& xml, const NumberFormat& format) const
    {

        const QString type = xml.attribute("t");
        QString value;
        std::optional<QString> formula;
        xml.children([&] {
            if (xml.is("v"))
                value = unescapedCellText(xml.text());
            else if (xml.is("is"))
                value = readCellString(xml);
            else if (xml.is("f"))
                formula = xml.text();
        });
        if (type == u"str" || type == u"inlineStr")
            return {value};
        if (value.isEmpty())
            return formula ? SheetCell{u'=' + *formula, CellKind::Error} : SheetCell{};
        if (type == u"s") {
            bool isIndex = false;
            const int index = value.toInt(&isIndex);
            if (!isIndex || index < 0 || index >= m_strings.size())
                throw Refusal(Message::tr("The workbook is damaged: the text of a cell is missing."));
            return {m_strings[index]};
        }
        if (type == u"b")
            return {QLatin1String(isXmlTrue(value) ? "TRUE" : "FALSE")};
        const std::optional<double> number = machineNumber(value);
        // Above ten years, a number shown as a clock is a date whose day is hidden, and not a length of time.
        constexpr double mostClockDays = 3650;
        if (number && format.isClock && *number < mostClockDays)
            return {.text = value, .kind = CellKind::Date, .isClock = true};
        if (number && *number >= 1 && format.isDate && m_firstSerial > 0)
            return {QString::number(*number + m_firstSerial, 'g', QLocale::FloatingPointShortest),
                    CellKind::Date};
        if (type == u"d" || (number && format.isDate))
            return {value, CellKind::Date};
        if (!number)
            return {value, CellKind::Error};
        constexpr double smallestPlainNumber = 1e-6;
        const bool needsExponent =
            std::abs(*number) < smallestPlainNumber || std::abs(*number) > largestPlainNumber;
        const QString text =
            QString::number(*number, needsExponent ? 'g' : 'f', QLocale::FloatingPointShortest);
        return {format.unit.isEmpty() ? text : text + u' ' + format.unit, CellKind::Number};
    }

    WorkbookParts m_parts;
    std::vector<std::pair<QString, QString>> m_sheets; ///< the name and the path of each
    QStringList m_strings;
    QHash<int, QString> m_formats;
    QList<bool> m_boldFonts;
    QList<CellStyle> m_styles;
    double m_firstSerial = 0;
};

} // namespace

std::vector<SourceSheet> readWorkbookParts(const WorkbookParts& parts)
{
    return WorkbookReader(parts).sheets();
}

std::vector<SourceSheet> readWorkbook(const QByteArray& bytes, std::size_t mostBytes)
{
    Archive archive(bytes, mostBytes);
    return readWorkbookParts([&](const QString& path) { return archive.part(path); });
}

void scanWorkbook(const QByteArray& bytes, std::size_t mostBytes, std::size_t sheet, const RowSink& sink,
                  const Control& control)
{
    Archive archive(bytes, mostBytes, control);
    WorkbookReader([&](const QString& path) { return archive.part(path); }).scan(sheet, sink, control);
}

} // namespace dynpert::importing
