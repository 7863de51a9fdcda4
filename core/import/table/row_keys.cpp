#include "core/import/table/row_keys.h"

#include "core/import/table/cell_words.h"
#include "core/io/plain_text.h"

namespace dynpert::importing {
namespace {

/// Numbers elsewhere in the table may be ids too. In a short table they may all differ by chance, as counts
/// do.
bool mayBeTrailingIds(const MappingGuess& guess, int column)
{
    constexpr int fewestRows = 6;
    const ColumnSample& sample = guess.sample(column);
    return sample.count(ContentType::Number) == sample.size() && sample.repeats() == 0 &&
           (sample.size() >= fewestRows || wordKey(guess.title(column)).endsWith(u"id"));
}

bool mayBeKey(const MappingGuess& guess, int column)
{
    const ColumnRole titled = guess.meaning(column).role;
    const bool isFree = guess.mapping().columns[column] == ColumnRole::Unused || titled == ColumnRole::Wbs;
    const bool titleAllowsIt = guess.isGuessable(column) || titled == ColumnRole::Id ||
                               titled == ColumnRole::Wbs || titled == ColumnRole::Name;
    return isFree && titleAllowsIt && !guess.isGiven(column) && guess.sample(column).isUnique();
}

/// The text of `column` in each of MappingGuess::rows(). A task that takes several rows is named only in its
/// first.
QStringList keyTextsOf(const MappingGuess& guess, int column)
{
    QStringList texts;
    const SheetCell* above = nullptr;
    for (const SheetRow* row : guess.rows()) {
        const SheetCell& cell = (*row)[column];
        const bool isRepeat = cell.isMergedDown || (above && cell.text == above->text);
        texts.append(isRepeat ? QString() : cell.text.simplified());
        above = &cell;
    }
    return texts;
}

} // namespace

std::vector<RowKey> possibleRowKeys(const MappingGuess& guess)
{
    const Mapping& mapping = guess.mapping();
    if (guess.isGiven(ColumnRole::Id) && mapping.has(ColumnRole::Id))
        return {RowKey{mapping.find(ColumnRole::Id)}};

    std::vector<RowKey> likely;
    std::vector<RowKey> possible;
    std::vector<RowKey> unlikely;
    for (int column = 0; column < guessedColumnsOf(guess.sheet()); ++column) {
        if (!mayBeKey(guess, column))
            continue;
        const ColumnRole titled = guess.meaning(column).role;
        const ColumnSample& sample = guess.sample(column);
        if (titled != ColumnRole::Wbs && looksLikeIdColumn(guess, column))
            likely.push_back({column});
        else if (titled == ColumnRole::Unused && mayBeTrailingIds(guess, column))
            possible.push_back({column});
        else if (sample.isMostly(ContentType::Words) && !mapping.has(ColumnRole::Name))
            unlikely.push_back({column, ColumnRole::Name});
        else if (sample.isRising() || titled != ColumnRole::Unused)
            unlikely.push_back({column});
    }
    // In a chain of tasks the predecessors nearly all differ too, and the ids would then read as their
    // successors. But the first task has no predecessor, so the true ids have fewer blanks.
    std::ranges::stable_sort(likely, {}, [&](const RowKey& key) {
        const ColumnSample& sample = guess.sample(key.column);
        return sample.size() - sample.filled() + sample.repeats();
    });

    std::vector<RowKey> keys = likely;
    keys.insert(keys.end(), possible.begin(), possible.end());
    // Without ids, the reader takes names or outline numbers that look like ids, and else counts the rows.
    const int name = mapping.find(ColumnRole::Name);
    if (mapping.has(ColumnRole::Id))
        keys.insert(keys.begin(), RowKey{mapping.find(ColumnRole::Id)});
    else if (name >= 0 && guess.sample(name).isAll(looksLikeId))
        keys.insert(keys.begin(), RowKey());
    else
        keys.emplace_back();
    keys.insert(keys.end(), unlikely.begin(), unlikely.end());
    constexpr std::size_t mostKeys = 8; // each is tried against every column
    keys.resize(std::min(keys.size(), mostKeys));
    return keys;
}

bool looksLikeIdColumn(const MappingGuess& guess, int column)
{
    const ColumnSample& sample = guess.sample(column);
    const auto isCode = [](const QString& text) {
        return looksLikeId(text) ||
               (!text.contains(u' ') && text.back().isDigit() && text.front().isLetter());
    };
    if (!sample.isMostly(isCode) || sample.isMostly(ContentType::Date) || sample.isMostly(ContentType::Time))
        return false;
    const int name = guess.mapping().find(ColumnRole::Name);
    const bool leads = name > column || column == guess.rows().front()->firstFilledColumn();
    return leads || sample.isMostly(ContentType::Words);
}

QStringList idsByKey(const MappingGuess& guess, const RowKey& key)
{
    if (key.column >= 0 && key.role == ColumnRole::Id)
        return keyTextsOf(guess, key.column);
    const int nameColumn = key.column >= 0 ? key.column : guess.mapping().find(ColumnRole::Name);
    if (nameColumn >= 0 && guess.sample(nameColumn).isAll(looksLikeId))
        return keyTextsOf(guess, nameColumn);
    QStringList ids = codesLeading(keyTextsOf(guess, nameColumn));
    while (key.column < 0 && ids.size() < std::ssize(guess.rows()))
        ids.append(QString::number(ids.size() + 1));
    return ids;
}

LinkCells linkCellsByKey(const MappingGuess& guess, const RowKey& key)
{
    const int nameColumn = key.role == ColumnRole::Name ? key.column : guess.mapping().find(ColumnRole::Name);
    return {idsByKey(guess, key), keyTextsOf(guess, nameColumn)};
}

} // namespace dynpert::importing
