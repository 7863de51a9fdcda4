#include "table_options.h"

#include "core/io/wording.h"
#include "terminal.h"

namespace dynpert::app {
namespace {

/// The note, followed by at most `most` of the places that it concerns.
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

std::optional<std::size_t> chosenSheet(const Invocation& invocation,
                                       const std::vector<importing::SourceSheet>& sheets)
{
    if (!invocation.has("sheet"))
        return std::nullopt;
    QStringList names;
    for (const importing::SourceSheet& sheet : sheets)
        names.append(sheet.name);
    const qsizetype index = names.indexOf(invocation.text("sheet"));
    if (index < 0)
        throw invocation.badValue("sheet", Cli::tr("one of %1").arg(names.join(", ")));
    return index;
}

/// The index in `sheet.rows` of the row that --header-row names by its number. Empty without that option.
std::optional<int> chosenHeader(const Invocation& invocation, const importing::SourceSheet& sheet)
{
    constexpr std::uint64_t lastRow = 1 << 24; // far beyond any table, and within an int
    const std::optional<std::uint64_t> number = invocation.wholeNumber("header-row", 0, lastRow);
    if (!number)
        return std::nullopt;
    if (*number == 0)
        return TablePlace::noHeader;
    const auto row = std::ranges::find(sheet.rows, static_cast<int>(*number), &importing::SheetRow::number);
    if (row == sheet.rows.end())
        throw invocation.badValue("header-row", Cli::tr("a row that is not empty, or 0"));
    return row - sheet.rows.begin();
}

} // namespace

QList<QCommandLineOption> tableOptions()
{
    return {{"sheet", Cli::tr("The sheet of a workbook."), "NAME"},
            {"header-row", Cli::tr("The row that names the columns; 0 for none."), "N"},
            {"encoding", Cli::tr("The encoding of text that is not Unicode, such as windows-1250."), "NAME"},
            {"date-order", Cli::tr("For dates such as 3/4/2026, where no other date tells."),
             "day-first|month-first"}};
}

TablePlace chosenPlace(const Invocation& invocation, const std::vector<importing::SourceSheet>& sheets,
                       std::size_t guessedSheet, const std::function<int(std::size_t)>& guessHeader)
{
    QStringList titles;
    for (const auto& [name, role] : columnEntries(invocation))
        titles.append(name);
    const auto placeOn = [&](std::size_t sheet) {
        const std::optional<int> header = chosenHeader(invocation, sheets[sheet]);
        return TablePlace{sheet,
                          header ? *header : headerWithTitles(sheets[sheet], titles, guessHeader(sheet))};
    };
    const auto hasAllTitles = [&](TablePlace place) {
        return std::ranges::all_of(titles, [&](const QString& title) {
            return findColumn(sheets[place.sheet], place.header, title) >= 0;
        });
    };
    const TablePlace first = placeOn(chosenSheet(invocation, sheets).value_or(guessedSheet));
    if (hasAllTitles(first) || invocation.has("sheet") || invocation.has("header-row"))
        return first;
    for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet) {
        if (const TablePlace other = placeOn(sheet); hasAllTitles(other))
            return other;
    }
    return first;
}

std::vector<std::pair<QString, QString>> columnEntries(const Invocation& invocation)
{
    std::vector<std::pair<QString, QString>> entries;
    for (const QString& entry : invocation.text("columns").split(',', Qt::SkipEmptyParts))
        entries.emplace_back(entry.section('=', 0, -2), entry.section('=', -1).trimmed().toLower());
    return entries;
}

Refusal withDateOrderHint(const Refusal& refusal)
{
    Problems problems = refusal.problems();
    if (problems.front().field == Field::Today)
        problems.push_back(
            {Severity::Invalid, Message::tr("Add --date-order day-first or --date-order month-first.")});
    return Refusal(std::move(problems));
}

QJsonArray reportNotes(const Notes& notes)
{
    constexpr std::size_t mostPrinted = 8;
    Problems brief;
    QJsonArray whole;
    for (const Note& note : notes.all()) {
        brief.push_back({Severity::Warning, withPlaces(note, mostPrinted)});
        whole.append(sentenceForJson(withPlaces(note, note.places.size())));
    }
    printProblems(brief);
    return whole;
}

} // namespace dynpert::app
