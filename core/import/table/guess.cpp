#include "core/import/table/guess.h"

#include "core/import/table/cell_words.h"
#include "core/import/table/extent.h"
#include "core/import/table/link_cells.h"
#include "core/import/table/mapping_guess.h"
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

/// Outline levels begin at 0 or 1, and go down one level at a time.
bool holdsLevels(const ColumnSample& sample)
{
    const std::vector<double> levels = sample.values();
    const auto jumps = [](double above, double level) { return level > above + 1; };
    return std::ssize(levels) == sample.size() && !levels.empty() && levels.front() <= 1 &&
           std::ranges::adjacent_find(levels, jumps) == levels.end();
}

/// Whether most cells are percentages or numbers, and no number is above `whole`.
bool holdsShares(const ColumnSample& sample, double whole)
{
    const std::vector<double> numbers = sample.values();
    const int shares = sample.count(ContentType::Number) + sample.count(ContentType::Percent);
    return isMajority(shares, sample.filled()) &&
           std::ranges::all_of(numbers, [whole](double share) { return share <= whole; });
}

/// Whether a column's content fits the role that its title suggests. Links and events are checked later,
/// against other columns.
bool fitsRole(const ColumnSample& sample, ColumnRole role)
{
    switch (role) {
    case ColumnRole::Id:
        return sample.isUnique();
    case ColumnRole::Name:
    case ColumnRole::Team:
        return sample.isMostly(ContentType::Words);
    case ColumnRole::Duration:
    case ColumnRole::Optimistic:
    case ColumnRole::Likely:
    case ColumnRole::Pessimistic:
        return sample.holdsTimes() || sample.isMostly(ContentType::Measure) ||
               sample.isMostly(
                   [](const QString& text) { return !text.contains(u'/') && !threeTimesIn(text).isEmpty(); });
    case ColumnRole::Unit:
        return sample.isMostly(namesUnit);
    case ColumnRole::Start:
    case ColumnRole::Finish:
        return sample.isMostly(ContentType::Date) ||
               sample.isMostly([](const QString& text) { return dateIn({text}).has_value(); });
    case ColumnRole::Progress:
        return holdsShares(sample, 100) ||
               sample.isMostly([](const QString& text) { return workStatusIn(text).has_value(); });
    case ColumnRole::LinkType:
        return sample.isMostly(namesLinkKinds);
    case ColumnRole::Lag:
        return sample.isAll(
            [](const QString& text) { return text.back().isDigit() || !text.front().isLetter(); });
    case ColumnRole::Level:
        return holdsLevels(sample);
    case ColumnRole::Active:
    case ColumnRole::Milestone:
    case ColumnRole::Summary:
    case ColumnRole::Wait:
        return sample.isMostly([](const QString& text) { return flagIn(text).has_value(); }) &&
               std::ranges::all_of(sample.values(), [](double number) { return number <= 1; });
    case ColumnRole::Type:
        return sample.count(
                   [](const QString& text) { return isMilestoneWord(text) || isSummaryWord(text); }) > 0;
    case ColumnRole::Chance:
    case ColumnRole::ReworkChance:
        return holdsShares(sample, 1);
    case ColumnRole::Mode:
        return sample.isMostly([](const QString& text) { return text == u"servers" || text == u"speed"; });
    case ColumnRole::Events:
    case ColumnRole::FromEvent:
    case ColumnRole::ToEvent:
        return false;
    default:
        return sample.filled() > 0;
    }
}

/// The column "Mode" marks a table that DynPERT wrote.
bool hasModeColumn(const MappingGuess& guess)
{
    const int mode = findColumn(guess.sheet(), guess.mapping().header, QStringLiteral("Mode"));
    return mode >= 0 && fitsRole(guess.sample(mode), ColumnRole::Mode);
}

