#include "command.h"
#include "core/import/defaults.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/wording.h"
#include "terminal.h"

#include <QFileInfo>
#include <QJsonArray>

namespace dynpert {

template <>
inline constexpr auto keywords<importing::Column> = importing::columnWords;
template <>
inline constexpr auto keywords<importing::TimeUnit> = importing::timeUnitWords;
template <>
inline constexpr std::array keywords<importing::DecimalMark>{"point", "comma"};

} // namespace dynpert

namespace dynpert::app {
namespace {

using namespace importing;

void chooseSheet(const Invocation& invocation, const Source& source, TableChoice& choice)
{
    QStringList names;
    for (const Sheet& sheet : source.sheets)
        names.append(sheet.name);
    const qsizetype index = names.indexOf(invocation.text("sheet"));
    if (index < 0)
        throw invocation.badValue("sheet", Cli::tr("one of %1").arg(names.join(", ")));
    choice = {static_cast<std::size_t>(index), guessMapping(source.sheets[index])};
}

/// From "A=id,Takes=duration": a column goes by its title or its letter.
void assignColumns(const Invocation& invocation, const Sheet& sheet, Mapping& mapping)
{
    for (const QString& entry : invocation.text("columns").split(',', Qt::SkipEmptyParts)) {
        const int column = findColumn(sheet, mapping.header, entry.section('=', 0, -2));
        const auto role = fromKeyword<Column>(entry.section('=', -1).trimmed().toLower().toStdString());
        if (column < 0 || !role)
            throw invocation.badValue(
                "columns", Cli::tr("a list of COLUMN=ROLE, with a column's title or letter and one of %1")
                               .arg(QString::fromStdString(keywordList<Column>())));
        mapping.assign(column, *role);
    }
}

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
    if (invocation.has("sheet"))
        chooseSheet(invocation, source, choice);
    const Sheet& sheet = source.sheets[choice.sheet];
    if (const auto number = invocation.wholeNumber("header-row", 0, 1 << 24)) {
        const auto row = std::ranges::find(sheet.rows, static_cast<int>(*number), &SheetRow::number);
        if (*number > 0 && row == sheet.rows.end())
            throw invocation.badValue("header-row", Cli::tr("a row that is not empty, or 0"));
        choice.mapping = guessMapping(sheet, *number == 0 ? -1 : static_cast<int>(row - sheet.rows.begin()));
    }
    assignColumns(invocation, sheet, choice.mapping);
    choice.mapping.unit = invocation.choice<TimeUnit>("unit");
    choice.mapping.decimalMark = invocation.choice<DecimalMark>("decimal");
    return choice;
}

template <typename Read>
auto inFile(const QString& path, const Read& read)
{
    try {
        return read();
    } catch (const Refusal& refusal) {
        Problems problems = refusal.problems();
        for (Problem& problem : problems)
            problem.message = problem.message.at(Message::tr("“%1”").arg(path.toStdString()));
        throw Refusal(std::move(problems));
    }
}

Message withPlaces(const Note& note, std::size_t most)
{
    std::string list;
    for (std::size_t i = 0; i < std::min(most, note.places.size()); ++i)
        list += (i > 0 ? "; " : "") + note.places[i];
    const std::string text = translated(note.text).toStdString();
    if (note.places.size() > most)
        return Message::tr("%1 This concerns %2, and %3 more that --json lists.")
            .arg(text)
            .arg(list)
            .arg(note.places.size() - most);
    return list.empty() ? note.text : Message::tr("%1 This concerns %2.").arg(text).arg(list);
}

void printImport(const Invocation& invocation, const Draft& draft)
{
    const Project& project = draft.project;
    const auto activities = static_cast<qint64>(project.activities.size());
    const auto links = static_cast<qint64>(linkCount(project));
    const QString unit = QString::fromStdString(project.units.time);
    Problems brief;
    QJsonArray warnings;
    for (const Note& note : draft.notes.all()) {
        brief.push_back({Severity::Warning, withPlaces(note, 8)});
        warnings.append(translated(withPlaces(note, note.places.size()), QLocale::c()));
    }
    printProblems(brief);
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
            {{"arrival-rate", Cli::tr("Projects that arrive in each unit of time."), "RATE"},
             {"model", Cli::tr("The model that the project is put on; chain by default."), "chain|queues"},
             {"sheet", Cli::tr("The sheet of a workbook."), "NAME"},
             {"header-row", Cli::tr("The row that names the columns; 0 for none."), "N"},
             {"columns", Cli::tr("What columns hold, as in A=id,Takes=duration."), "LIST"},
             {"unit", Cli::tr("Of a table's durations: minute, hour, day, week, month or year."), "UNIT"},
             {"decimal", Cli::tr("A table's decimal mark."), "point|comma"},
             {"encoding", Cli::tr("Of text that is not Unicode, such as windows-1250."), "NAME"}},
            runImport};
}

} // namespace dynpert::app
