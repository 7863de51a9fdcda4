#include "core/import/table/outline.h"

#include "core/import/table/outline_signs.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

/// The tasks that an outline puts under one line.
struct SummaryContents {
    int children = 0;
    double longest = 0; ///< of the durations at any depth
    double sum = 0;
    bool isLinkedToIt = false; ///< one of them has a finish-to-start link to or from the line
};

std::size_t summaryCount(const std::vector<int>& parents)
{
    std::set<int> summaries(parents.begin(), parents.end());
    summaries.erase(-1);
    return summaries.size();
}

class OutlineFinder {
public:
    OutlineFinder(const TableRows& rows, const std::vector<RowLink>& links, const TableTimes& times,
                  Notes& notes)
        : m_rows(rows), m_lines(rows.lines()), m_links(links), m_times(times), m_notes(notes)
    {
        for (int row = 0; row < rows.size(); ++row)
            m_isTask.push_back(!rows.isLabelOnly(row));
    }

    std::vector<int> run(const LinkCells& cells)
    {
        if (const std::optional<OutlineSign> chosen = m_rows.settings().outline)
            return parentsOfRows(bySign(*chosen));
        const auto isStated = [this](ColumnRole role) {
            return m_rows.has(role) && !m_rows.mapping().byContent.contains(m_rows.columnOf(role));
        };
        if (isStated(ColumnRole::Level))
            return parentsOfRows(outlineByLevelColumn(m_rows));
        if (isStated(ColumnRole::Wbs)) {
            if (std::vector<int> parents = parentsOfRows(outlineByCodes(m_rows, ColumnRole::Wbs));
                summaryCount(parents) > 0)
                return parents;
        }
        const OutlineReading byLevels =
            m_rows.has(ColumnRole::Level) ? outlineByLevelColumn(m_rows) : flatOutline(m_rows);
        const std::array candidates{likelyParentsByCodes(ColumnRole::Id),
                                    likelyParentsByCodes(ColumnRole::Wbs),
                                    likelyParents(byGroups()),
                                    likelyParents(outlineByIndents(m_rows, ColumnRole::Name)),
                                    likelyParents(outlineByIndents(m_rows, ColumnRole::Id)),
                                    likelyParents(byLevels),
                                    likelyParents(outlineByParentColumn(m_rows, cells)),
                                    likelyParents(outlineByPhaseColumn(m_rows)),
                                    likelyParents(outlineByBoldRows(m_rows))};
        std::vector<int> best = std::ranges::max(candidates, {}, summaryCount);
        notePassedOver(best);
        return summaryCount(best) > 0 ? best : likelyParentsByDates();
    }

private:
    int size() const { return static_cast<int>(m_lines.size()); }

    /// A summary may stand above or below its group. The rows decide that, and the workbook's setting only
    /// breaks a tie, since few people change it.
    OutlineReading byGroups()
    {
        const bool summariesFollow = m_rows.sheet().groupsEndInSummary;
        OutlineReading asSet = outlineByGroups(m_rows, summariesFollow);
        OutlineReading other = outlineByGroups(m_rows, !summariesFollow);
        const auto weightOf = [this](const OutlineReading& reading) {
            const int support = supportOf(reading);
            return reading.beginsWithOrphan ? support - 1 : support;
        };
        return weightOf(other) > weightOf(asSet) ? other : asSet;
    }

    OutlineReading bySign(OutlineSign sign)
    {
        switch (sign) {
        case OutlineSign::Ids:
            return outlineByCodes(m_rows, m_rows.has(ColumnRole::Wbs) ? ColumnRole::Wbs : ColumnRole::Id);
        case OutlineSign::Indents:
            return std::ranges::max(std::array{outlineByIndents(m_rows, ColumnRole::Name),
                                               outlineByIndents(m_rows, ColumnRole::Id)},
                                    {},
                                    [](const OutlineReading& each) { return summaryCount(each.parents); });
        case OutlineSign::Groups:
            return byGroups();
        case OutlineSign::Bold:
            return outlineByBoldRows(m_rows);
        case OutlineSign::Dates:
            return outlineByDates(m_rows, m_times.dates());
        case OutlineSign::None:
            break;
        }
        return flatOutline(m_rows);
    }