/// The role of a column by its title, where its content does not speak against that.
ColumnRole titledRole(const MappingGuess& guess, int column)
{
    const TitleMeaning& meaning = guess.meaning(column);
    // In a table that DynPERT wrote, the id of a team may be any text.
    if (meaning.role == ColumnRole::Team && wordKey(guess.title(column)) == u"team" && hasModeColumn(guess))
        return ColumnRole::Team;
    if (meaning.role == ColumnRole::Servers && mayHeadTeams(guess.title(column)) &&
        fitsRole(guess.sample(column), ColumnRole::Team))
        return ColumnRole::Team;
    if (meaning.role == ColumnRole::Type && fitsRole(guess.sample(column), ColumnRole::LinkType))
        return ColumnRole::LinkType;
    // Issue trackers call the name a summary.
    if (meaning.role == ColumnRole::Summary && !fitsRole(guess.sample(column), ColumnRole::Summary))
        return guess.sample(column).isMostly(ContentType::Words) ? ColumnRole::Name : ColumnRole::Unused;
    if (meaning.isTentative() && !fitsRole(guess.sample(column), meaning.role))
        return ColumnRole::Unused;
    return meaning.role;
}

/// Whether `column` may have `role`: no other column has it, or the one that has it is empty and gives way.
bool mayTakeRole(const MappingGuess& guess, int column, ColumnRole role)
{
    const int taken = guess.mapping().find(role);
    if (taken < 0 || role == ColumnRole::ByKind)
        return true;
    return !mayRepeat(role) && guess.sample(taken).filled() == 0 && guess.sample(column).filled() > 0 &&
           fitsRole(guess.sample(column), role);
}

/// The best titles choose first.
void applyTitles(MappingGuess& guess)
{
    std::vector<int> byRank(guess.sheet().columns);
    std::iota(byRank.begin(), byRank.end(), 0);
    std::ranges::stable_sort(byRank, {}, [&](int column) { return guess.meaning(column).rank; });
    for (const int column : byRank) {
        const ColumnRole role = guess.isGiven(column) ? ColumnRole::Unused : titledRole(guess, column);
        if (role == ColumnRole::Unused || guess.isGiven(role) || !mayTakeRole(guess, column, role))
            continue;
        // A title such as "Level" may mean a storey. It counts as a guess, so that the outline needs more
        // evidence.
        if (role == ColumnRole::Level && guess.meaning(column).isTentative())
            guess.assignByContent(column, role);
        else
            guess.assignByTitle(column, role);
    }
}

/// Asks the user where two titles fit the durations equally well, as "Days" and "Hours" or "Durée prévue" and
/// "Durée réelle" do. A column that only repeats the durations, perhaps in another unit, is no rival.
void doubtRivalDurations(MappingGuess& guess)
{
    const int chosen = guess.mapping().find(ColumnRole::Duration);
    if (chosen < 0 || guess.isGiven(chosen))
        return;
    const auto isRival = [&](int column) {
        const ColumnSample& sample = guess.sample(column);
        return !guess.isGiven(column) && guess.meaning(column).rank == guess.meaning(chosen).rank &&
               titledRole(guess, column) == ColumnRole::Duration && fitsRole(sample, ColumnRole::Duration) &&
               !sample.isProportionalTo(guess.sample(chosen));
    };
    Doubt doubt{ColumnRole::Duration};
    for (int column = 0; column < guess.sheet().columns; ++column) {
        if (column == chosen || isRival(column))
            doubt.columns.push_back(column);
    }
    if (doubt.columns.size() < 2)
        return;
    guess.assignByTitle(chosen, ColumnRole::Unused);
    guess.addDoubt(std::move(doubt));
}

/// A column of units belongs to the numbers on its left. If those are unused, such as quantities of material,
/// the units are not those of the durations.
void dropUnitOfQuantities(MappingGuess& guess)
{
    const int unit = guess.mapping().find(ColumnRole::Unit);
    if (unit > 0 && !guess.isGiven(unit) && guess.mapping().columns[unit - 1] == ColumnRole::Unused &&
        guess.sample(unit - 1).holdsTimes() && guess.mapping().doubts.empty())
        guess.assignByTitle(unit, ColumnRole::Unused);
}

