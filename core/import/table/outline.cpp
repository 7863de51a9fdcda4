#include "core/import/table/outline.h"

#include "core/import/table/outline_signs.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

/// What lies within a line.
struct Within {
    int children = 0;
    double longest = 0; ///< of the tasks at any depth
    double sum = 0;
    bool isLinkedToIt = false;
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
            m_isTask.push_back(!rows.isBare(row));
    }

    std::vector<int> run(const LinkCells& cells)
    {
        if (const std::optional<OutlineSign> chosen = m_rows.settings().outline)
            return parentsOfRows(bySign(*chosen));
        const auto isStated = [this](Column role) {
            return m_rows.has(role) && !m_rows.mapping().byContent.contains(m_rows.columnOf(role));
        };
        if (isStated(Column::Level))
            return parentsOfRows(outlineByLevelColumn(m_rows));
        if (isStated(Column::Wbs)) {
            if (std::vector<int> parents = parentsOfRows(outlineByCodes(m_rows, Column::Wbs));
                summaryCount(parents) > 0)
                return parents;
        }
        std::vector<int> best = std::ranges::max(
            std::array{
                likelyParentsByCodes(Column::Id), likelyParentsByCodes(Column::Wbs),
                likelyParents(byGroups()), likelyParents(outlineByIndents(m_rows, Column::Name)),
                likelyParents(outlineByIndents(m_rows, Column::Id)),
                likelyParents(m_rows.has(Column::Level) ? outlineByLevelColumn(m_rows) : flatOutline(m_rows)),
                likelyParents(outlineByParentColumn(m_rows, cells)),
                likelyParents(outlineByPhaseColumn(m_rows)), likelyParents(outlineByBoldRows(m_rows))},
            {}, summaryCount);
        notePassedOver(best);
        return summaryCount(best) > 0 ? best : likelyParentsByDates();
    }

private:
    int size() const { return static_cast<int>(m_lines.size()); }

    /// Where the summaries stand is told by the rows, since few people change the workbook's setting.
    OutlineReading byGroups()
    {
        const bool summariesFollow = m_rows.sheet().groupsEndInSummary;
        OutlineReading asSet = outlineByGroups(m_rows, summariesFollow);
        OutlineReading other = outlineByGroups(m_rows, !summariesFollow);
        const auto weightOf = [this](const OutlineReading& reading) {
            return supportOf(reading) - (reading.beginsWithOrphan ? 1 : 0);
        };
        return weightOf(other) > weightOf(asSet) ? other : asSet;
    }

    OutlineReading bySign(OutlineSign sign)
    {
        switch (sign) {
        case OutlineSign::Ids:
            return outlineByCodes(m_rows, m_rows.has(Column::Wbs) ? Column::Wbs : Column::Id);
        case OutlineSign::Indents:
            return std::ranges::max(
                std::array{outlineByIndents(m_rows, Column::Name), outlineByIndents(m_rows, Column::Id)}, {},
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
        if (row >= 0 && !m_durations.contains(row))
            m_durations[row] = m_times.peek(row);
        return row < 0 ? std::nullopt : m_durations[row];
    }

    std::vector<Within> contentsOf(const OutlineReading& reading)
    {
        std::vector<Within> within(m_lines.size());
        if (summaryCount(reading.parents) == 0)
            return within;
        Links children(m_lines.size());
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

    bool sumsUp(int line, const Within& within, bool isFaint)
    {
        constexpr double rounding = 0.01;
        const std::optional<double> own = durationAt(line);
        if (within.isLinkedToIt)
            return false;
        if (!own || m_rows.isMarkedSummary(m_lines[line].row))
            return true;
        // Lags and days off can make a summary of several tasks longer than their sum.
        const bool mayBeLonger = within.children > 1 && !isFaint;
        return *own >= within.longest * (1 - rounding) &&
               (mayBeLonger || *own <= within.sum * (1 + rounding));
    }

    /// The parents that look like summaries, less those that do not. A heading vouches for no faint sign.
    int supportOf(const OutlineReading& reading)
    {
        const std::vector<Within> within = contentsOf(reading);
        int support = 0;
        for (int line = 0; line < size(); ++line) {
            if (within[line].children > 0 && (m_lines[line].row >= 0 || !reading.isFaint))
                support += sumsUp(line, within[line], reading.isFaint) ? 1 : -1;
        }
        return support;
    }

    /// By row. The children of a line that is no task, or no summary, go to its own parent.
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
            for (int above = m_isTask[row] ? row : -1; above >= 0 && !holdsTask[above];
                 above = parents[above])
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
                                  const std::function<bool(int line, const Within&)>& isSummary)
    {
        const std::vector<Within> within = contentsOf(reading);
        std::set<int> notSummaries;
        for (int line = 0; line < size(); ++line) {
            if (within[line].children == 0 || m_lines[line].row < 0 || isSummary(line, within[line]))
                continue;
            notSummaries.insert(line);
            if (!reading.isFaint)
                m_passedOver.insert(m_lines[line].row);
        }
        return parentsOfRows(reading, notSummaries);
    }

    /// A table is indented or grouped as an outline, or else not at all. So one summary whose duration is out
    /// of date is carried by the others.
    std::vector<int> likelyParents(const OutlineReading& reading)
    {
        const bool isOutline = supportOf(reading) >= (reading.isFaint ? 1 : 0);
        return parentsWhere(reading,
                            [&](int, const Within& within) { return isOutline && !within.isLinkedToIt; });
    }

    /// Each is judged alone, since a lone 2.1 may as well be an activity that was added after 2.
    std::vector<int> likelyParentsByCodes(Column role)
    {
        return parentsWhere(outlineByCodes(m_rows, role), [this](int line, const Within& within) {
            return within.children > 1 ? !within.isLinkedToIt : sumsUp(line, within, false);
        });
    }

    /// One long task beside short ones has the dates of a summary too. It is no chance where several such
    /// rows hold most of the table, and the links speak against none of them.
    std::vector<int> likelyParentsByDates()
    {
        const OutlineReading reading = outlineByDates(m_rows, m_times.dates());
        if (std::ranges::any_of(contentsOf(reading), &Within::isLinkedToIt))
            return std::vector(m_rows.size(), -1);
        std::vector<int> parents = parentsOfRows(reading);
        if (summaryCount(parents) > 1 && 2 * std::ranges::count(parents, -1) < m_rows.size())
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
        const bool hasName = !m_rows.cell(row, Column::Name).isBlank();
        return m_rows.address(row, hasName ? m_rows.columnOf(Column::Name) : m_rows[row].firstFilledColumn());
    }

    const TableRows& m_rows;
    const std::vector<TableRows::Line>& m_lines;
    const std::vector<RowLink>& m_links;
    const TableTimes& m_times;
    Notes& m_notes;
    std::vector<bool> m_isTask;                       ///< by row; the others are bare
    std::map<int, std::optional<double>> m_durations; ///< by row
    std::set<int>
        m_passedOver; ///< the rows that some sign puts above others, and that are no summaries by it
};

} // namespace

std::vector<int> findParents(const TableRows& rows, const LinkCells& cells, const std::vector<RowLink>& links,
                             const TableTimes& times, Notes& notes)
{
    if (rows.isVerbatim())
        return std::vector(rows.size(), -1);
    return OutlineFinder(rows, links, times, notes).run(cells);
}

} // namespace dynpert::importing