    std::optional<double> durationAt(int line)
    {
        const int row = m_lines[line].row;
        if (row < 0)
            return std::nullopt;
        if (!m_durations.contains(row))
            m_durations[row] = m_times.peek(row);
        return m_durations[row];
    }

    std::vector<SummaryContents> contentsOf(const OutlineReading& reading)
    {
        std::vector<SummaryContents> within(m_lines.size());
        if (summaryCount(reading.parents) == 0)
            return within;
        AdjacencyLists children(m_lines.size());
        for (int line = 0; line < size(); ++line) {
            if (reading.parents[line] >= 0)
                children[reading.parents[line]].push_back(line);
        }
        for (const int line : topologicalOrder(children)) {
            const int parent = reading.parents[line];
            if (parent < 0)
                continue;
            const double own = children[line].empty() ? durationAt(line).value_or(0) : 0;
            within[parent].children += 1;
            within[parent].longest = std::max({within[parent].longest, within[line].longest, own});
            within[parent].sum += within[line].sum + own;
        }
        const auto markIfAncestor = [&](int ancestor, int line) {
            // Real outlines are less deep, and this bounds the work for each link.
            constexpr int deepestLookedAt = 30;
            for (int depth = 0; line >= 0 && depth < deepestLookedAt; ++depth) {
                line = reading.parents[line];
                within[ancestor].isLinkedToIt = within[ancestor].isLinkedToIt || line == ancestor;
            }
        };
        for (const RowLink& link : m_links) {
            if (link.kind == LinkKind::FinishToStart) {
                markIfAncestor(m_rows.lineOf(link.from), m_rows.lineOf(link.to));
                markIfAncestor(m_rows.lineOf(link.to), m_rows.lineOf(link.from));
            }
        }
        return within;
    }

    /// Whether the line looks like the summary of what lies `within` it.
    bool looksLikeSummary(int line, const SummaryContents& within, bool isWeakSign)
    {
        constexpr double rounding = 0.01; // tools show a summary's duration rounded
        const std::optional<double> own = durationAt(line);
        if (within.isLinkedToIt)
            return false;
        if (!own || m_rows.isMarkedSummary(m_lines[line].row))
            return true;
        // Lags and days off can make a summary of several tasks longer than their sum.
        const bool mayBeLonger = within.children > 1 && !isWeakSign;
        return *own >= within.longest * (1 - rounding) &&
               (mayBeLonger || *own <= within.sum * (1 + rounding));
    }

    /// How many parents look like summaries, less those that do not. A heading has no duration and always
    /// looks like one, so it is no evidence for a weak sign.
    int supportOf(const OutlineReading& reading)
    {
        const std::vector<SummaryContents> within = contentsOf(reading);
        int support = 0;
        for (int line = 0; line < size(); ++line) {
            const bool isHeading = m_lines[line].row < 0;
            if (within[line].children == 0 || (isHeading && reading.isWeakSign))
                continue;
            if (looksLikeSummary(line, within[line], reading.isWeakSign))
                ++support;
            else
                --support;
        }
        return support;
    }

    /// The parent of each row. The children of a line that is no task, or no summary, go to its own parent.
    std::vector<int> parentsOfRows(const OutlineReading& reading,
                                   const std::set<int>& notSummaries = {}) const
    {
        std::vector<int> parents;
        for (int row = 0; row < m_rows.size(); ++row) {
            int parent = reading.parents[m_rows.lineOf(row)];
            while (parent >= 0 && (m_lines[parent].row < 0 || notSummaries.contains(parent)))
                parent = reading.parents[parent];
            parents.push_back(parent < 0 ? -1 : m_lines[parent].row);
        }
        return withoutRemarks(std::move(parents));
    }

    /// A task stays one where the rows under it are only remarks, or steps without durations.
    std::vector<int> withoutRemarks(std::vector<int> parents) const
    {
        std::vector<bool> holdsTask(parents.size());
        for (int row = 0; row < m_rows.size(); ++row) {
            if (!m_isTask[row])
                continue;
            for (int above = row; above >= 0 && !holdsTask[above]; above = parents[above])
                holdsTask[above] = true;
        }
        for (int row = 0; row < m_rows.size(); ++row) {
            if (!holdsTask[row])
                parents[row] = -1;
        }
        return parents;
    }