/// In textbooks "Activity" heads the letters, and "Description" the names.
void tellLettersFromNames(MappingGuess& guess)
{
    std::vector<int> named;
    for (int column = 0; column < guess.sheet().columns; ++column) {
        if (guess.meaning(column).role == ColumnRole::Name && !guess.isGiven(column))
            named.push_back(column);
    }
    const auto letters =
        std::ranges::find_if(named, [&](int column) { return guess.sample(column).isMostly(looksLikeId); });
    if (named.size() < 2 || letters == named.end() || guess.mapping().has(ColumnRole::Id))
        return;
    guess.assignByTitle(*letters, ColumnRole::Id);
    named.erase(letters);
    if (!guess.isGiven(ColumnRole::Name))
        guess.assignByTitle(
            std::ranges::min(named, {}, [&](int column) { return guess.meaning(column).rank; }),
            ColumnRole::Name);
}

/// The first guessable column that passes `test` gets `role`, unless another has it.
void guessBy(MappingGuess& guess, ColumnRole role, const std::function<bool(const ColumnSample&)>& test)
{
    if (guess.mapping().has(role))
        return;
    const std::vector<int> open = guess.guessableColumns();
    const auto found = std::ranges::find_if(open, [&](int column) { return test(guess.sample(column)); });
    if (found != open.end())
        guess.assignByContent(*found, role);
}

bool holdsNames(const ColumnSample& sample)
{
    return sample.isMostly(ContentType::Words) && sample.filled() == sample.size() && sample.isUnique();
}

/// The tableScore() of `sheet` under `mapping`.
int scoreOf(const SourceSheet& sheet, const Mapping& mapping)
{
    const auto isDoubted = [&](ColumnRole role) {
        return std::ranges::count(mapping.doubts, role, &Doubt::role) > 0;
    };
    const int times = std::max(mapping.find(ColumnRole::Duration), mapping.find(ColumnRole::Likely));
    const int titles = titleScore(sheet, mapping.header);
    if (times >= 0 && titles > 0 && !mapping.byContent.contains(times))
        return forTitledTimes + titles;
    const bool hasTimes = times >= 0 || mapping.hasDates() || isDoubted(ColumnRole::Duration);
    const bool hasLinks = mapping.hasLinks() || mapping.hasEvents() || isDoubted(ColumnRole::Predecessors);
    const auto used = std::ssize(mapping.columns) - std::ranges::count(mapping.columns, ColumnRole::Unused);
    return (hasTimes ? forTimes : 0) + (hasLinks ? forLinks : 0) + titles +
           static_cast<int>(std::min<std::ptrdiff_t>(used, guessedColumns));
}

} // namespace

Mapping guessMapping(const SourceSheet& sheet, int header, const GivenColumns& given)
{
    MappingGuess guess(sheet, header, given);
    applyTitles(guess);
    // In a table that DynPERT wrote, every title means what it says.
    if (guess.mapping().has(ColumnRole::Mode))
        return guess.mapping();
    tellLettersFromNames(guess);
    guessBy(guess, ColumnRole::Unit,
            [](const ColumnSample& sample) { return sample.isAll(namesUnit) && !sample.isAll(looksLikeId); });
    guessMarkedEvents(guess);
    guessLinks(guess);
    guessUntitledEvents(guess);
    if (guess.mapping().hasLinks())
        guessBy(guess, ColumnRole::LinkType,
                [](const ColumnSample& sample) { return sample.isAll(namesLinkKinds); });
    guessBy(guess, ColumnRole::Wbs, [](const ColumnSample& sample) { return sample.numbersAnOutline(); });
    guessTimes(guess);
    doubtRivalDurations(guess);
    dropUnitOfQuantities(guess);
    guessBy(guess, ColumnRole::Name, holdsNames);
    return guess.mapping();
}

Mapping guessMapping(const SourceSheet& sheet)
{
    const int titled = headerByTitles(sheet);
    Mapping best = guessMapping(sheet, titled);
    if (showsTitledDurations(scoreOf(sheet, best)))
        return best;
    // Tries the first table by its content, and then the tables below it until one has durations.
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

int tableScore(const SourceSheet& sheet)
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
