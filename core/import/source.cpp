#include "core/import/source.h"

#include "core/import/decoding.h"
#include "core/import/readers.h"
#include "core/import/table/guess.h"
#include "core/import/table/table.h"
#include "core/import/xml.h"
#include "core/io/files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace dynpert::importing {
namespace {

/// Refuses a file that is too large, or has a known format that cannot be imported, and says what to do.
void refuseForeign(const QByteArray& bytes, std::size_t mostBytes)
{
    if (bytes.startsWith("\xD0\xCF\x11\xE0")) // the container of Microsoft's binary formats
        throw Refusal(
            Message::tr("It is an .mpp file, an old .xls workbook, or protected by a password. Save "
                        "it as XML from MS Project, or as .xlsx without a password."));
    if (bytes.startsWith("%PDF"))
        throw Refusal(
            Message::tr("It is a PDF document. Copy its table into a spreadsheet, and import that."));
    if (static_cast<std::size_t>(bytes.size()) > mostBytes)
        throw Refusal(Message::tr("It is larger than the limit of %1 MB.").arg(inMegabytes(mostBytes)));
}

bool isZipArchive(const QByteArray& bytes)
{
    return bytes.startsWith("PK\x03\x04");
}

/// The code page that an XML declaration names; empty if there is none.
QByteArray declaredEncoding(const QByteArray& bytes)
{
    constexpr qsizetype longestDeclaration = 200;
    static const QRegularExpression declaration(
        QStringLiteral(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+))"));
    const QByteArray name =
        declaration.match(QString::fromLatin1(bytes.left(longestDeclaration))).captured(1).toLatin1();
    // A code page is used only for text that is not valid Unicode, so a declaration of Unicode is false then.
    return name.toLower().startsWith("utf") ? QByteArray() : name;
}

/// Under another extension, a file of whole numbers may as well be a table without a header.
bool isWholePatterson(const QString& text)
{
    try {
        return !readPatterson(text).tasks.empty();
    } catch (const Refusal&) {
        return false;
    }
}

SourceFormat formatOf(const QString& text, const QString& suffix)
{
    static const QRegularExpression json(QStringLiteral(R"(^(?:\[\s*)?\{\s*")"));
    static const QRegularExpression patterson(QStringLiteral(R"(^\d+[ \t]+\d+[ \t]*\n[\d\s]*$)"));
    constexpr qsizetype examinedLength = 4096;
    const QString top = QStringView(text).trimmed().left(examinedLength).toString();
    if (top.isEmpty())
        throw Refusal(Message::tr("It is empty."));
    if (json.match(top).hasMatch())
        throw Refusal(Message::tr("It is JSON. If it is a DynPERT project, open it instead."));
    const QString root = xmlRootName(text);
    if (root == u"APIBusinessObjects")
        throw Refusal(Message::tr("It is Primavera XML. Export the project as .xer or as MS Project XML."));
    if (root == u"project")
        return SourceFormat::GanttProject;
    // Not every root element makes it XML: a table may begin with a name such as <b>x</b>. The reader of MS
    // Project refuses other XML and web pages, and says why.
    if (root == u"Project" || root == u"!DOCTYPE" || root == u"html" || top.startsWith(u"<?xml") ||
        suffix == u"xml" || suffix == u"gan")
        return SourceFormat::MsProject;
    if (top.startsWith(u"ERMHDR") || suffix == u"xer")
        return SourceFormat::Primavera;
    if (top.contains(u"jobs (incl") || suffix == u"sm")
        return SourceFormat::Psplib;
    if (suffix == u"rcp" || (patterson.match(top).hasMatch() && !suffix.isEmpty() && isWholePatterson(text)))
        return SourceFormat::Patterson;
    return SourceFormat::Delimited;
}

/// Spaces separate the cells only where nothing else does.
SourceSheet readTextTable(const QString& text)
{
    SourceSheet delimited = readDelimited(text, tableScore);
    const auto isSplit = [](const SheetRow& row) { return row.fields > 1; };
    if (delimited.isOversized || std::ranges::all_of(delimited.rows, isSplit))
        return delimited;
    const int score = tableScore(delimited);
    if (showsTitledDurations(score))
        return delimited;
    SourceSheet spaced = readSpaced(text, tableScore);
    const int spacedScore = tableScore(spaced);
    return showsDurations(spacedScore) && spacedScore > score ? spaced : delimited;
}

void readText(const QString& text, const QString& project, ImportSource& source)
{
    switch (source.format) {
    case SourceFormat::MsProject:
        source.schedule = readMsProject(text);
        break;
    case SourceFormat::GanttProject:
        source.schedule = readGanttProject(text);
        break;
    case SourceFormat::Primavera: {
        ChosenProject read = readPrimavera(text, project);
        source.schedule = std::move(read.schedule);
        source.projects = read.projects;
        source.project = read.chosen;
        break;
    }
    case SourceFormat::Psplib:
        source.schedule = readPsplib(text);
        break;
    case SourceFormat::Patterson:
        source.schedule = readPatterson(text);
        break;
    case SourceFormat::Delimited:
    case SourceFormat::Workbook:
        source.sheets.push_back(readTextTable(text));
        break;
    }
}

} // namespace

QStringList importSuffixes()
{
    return {"csv", "tsv", "tab", "txt", "xlsx", "xlsm", "xml", "gan", "xer", "sm", "mm", "rcp"};
}

ImportSource readSource(const QByteArray& bytes, const QString& fileName, const SourceOptions& options)
{
    const QByteArray& codePage = options.codePage;
    refuseForeign(bytes, limits::fileBytes);
    const QFileInfo file(fileName);
    ImportSource source;
    if (isZipArchive(bytes)) {
        source.format = SourceFormat::Workbook;
        source.sheets = readWorkbook(bytes);
    } else {
        Notes guess;
        const QString text =
            decodeText(bytes, codePage.isEmpty() ? declaredEncoding(bytes) : codePage, guess);
        source.usesCodePage = !codePage.isEmpty() || !guess.all().empty();
        source.format = formatOf(text, file.suffix().toLower());
        readText(text, options.project, source);
        source.schedule.notes.add(guess);
    }
    if (source.schedule.name.empty())
        source.schedule.name = file.completeBaseName().toStdString();
    return source;
}

LongTable readLongTable(QByteArray bytes, std::size_t mostBytes, const QByteArray& codePage,
                        const std::function<int(const SourceSheet&)>& scoreOf)
{
    refuseForeign(bytes, mostBytes);
    if (isZipArchive(bytes))
        return {{SourceFormat::Workbook, readWorkbook(bytes, mostBytes)},
                [bytes, mostBytes](std::size_t sheet, const RowSink& sink, const Control& control) {
                    scanWorkbook(bytes, mostBytes, sheet, sink, control);
                }};
    ImportSource source;
    const QString text = decodeText(std::exchange(bytes, {}), codePage, source.schedule.notes);
    if (formatOf(text, {}) != SourceFormat::Delimited)
        throw Refusal(Message::tr("It is not a table. Save it as CSV or .xlsx."));
    source.usesCodePage = !codePage.isEmpty() || !source.schedule.notes.all().empty();
    const QChar separator = source.sheets.emplace_back(readDelimited(text, scoreOf)).separator;
    return {std::move(source), [text, separator](std::size_t, const RowSink& sink, const Control& control) {
                scanDelimited(text, separator, sink, control);
            }};
}

TableChoice guessChoice(const ImportSource& source)
{
    if (!source.isTable())
        return {};
    if (source.sheets.size() == 1)
        return {0, guessMapping(source.sheets.front())};
    std::size_t best = 0;
    int bestScore = -1;
    for (std::size_t sheet = 0; sheet < source.sheets.size(); ++sheet) {
        const int score = source.sheets[sheet].rows.empty() ? -1 : tableScore(source.sheets[sheet]);
        if (score > bestScore) {
            best = sheet;
            bestScore = score;
        }
    }
    return {best, guessMapping(source.sheets[best])};
}

ProjectDraft draftOf(const ImportSource& source, const TableChoice& choice, const DraftOptions& options)
{
    if (!source.isTable())
        return draftOf(source.schedule, options);
    ImportedSchedule schedule = readTable(source.sheets, source.sheets[choice.sheet], choice.mapping);
    schedule.name = source.schedule.name;
    schedule.notes.add(source.schedule.notes);
    return draftOf(schedule, options);
}

} // namespace dynpert::importing
