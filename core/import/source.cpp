#include "core/import/source.h"

#include "core/import/decoding.h"
#include "core/import/readers.h"
#include "core/import/table/guess.h"
#include "core/import/table/table.h"
#include "core/import/text.h"
#include "core/import/xml.h"
#include "core/io/files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace dynpert::importing {
namespace {

/// Names what a file is, where that tells its owner what to do.
void refuseForeign(const QByteArray& bytes, std::size_t mostBytes)
{
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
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

QByteArray declaredEncoding(const QByteArray& bytes)
{
    static const QRegularExpression declaration(
        QStringLiteral(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+))"));
    const QByteArray name = declaration.match(QString::fromLatin1(bytes.left(200))).captured(1).toLatin1();
    // Text that needs this is not Unicode, whatever it declares.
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
    const QString top = QStringView(text).trimmed().left(4096).toString();
    if (top.isEmpty())
        throw Refusal(Message::tr("It is empty."));
    if (json.match(top).hasMatch())
        throw Refusal(Message::tr("It is JSON. If it is a DynPERT project, open it instead."));
    const QString root = xmlRootName(text);
    if (root == u"APIBusinessObjects")
        throw Refusal(Message::tr("It is Primavera XML. Export the project as .xer or as MS Project XML."));
    if (root == u"project")
        return SourceFormat::GanttProject;
    // Not for any root: a table may begin with a name such as <b>x</b>.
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
Sheet readTextTable(const QString& text)
{
    Sheet delimited = readDelimited(text, tableScore);
    const auto isSplit = [](const SheetRow& row) { return row.fields > 1; };
    if (delimited.isOversized || std::ranges::all_of(delimited.rows, isSplit))
        return delimited;
    const int score = tableScore(delimited);
    if (showsTitledDurations(score))
        return delimited;
    Sheet spaced = readSpaced(text, tableScore);
    const int spacedScore = tableScore(spaced);
    return showsDurations(spacedScore) && spacedScore > score ? spaced : delimited;
}

void readText(const QString& text, const QString& project, Source& source)
{
    switch (source.format) {
    case SourceFormat::MsProject:
        source.plan = readMsProject(text);
        break;
    case SourceFormat::GanttProject:
        source.plan = readGanttProject(text);
        break;
    case SourceFormat::Primavera: {
        ChosenProject read = readPrimavera(text, project);
        source.plan = std::move(read.plan);
        source.projects = read.projects;
        source.project = read.chosen;
        break;
    }
    case SourceFormat::Psplib:
        source.plan = readPsplib(text);
        break;
    case SourceFormat::Patterson:
        source.plan = readPatterson(text);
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

Source readSource(const QByteArray& bytes, const QString& fileName, const SourceOptions& options)
{
    const QByteArray& codePage = options.codePage;
    refuseForeign(bytes, limits::fileBytes);
    const QFileInfo file(fileName);
    Source source;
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
        source.plan.notes.add(guess);
    }
    if (source.plan.name.empty())
        source.plan.name = file.completeBaseName().toStdString();
    return source;
}

LongTable readLongTable(QByteArray bytes, std::size_t mostBytes, const QByteArray& codePage,
                        const std::function<int(const Sheet&)>& scoreOf)
{
    refuseForeign(bytes, mostBytes);
    if (isZipArchive(bytes))
        return {{SourceFormat::Workbook, readWorkbook(bytes, mostBytes)},
                [bytes, mostBytes](std::size_t sheet, const RowSink& sink, const Control& control) {
                    scanWorkbook(bytes, mostBytes, sheet, sink, control);
                }};
    Source source;
    const QString text = decodeText(std::exchange(bytes, {}), codePage, source.plan.notes);
    if (formatOf(text, {}) != SourceFormat::Delimited)
        throw Refusal(Message::tr("It is not a table. Save it as CSV or .xlsx."));
    source.usesCodePage = !codePage.isEmpty() || !source.plan.notes.all().empty();
    const QChar separator = source.sheets.emplace_back(readDelimited(text, scoreOf)).separator;
    return {std::move(source), [text, separator](std::size_t, const RowSink& sink, const Control& control) {
                scanDelimited(text, separator, sink, control);
            }};
}

TableChoice guessChoice(const Source& source)
{
    if (!source.isTable())
        return {};
    std::size_t best = 0;
    int bestScore = -1;
    for (std::size_t sheet = 0; sheet < source.sheets.size() && source.sheets.size() > 1; ++sheet) {
        const int score = source.sheets[sheet].rows.empty() ? -1 : tableScore(source.sheets[sheet]);
        if (score > bestScore) {
            best = sheet;
            bestScore = score;
        }
    }
    return {best, guessMapping(source.sheets[best])};
}

Draft draftOf(const Source& source, const TableChoice& choice, const DraftOptions& options)
{
    if (!source.isTable())
        return draftOf(source.plan, options);
    Plan plan = readTable(source.sheets, source.sheets[choice.sheet], choice.mapping);
    plan.name = source.plan.name;
    plan.notes.add(source.plan.notes);
    return draftOf(plan, options);
}

} // namespace dynpert::importing
