#include "core/import/table/guessing.h"

#include "core/import/table/cell_words.h"
#include "core/import/table/extent.h"

namespace dynpert::importing {

Guessing::Guessing(const Sheet& sheet, int header, const GivenColumns& given)
    : m_sheet(sheet), m_given(given.begin(), given.end()),
      m_meanings(meaningsOfHeader(sheet, header)), m_mapping{header,
                                                             std::vector(m_meanings.size(), Column::Unused)}
{
    constexpr std::size_t mostSampled = 300;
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

const ColumnSample& Guessing::sample(int column) const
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

bool Guessing::isGiven(Column role) const
{
    return std::ranges::any_of(m_given, [role](const auto& each) { return each.second == role; });
}

bool Guessing::isOpen(int column) const
{
    return column < std::min(m_sheet.columns, guessedColumns) && !isGiven(column) &&
           m_mapping.columns[column] == Column::Unused && !m_meanings[column].isKnown;
}

std::vector<int> Guessing::openColumns() const
{
    std::vector<int> open;
    for (int column = 0; column < m_sheet.columns; ++column) {
        if (isOpen(column) && sample(column).filled() > 0)
            open.push_back(column);
    }
    return open;
}

void Guessing::assignByContent(int column, Column role)
{
    m_mapping.assign(column, role);
    m_mapping.byContent.insert(column);
}

void Guessing::reopen(int column)
{
    m_mapping.assign(column, Column::Unused);
    m_meanings[column] = {.isKnown = false};
}

} // namespace dynpert::importing
