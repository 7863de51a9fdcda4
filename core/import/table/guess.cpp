#include "core/import/table/guess.h"

#include "core/import/table/cell_words.h"
#include "core/import/table/extent.h"
#include "core/import/table/guessing.h"
#include "core/import/table/link_cells.h"
#include "core/io/plain_text.h"

#include <numeric>

namespace dynpert::importing {
namespace {

// The parts of a table's score. Each outweighs all that follow it.
constexpr int forTitledTimes = 4000;
constexpr int forTimes = 2000;
constexpr int forLinks = 1000;

bool namesUnit(const QString& text)
{
    return timeUnitNamed(text).has_value();
}

bool namesLinkKinds(const QString& text)
{
    return linkKindNamed(text.section(u',', 0, 0).section(u';', 0, 0).trimmed()).has_value();
}

bool holdsLevels(const ColumnSample& sample)
{
    const std::vector<double> levels = sample.values();
    const auto jumps = [](double above, double level) { return level > above + 1; };
    return std::ssize(levels) == sample.size() && !levels.empty() && levels.front() <= 1 &&
           std::ranges::adjacent_find(levels, jumps) == levels.end();
}

bool holdsShares(const ColumnSample& sample, double most)
{
    const std::vector<double> numbers = sample.values();
    const int shares = sample.count(CellContent::Sort::Number) + sample.count(CellContent::Sort::Percent);
    return 2 * shares > sample.filled() &&
           std::ranges::all_of(numbers, [most](double share) { return share <= most; });
}

/// Whether a column's content bears out the role that its title suggests. Links and events are checked later,
/// against other columns.
bool bearsOut(const ColumnSample& sample, Column role)
{
    using Sort = CellContent::Sort;
    switch (role) {
    case Column::Id:
        return sample.isUnique();
    case Column::Name:
    case Column::Team:
        return sample.isMostly(Sort::Words);
    case Column::Duration:
    case Column::Optimistic:
    case Column::Likely:
    case Column::Pessimistic:
        return sample.holdsTimes() || sample.isMostly(Sort::Measure) ||
               sample.isMostly(
                   [](const QString& text) { return !text.contains(u'/') && !threeTimesIn(text).isEmpty(); });
    case Column::Unit:
        return sample.isMostly(namesUnit);
    case Column::Start:
    case Column::Finish:
        return sample.isMostly(Sort::Date) ||
               sample.isMostly([](const QString& text) { return dateIn({text}).has_value(); });
    case Column::Progress:
        return holdsShares(sample, 100) ||
               sample.isMostly([](const QString& text) { return workStatusIn(text).has_value(); });
    case Column::LinkType:
        return sample.isMostly(namesLinkKinds);
    case Column::Lag:
        return sample.isAll(
            [](const QString& text) { return text.back().isDigit() || !text.front().isLetter(); });
    case Column::Level:
        return holdsLevels(sample);
    case Column::Active:
    case Column::Milestone:
    case Column::Summary:
    case Column::Wait:
        return sample.isMostly([](const QString& text) { return flagIn(text).has_value(); }) &&
               std::ranges::all_of(sample.values(), [](double number) { return number <= 1; });
    case Column::Type:
        return sample.count(
                   [](const QString& text) { return isMilestoneWord(text) || isSummaryWord(text); }) > 0;
    case Column::Chance:
    case Column::ReworkChance:
        return holdsShares(sample, 1);
    case Column::Mode:
        return sample.isMostly([](const QString& text) { return text == u"servers" || text == u"speed"; });
    case Column::Events:
    case Column::FromEvent:
    case Column::ToEvent:
        return false;
    default:
        return sample.filled() > 0;
    }
}

bool isWrittenByDynPert(const Guessing& guessing)
{
    const int mode = findColumn(guessing.sheet(), guessing.mapping().header, QStringLiteral("Mode"));
    return mode >= 0 && bearsOut(guessing.sample(mode), Column::Mode);
}

/// The role of a column by its title, where its content does not speak against that.
Column titledRole(const Guessing& guessing, int column)
{
    const Meaning& meaning = guessing.meaning(column);
    // In a table that DynPERT wrote, the id of a team may be any text.
    if (meaning.role == Column::Team && wordKey(guessing.title(column)) == u"team" &&
        isWrittenByDynPert(guessing))
        return Column::Team;
    if (meaning.role == Column::Servers && mayHeadTeams(guessing.title(column)) &&
        bearsOut(guessing.sample(column), Column::Team))
        return Column::Team;
    if (meaning.role == Column::Type && bearsOut(guessing.sample(column), Column::LinkType))
        return Column::LinkType;
    // Issue trackers call the name a summary.
    if (meaning.role == Column::Summary && !bearsOut(guessing.sample(column), Column::Summary))
        return guessing.sample(column).isMostly(CellContent::Sort::Words) ? Column::Name : Column::Unused;
    return !meaning.isLoose() || bearsOut(guessing.sample(column), meaning.role) ? meaning.role
                                                                                 : Column::Unused;
}

void applyTitles(Guessing& guessing)
{
    std::vector<int> byRank(guessing.sheet().columns);
    std::iota(byRank.begin(), byRank.end(), 0);
    std::ranges::stable_sort(byRank, {}, [&](int column) { return guessing.meaning(column).rank; });
    for (const int column : byRank) {
        const Column role = guessing.isGiven(column) ? Column::Unused : titledRole(guessing, column);
        if (role == Column::Unused || guessing.isGiven(role))
            continue;
        // An empty column gives way to another with such a title.
        const int holder = guessing.mapping().find(role);
        const bool isFree = holder < 0 || role == Column::ByKind ||
                            (!mayRepeat(role) && guessing.sample(holder).filled() == 0 &&
                             guessing.sample(column).filled() > 0 && bearsOut(guessing.sample(column), role));
        if (isFree && role == Column::Level && guessing.meaning(column).isLoose())
            guessing.assignByContent(column, role);
        else if (isFree)
            guessing.assignByTitle(column, role);
    }
}

/// Titles such as "Days" and "Hours", or "Durée prévue" and "Durée réelle", have the same claim to the
/// durations. A rival that only repeats them, perhaps in another unit, raises no doubt.
void doubtRivalDurations(Guessing& guessing)
{
    const int chosen = guessing.mapping().find(Column::Duration);
    if (chosen < 0 || guessing.isGiven(chosen))
        return;
    const auto isRival = [&](int column) {
        const ColumnSample& sample = guessing.sample(column);
        return !guessing.isGiven(column) && guessing.meaning(column).rank == guessing.meaning(chosen).rank &&
               titledRole(guessing, column) == Column::Duration && bearsOut(sample, Column::Duration) &&
               !sample.isProportionalTo(guessing.sample(chosen));
    };
    Doubt doubt{Column::Duration};
    for (int column = 0; column < guessing.sheet().columns; ++column) {
        if (column == chosen || isRival(column))
            doubt.columns.push_back(column);
    }
    if (doubt.columns.size() < 2)
        return;
    guessing.assignByTitle(chosen, Column::Unused);
    guessing.addDoubt(std::move(doubt));
}

/// A unit is that of the numbers before it, which may be quantities and not the durations.
void dropUnitOfQuantities(Guessing& guessing)
{
    const int unit = guessing.mapping().find(Column::Unit);
    if (unit > 0 && !guessing.isGiven(unit) && guessing.mapping().columns[unit - 1] == Column::Unused &&
        guessing.sample(unit - 1).holdsTimes() && guessing.mapping().doubts.empty())
        guessing.assignByTitle(unit, Column::Unused);
}

/// In textbooks "Activity" heads the letters, and "Description" the names.
void tellLettersFromNames(Guessing& guessing)
{
    std::vector<int> named;
    for (int column = 0; column < guessing.sheet().columns; ++column) {
        if (guessing.meaning(column).role == Column::Name && !guessing.isGiven(column))
            named.push_back(column);
    }
    const auto letters = std::ranges::find_if(
        named, [&](int column) { return guessing.sample(column).isMostly(looksLikeId); });
    if (named.size() < 2 || letters == named.end() || guessing.mapping().has(Column::Id))
        return;
    guessing.assignByTitle(*letters, Column::Id);
    named.erase(letters);
    if (!guessing.isGiven(Column::Name))
        guessing.assignByTitle(
            std::ranges::min(named, {}, [&](int column) { return guessing.meaning(column).rank; }),
            Column::Name);
}

/// The first open column that passes `test` gets `role`, unless another has it.
void guessBy(Guessing& guessing, Column role, const std::function<bool(const ColumnSample&)>& test)
{
    if (guessing.mapping().has(role))
        return;
    const std::vector<int> open = guessing.openColumns();
    const auto found = std::ranges::find_if(open, [&](int column) { return test(guessing.sample(column)); });
    if (found != open.end())
        guessing.assignByContent(*found, role);
}

bool holdsNames(const ColumnSample& sample)
{
    return sample.isMostly(CellContent::Sort::Words) && sample.filled() == sample.size() && sample.isUnique();
}

/// With a score for the sheet's titles.
int scoreOf(const Sheet& sheet, const Mapping& mapping)
{
    const auto isDoubted = [&](Column role) {
        return std::ranges::count(mapping.doubts, role, &Doubt::role) > 0;
    };
    const int times = std::max(mapping.find(Column::Duration), mapping.find(Column::Likely));
    const int titles = titleScore(sheet, mapping.header);
    if (times >= 0 && titles > 0 && !mapping.byContent.contains(times))
        return forTitledTimes + titles;
    const bool hasTimes = times >= 0 || mapping.hasDates() || isDoubted(Column::Duration);
    const bool hasLinks = mapping.hasLinks() || mapping.hasEvents() || isDoubted(Column::Predecessors);
    const auto used = std::ssize(mapping.columns) - std::ranges::count(mapping.columns, Column::Unused);
    return (hasTimes ? forTimes : 0) + (hasLinks ? forLinks : 0) + titles +
           static_cast<int>(std::min<std::ptrdiff_t>(used, guessedColumns));
}

} // namespace

Mapping guessMapping(const Sheet& sheet, int header, const GivenColumns& given)
{
    Guessing guessing(sheet, header, given);
    applyTitles(guessing);
    // In a table that DynPERT wrote, every title means what it says.
    if (guessing.mapping().has(Column::Mode))
        return guessing.mapping();
    tellLettersFromNames(guessing);
    guessBy(guessing, Column::Unit,
            [](const ColumnSample& sample) { return sample.isAll(namesUnit) && !sample.isAll(looksLikeId); });
    guessEvents(guessing, Evidence::Titles);
    guessLinks(guessing);
    guessEvents(guessing, Evidence::Content);
    if (guessing.mapping().hasLinks())
        guessBy(guessing, Column::LinkType,
                [](const ColumnSample& sample) { return sample.isAll(namesLinkKinds); });
    guessBy(guessing, Column::Wbs, [](const ColumnSample& sample) { return sample.numbersAnOutline(); });
    guessTimes(guessing);
    doubtRivalDurations(guessing);
    dropUnitOfQuantities(guessing);
    guessBy(guessing, Column::Name, holdsNames);
    return guessing.mapping();
}

Mapping guessMapping(const Sheet& sheet)
{
    const int titled = headerByTitles(sheet);
    Mapping best = guessMapping(sheet, titled);
    if (showsTitledDurations(scoreOf(sheet, best)))
        return best;
    // The first table by its content, and those below it for as long as none looks like a plan.
    constexpr int mostTables = 4;
    int header = headerByContent(sheet);
    for (int table = 0; table < mostTables && header < std::ssize(sheet.rows); ++table) {
        const Mapping other = header == best.header ? best : guessMapping(sheet, header);
        if ((table == 0 && titled < 0) || scoreOf(sheet, other) > scoreOf(sheet, best))
            best = other;
        if (showsDurations(scoreOf(sheet, best)))
            break;
        header = tableEnd(sheet, header);
    }
    return best;
}

int tableScore(const Sheet& sheet)
{
    return scoreOf(sheet, guessMapping(sheet));
}

bool showsTitledDurations(int score)
{
    return score >= forTitledTimes;
}

bool showsDurations(int score)
{
    return score >= forTimes;
}

} // namespace dynpert::importing