    /// Keeps the parents that pass `isSummary`.
    std::vector<int> parentsWhere(const OutlineReading& reading,
                                  const std::function<bool(int line, const SummaryContents&)>& isSummary)
    {
        const std::vector<SummaryContents> within = contentsOf(reading);
        std::set<int> notSummaries;
        for (int line = 0; line < size(); ++line) {
            if (within[line].children == 0 || m_lines[line].row < 0 || isSummary(line, within[line]))
                continue;
            notSummaries.insert(line);
            if (!reading.isWeakSign)
                m_passedOver.insert(m_lines[line].row);
        }
        return parentsOfRows(reading, notSummaries);
    }

    /// A sign shows the outline of the whole table or of none of it, so it is judged by the majority of its
    /// summaries. One summary whose duration is out of date is then still a summary. In a tie, only a strong
    /// sign counts.
    std::vector<int> likelyParents(const OutlineReading& reading)
    {
        const int support = supportOf(reading);
        const bool isOutline = reading.isWeakSign ? support > 0 : support >= 0;
        return parentsWhere(
            reading, [&](int, const SummaryContents& within) { return isOutline && !within.isLinkedToIt; });
    }

    /// With codes, each summary is judged alone, since a lone 2.1 may as well be an activity that was added
    /// after 2.
    std::vector<int> likelyParentsByCodes(ColumnRole role)
    {
        return parentsWhere(outlineByCodes(m_rows, role), [this](int line, const SummaryContents& within) {
            return within.children > 1 ? !within.isLinkedToIt : looksLikeSummary(line, within, false);
        });
    }

    /// A long task beside short ones has the dates of a summary too. So the dates count only if several such
    /// rows hold most of the table, and none of them is linked to a row within it.
    std::vector<int> likelyParentsByDates()
    {
        const OutlineReading reading = outlineByDates(m_rows, m_times.dates());
        if (std::ranges::any_of(contentsOf(reading), &SummaryContents::isLinkedToIt))
            return std::vector(m_rows.size(), -1);
        std::vector<int> parents = parentsOfRows(reading);
        if (summaryCount(parents) > 1 &&
            isMajority(m_rows.size() - std::ranges::count(parents, -1), m_rows.size()))
            return parents;
        for (const int row : std::set(parents.begin(), parents.end())) {
            if (row >= 0)
                m_notes.add(
                    Message::tr("Some rows have just the dates of the rows below them, and are read as "
                                "activities. If they are summaries, have the dates show the summary rows."),
                    labelOf(row));
        }
        return std::vector(m_rows.size(), -1);
    }

    void notePassedOver(const std::vector<int>& parents)
    {
        const std::set<int> summaries(parents.begin(), parents.end());
        for (const int row : m_passedOver) {
            if (!summaries.contains(row))
                m_notes.add(
                    Message::tr("Some rows have others indented, grouped or numbered under them, but do not "
                                "sum them up. They stay activities."),
                    labelOf(row));
        }
    }

    std::string labelOf(int row) const
    {
        const bool hasName = !m_rows.cell(row, ColumnRole::Name).isBlank();
        return m_rows.address(row,
                              hasName ? m_rows.columnOf(ColumnRole::Name) : m_rows[row].firstFilledColumn());
    }

    const TableRows& m_rows;
    const std::vector<TableRows::Line>& m_lines;
    const std::vector<RowLink>& m_links;
    const TableTimes& m_times;
    Notes& m_notes;
    std::vector<bool> m_isTask;                       ///< by row; false for one that has only a label
    std::map<int, std::optional<double>> m_durations; ///< by row
    /// The rows that some sign puts above others, but that do not look like their summary.
    std::set<int> m_passedOver;
};

} // namespace

std::vector<int> findParents(const TableRows& rows, const LinkCells& cells, const std::vector<RowLink>& links,
                             const TableTimes& times, Notes& notes)
{
    if (rows.isWrittenByDynPert())
        return std::vector(rows.size(), -1);
    return OutlineFinder(rows, links, times, notes).run(cells);
}

} // namespace dynpert::importing
