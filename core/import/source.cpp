#include "core/import/source.h"

#include "core/import/decoding.h"
#include "core/import/flatten.h"
#include "core/import/readers.h"
#include "core/import/staffing.h"
#include "core/import/table.h"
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
    if (suffix == u"rcp" || (patterson.match(top).hasMatch() && !suffix.isEmpty() && suffix != u"tsv"))
        return SourceFormat::Patterson;
    return SourceFormat::Delimited;
}

Plan readPlan(SourceFormat format, const QString& text)
{
    switch (format) {
    case SourceFormat::MsProject:
        return readMsProject(text);
    case SourceFormat::GanttProject:
        return readGanttProject(text);
    case SourceFormat::Primavera:
        return readPrimavera(text);
    case SourceFormat::Psplib:
        return readPsplib(text);
    case SourceFormat::Patterson:
        return readPatterson(text);
    case SourceFormat::Delimited:
    case SourceFormat::Workbook:
        break;
    }
    return {};
}

Draft draftOfPlan(const Plan& plan)
{
    Draft draft{.notes = plan.notes, .verbatim = plan.verbatim};
    Project& project = draft.project;
    project.name = plan.name;
    project.mode = plan.mode;
    project.units = plan.units;
    project.activities = flatten(plan, draft.notes);
    if (project.activities.empty())
        throw Refusal(Message::tr("It holds no activities."));
    project.arrivalRate = suggestArrivalRate(project);
    return draft;
}

} // namespace

QStringList importSuffixes()
{
    return {"csv", "tsv", "tab", "txt", "xlsx", "xlsm", "xml", "gan", "xer", "sm", "mm", "rcp"};
}

Source readSource(const QByteArray& bytes, const QString& fileName, const QByteArray& codePage)
{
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
        source.plan = readPlan(source.format, text);
        source.plan.notes.add(guess);
        if (source.format == SourceFormat::Delimited)
            source.sheets.push_back(readDelimited(text));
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
    for (std::size_t sheet = 0; sheet < source.sheets.size(); ++sheet) {
        const int score = source.sheets[sheet].rows.empty() ? -1 : headerScore(source.sheets[sheet]);
        if (score > bestScore) {
            best = sheet;
            bestScore = score;
        }
    }
    return {best, guessMapping(source.sheets[best])};
}

Draft draftOf(const Source& source, const TableChoice& choice)
{
    if (!source.isTable())
        return draftOfPlan(source.plan);
    const Sheet& sheet = source.sheets[choice.sheet];
    Plan plan = readTable(sheet, choice.mapping);
    plan.name = source.plan.name;
    plan.notes.add(source.plan.notes);
    for (const Sheet& other : source.sheets) {
        if (&other != &sheet && !other.rows.empty())
            plan.notes.add(
                Message::tr("The sheet “%1” is read, and the others are left out.").arg(shown(sheet.name)),
                shown(other.name));
    }
    return draftOfPlan(plan);
}

std::size_t linkCount(const Project& project)
{
    std::size_t count = 0;
    for (const Activity& activity : project.activities)
        count += activity.after.size();
    return count;
}

} // namespace dynpert::importing
