#include "core/import/defaults.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "table_options.h"
#include "terminal.h"

#include <QFileInfo>
#include <QJsonArray>

namespace dynpert {

template <>
inline constexpr auto keywords<importing::Column> = importing::columnWords;
template <>
inline constexpr auto keywords<TimeUnit> = importing::timeUnitWords;
template <>
inline constexpr std::array keywords<importing::DecimalMark>{"point", "comma"};

} // namespace dynpert

namespace dynpert::app {
namespace {

using namespace importing;

TableChoice choiceOf(const Invocation& invocation, const Source& source)
{
    TableChoice choice = guessChoice(source);
    if (!source.isTable()) {
        for (const char* option : {"sheet", "header-row", "columns", "unit", "decimal"}) {
            if (invocation.has(option))
                throw Refusal(Message::tr("--%1 is for tables, and this file is not one.").arg(option));
        }
        return choice;
    }
    choice.sheet = chosenSheet(invocation, source.sheets).value_or(choice.sheet);
    const Sheet& sheet = source.sheets[choice.sheet];
    const std::optional<int> header = chosenHeader(invocation, sheet);
    choice.mapping = header ? guessMapping(sheet, *header) : guessMapping(sheet);
    assignColumns<Column>(invocation, sheet, choice.mapping);
    choice.mapping.unit = invocation.choice<TimeUnit>("unit");
    choice.mapping.decimalMark = invocation.choice<DecimalMark>("decimal");
    return choice;
}

void printImport(const Invocation& invocation, const Draft& draft)
{
    const Project& project = draft.project;
    const auto activities = static_cast<qint64>(project.activities.size());
    const auto links = static_cast<qint64>(linkCount(project));
    const QString unit = QString::fromStdString(project.units.time);
    const QJsonArray warnings = reportNotes(draft.notes);
    if (invocation.wantsJson()) {
        printJson({{"activities", activities},
                   {"links", links},
                   {"warnings", warnings},
                   {"time_unit", unit},
                   {"arrival_rate", project.arrivalRate},
                   {"deadline", project.deadline}});
        return;
    }
    print(laidOut({{Cli::tr("Activities"), QString::number(activities)},
                   {Cli::tr("Links"), QString::number(links)},
                   {Cli::tr("Unit of time"), unit.isEmpty() ? Cli::tr("that of the table") : unit},
                   {Cli::tr("Arrival rate"), shown(project.arrivalRate)},
                   {Cli::tr("Deadline"), shown(project.deadline)},
                   {Cli::tr("Saved to"), invocation.argument(1)}}));
}

void runImport(const Invocation& invocation)
{
    const QString path = invocation.argument(0);
    const QString output = invocation.argument(1);
    const std::optional<double> rate = invocation.positiveNumber("arrival-rate");
    const TimeModel timeModel = invocation.choice<TimeModel>("model").value_or(TimeModel::Chain);
    if (QFileInfo(path) == QFileInfo(output) ||
        importSuffixes().contains(QFileInfo(output).suffix().toLower()))
        throw Refusal(Message::tr("“%1” is named like a file to import, and is not overwritten. Name the "
                                  "project to write, as in plan.dynpert.")
                          .arg(output.toStdString()));
    const QByteArray bytes = readFile(path);
    const Source source =
        inFile(path, [&] { return readSource(bytes, path, invocation.text("encoding").toLatin1()); });
    const TableChoice choice = choiceOf(invocation, source);
    Draft draft = inFile(path, [&] { return draftOf(source, choice); });
    const double suggested = draft.project.arrivalRate;
    if (!rate)
        draft.notes.add(Message::tr("The file has no arrival rate, so %1 is assumed. Give yours with "
                                    "--arrival-rate.")
                            .arg(suggested));
    draft.project.timeModel = timeModel;
    draft = completed(std::move(draft), rate.value_or(suggested));
    saveProject(draft.project, output);
    printImport(invocation, draft);
}

} // namespace

Command importCommand()
{
    return {"import",
            Cli::tr("Make a project of a table, a schedule or a benchmark."),
            {"FILE", "OUT.dynpert"},
            QList<QCommandLineOption>{
                {"arrival-rate", Cli::tr("Projects that arrive in each unit of time."), "RATE"},
                {"model", Cli::tr("The model that the project is put on; chain by default."), "chain|queues"},

                {"columns", Cli::tr("What columns hold, as in A=id,Takes=duration."), "LIST"},
                {"unit", Cli::tr("Of a table's durations: minute, hour, day, week, month or year."), "UNIT"},
                {"decimal", Cli::tr("A table's decimal mark."), "point|comma"}} +
                tableOptions(),
            runImport};
}

} // namespace dynpert::app
