#include "core/import/table/mapping_guess.h"

#include "core/import/table/cell_words.h"
#include "core/import/table/extent.h"

namespace dynpert::importing {

MappingGuess::MappingGuess(const SourceSheet& sheet, int header, const GivenColumns& given)
    : m_sheet(sheet), m_given(given.begin(), given.end()), m_meanings(meaningsOfHeader(sheet, header))
{
    constexpr std::size_t mostSampled = 300; // enough for any majority, and quick on a long table
    m_mapping.header = header;
    m_mapping.columns.assign(sheet.columns, ColumnRole::Unused);
    const int end = tableEnd(sheet, header);
    for (int index = header + 1; index < end; ++index) {
        const SheetRow& row = sheet.rows[index];
        if (row.filledCells() < 2 || repeatsHeader(sheet, header, row))
            continue;
        if (m_sampledRows.size() < mostSampled && hasQuantity(row) &&
            !isTotalWord(row[row.firstFilledColumn()].text))
            m_sampledRows.push_back(static_cast<int>(m_rows.size()));
        m_rows.push_back(&row);
    }
    for (const auto& [column, role] : given)
        m_mapping.assign(column, role);
}

const ColumnSample& MappingGuess::sample(int column) const
{
    if (!m_samples.contains(column)) {
        std::vector<const SheetRow*> sampled;
        sampled.reserve(m_sampledRows.size());
        for (const int row : m_sampledRows)
            sampled.push_back(m_rows[row]);
        m_samples.try_emplace(column, sampled, column);
    }
    return m_samples.at(column);
}

bool MappingGuess::isGiven(ColumnRole role) const
{
    return std::ranges::any_of(m_given, [role](const auto& each) { return each.second == role; });
}

bool MappingGuess::isGuessable(int column) const
{
    return column < guessedColumnsOf(m_sheet) && !isGiven(column) &&
           m_mapping.columns[column] == ColumnRole::Unused && !m_meanings[column].isKnown;
}

std::vector<int> MappingGuess::guessableColumns() const
{
    std::vector<int> open;
    for (int column = 0; column < m_sheet.columns; ++column) {
        if (isGuessable(column) && sample(column).filled() > 0)
            open.push_back(column);
    }
    return open;
}

void MappingGuess::assignByContent(int column, ColumnRole role)
{
    m_mapping.assign(column, role);
    m_mapping.byContent.insert(column);
}

void MappingGuess::makeGuessable(int column)
{
    m_mapping.assign(column, ColumnRole::Unused);
    m_meanings[column] = {.isKnown = false};
}

} // namespace dynpert::importing
