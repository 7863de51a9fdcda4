#include "core/import/table/outline.h"

#include "core/import/table/cell_words.h"
#include "core/import/text.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

/// One way to read a table's outline. It is by line, so a heading that is no task can have children too.
struct OutlineReading {
    std::vector<int> parents;
    int orphans = 0;      ///< runs of lines that lie deeper than others, but under none
    bool isFaint = false; ///< its steps are single spaces, which may be slips
};

/// What lies within a line.
struct Within {
    int children = 0;
    double longest = 0; ///< of the tasks at any depth
    double sum = 0;
    bool isLinkedToIt = false;
};

/// Whether `code` is `head` and a further part, as "B1" is of "B", and "2a" of "2".
bool extendsCode(const QString& head, const QString& code)
{
    return !head.isEmpty() && code.size() > head.size() && code.startsWith(head) &&
           (code[head.size()].isDigit() != head.back().isDigit() || !code[head.size()].isLetterOrNumber());
}

/// The indent of a cell, less the spaces that follow every separator of its row.
int indentIn(const SheetRow& row, int column)
{
    if (row[column].isBlank())
        return row[row.firstFilledColumn()].indent;
    std::optional<int> padding;
    for (int other = 1; other < std::ssize(row.cells) && column > 0; ++other) {
        if (other != column && !row[other].isBlank())
            padding = std::min(padding.value_or(1), row[other].indent);
    }
    return std::max(0, row[column].indent - padding.value_or(0));
}

class OutlineFinder {
public:
    OutlineFinder(const TableRows& rows, const std::vector<RowLink>& links, const TableTimes& times,
                  Notes& notes)
        : m_rows(rows), m_lines(rows.lines()), m_links(links), m_times(times), m_notes(notes),
          m_lineOf(rows.size())
    {
        for (int line = 0; line < size(); ++line) {
            if (m_lines[line].row >= 0)
                m_lineOf[m_lines[line].row] = line;
        }
    }

    std::vector<int> run(const LinkCells& cells)
    {
        if (const std::optional<OutlineSign> chosen = m_rows.settings().outline)
            return parentsOfRows(bySign(*chosen));
        const auto isStated = [this](Column role) {
            return m_rows.has(role) && !m_rows.mapping().byContent.contains(m_rows.columnOf(role));
        };
        if (isStated(Column::Level))
            return parentsOfRows(byLevelColumn());
        if (isStated(Column::Wbs)) {
            if (std::vector<int> parents = parentsOfRows(byCodes(Column::Wbs)); summaryCount(parents) > 0)
                return parents;
        }
        std::vector<std::vector<int>> found{
            likelyParentsByCodes(Column::Id), likelyParentsByCodes(Column::Wbs), likelyParents(byGroups()),
            likelyParents(byIndents(Column::Name)), likelyParents(byIndents(Column::Id))};
        if (m_rows.has(Column::Level))
            found.push_back(likelyParents(byLevelColumn()));
        if (m_rows.has(Column::Parent))
            found.push_back(likelyParents(byParentColumn(cells)));
        std::vector<int> best = std::ranges::max(found, {}, summaryCount);
        const std::set<int> summaries(best.begin(), best.end());
        for (const int row : m_passedOver) {
            if (!summaries.contains(row))
                m_notes.add(
                    Message::tr("Some rows have others indented, grouped or numbered under them, but do not "
                                "sum them up. They stay activities."),
                    m_rows.address(row, m_rows[row].firstFilledColumn()));
        }
        return best;
    }

private:
    int size() const { return static_cast<int>(m_lines.size()); }

    static std::size_t summaryCount(const std::vector<int>& parents)
    {
        std::set<int> summaries(parents.begin(), parents.end());
        summaries.erase(-1);
        return summaries.size();
    }

    /// With `summariesFollow`, each summary stands below its lines.
    OutlineReading byLevels(const std::vector<int>& levels, bool summariesFollow = false) const
    {
        OutlineReading reading{std::vector(levels.size(), -1)};
        const int top = levels.empty() ? 0 : std::ranges::min(levels);
        Outline outline;
        for (int step = 0; step < size(); ++step) {
            const int line = summariesFollow ? size() - 1 - step : step;
            reading.parents[line] = outline.place(line, levels[line]);
            if (step == 0 && levels[line] > top)
                ++reading.orphans;
        }
        return reading;
    }

    OutlineReading byLevelColumn() const
    {
        constexpr int deepest = 1000;
        std::vector<int> levels(m_lines.size(), deepest + 1);
        m_rows.forEach([&](int row) {
            const QString text = plainText(m_rows.cell(row, Column::Level).text);
            const std::optional<double> level = machineNumber(text);
            if (level && *level >= 0 && *level <= deepest)
                levels[m_lineOf[row]] = static_cast<int>(*level);
            else if (!m_rows.isBare(row))
                throw Refusal(
                    Message::tr("the outline level “%1” is not a number from 0 to 1,000.").arg(shown(text)));
        });
        return byLevels(levels);
    }

    OutlineReading byIndents(Column role) const
    {
        std::vector<int> indents;
        for (const TableRows::Line& line : m_lines)
            indents.push_back(m_rows.has(role) ? indentIn(*line.cells, m_rows.columnOf(role)) : 0);
        OutlineReading reading = byLevels(indents);
        for (int line = 0; line < size(); ++line) {
            if (const int parent = reading.parents[line]; parent >= 0 && indents[line] == indents[parent] + 1)
                reading.isFaint = true;
        }
        return reading;
    }

    OutlineReading byGroups()
    {
        std::vector<int> levels;
        for (const TableRows::Line& line : m_lines)
            levels.push_back(line.cells->groupLevel);
        const bool summariesFollow = m_rows.sheet().groupsEndInSummary;
        OutlineReading asSet = byLevels(levels, summariesFollow);
        OutlineReading other = byLevels(levels, !summariesFollow);
        return supportOf(other) > supportOf(asSet) ? other : asSet;
    }

    /// By codes such as 2.1 under 2 or, under a row without a duration, B1 under B.
    OutlineReading byCodes(Column role) const
    {
        OutlineReading reading{std::vector(m_lines.size(), -1)};
        QHash<QString, int> lineOf;
        std::pair<QString, int> heading;
        for (int row = 0; row < m_rows.size(); ++row) {
            const int line = m_lineOf[row];
            QString code = withoutRoundingNoise(plainText(m_rows.cell(row, role).text));
            code.chop(code.endsWith(u".0") ? 2 : code.endsWith(u'.') ? 1 : 0);
            reading.parents[line] = lineOf.value(code.section(u'.', 0, -2), -1);
            if (reading.parents[line] < 0 && extendsCode(heading.first, code))
                reading.parents[line] = heading.second;
            else if (!m_rows.hasTime(row))
                heading = {code, line};
            // A code that several rows share names their group, and none of them is its summary.
            if (!code.isEmpty())
                lineOf.insert(code, lineOf.contains(code) ? -1 : line);
        }
        return reading;
    }

    OutlineReading byParentColumn(const LinkCells& cells) const
    {
        OutlineReading reading{std::vector(m_lines.size(), -1)};
        Links edges(m_lines.size());
        for (int row = 0; row < m_rows.size(); ++row) {
            const auto named = cells.tryToRead(m_rows.cell(row, Column::Parent).text);
            if (named && named->size() == 1) {
                reading.parents[m_lineOf[row]] = m_lineOf[named->front().task];
                edges[m_lineOf[row]] = {reading.parents[m_lineOf[row]]};
            }
        }
        if (!findCycle(edges).empty())
            std::ranges::fill(reading.parents, -1);
        return reading;
    }

    OutlineReading bySign(OutlineSign sign)
    {
        switch (sign) {
        case OutlineSign::Ids:
            return byCodes(m_rows.has(Column::Wbs) ? Column::Wbs : Column::Id);
        case OutlineSign::Indents:
            return std::ranges::max({byIndents(Column::Name), byIndents(Column::Id)}, {},
                                    [](const OutlineReading& each) { return summaryCount(each.parents); });
        case OutlineSign::Groups:
            return byGroups();
        case OutlineSign::None:
            break;
        }
        return {std::vector(m_lines.size(), -1)};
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
        Links children(m_lines.size());
        for (int line = 0; line < size(); ++line) {
            if (reading.parents[line] >= 0)
                children[reading.parents[line]].push_back(line);
        }
        for (const int line : topologicalOrder(children)) {
            const int parent = reading.parents[line];
            if (parent < 0)
                continue;
            const bool isLeaf = children[line].empty();
            const double own = isLeaf ? durationAt(line).value_or(0) : 0;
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
                markIfAncestor(m_lineOf[link.from], m_lineOf[link.to]);
                markIfAncestor(m_lineOf[link.to], m_lineOf[link.from]);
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
        if (!own || (m_lines[line].row >= 0 && m_rows.isMarkedSummary(m_lines[line].row)))
            return true;
        // Lags and days off can make a summary of several tasks longer than their sum.
        const bool mayBeLonger = within.children > 1 && !isFaint;
        return *own >= within.longest * (1 - rounding) &&
               (mayBeLonger || *own <= within.sum * (1 + rounding));
    }

    /// The parents that look like summaries, less those that do not.
    int supportOf(const OutlineReading& reading)
    {
        const std::vector<Within> within = contentsOf(reading);
        int support = -reading.orphans;
        for (int line = 0; line < size(); ++line) {
            if (within[line].children > 0)
                support += sumsUp(line, within[line], reading.isFaint) ? 1 : -1;
        }
        return support;
    }

    /// By row. The children of a line that is no task, or no summary, go to its own parent.
    std::vector<int> parentsOfRows(const OutlineReading& reading,
                                   const std::set<int>& notSummaries = {}) const
    {
        std::vector<int> parents;
        for (const int line : m_lineOf) {
            int parent = reading.parents[line];
            while (parent >= 0 && (m_lines[parent].row < 0 || notSummaries.contains(parent)))
                parent = reading.parents[parent];
            parents.push_back(parent < 0 ? -1 : m_lines[parent].row);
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
        const bool isOutline = supportOf(reading) + reading.orphans >= (reading.isFaint ? 1 : 0);
        return parentsWhere(reading,
                            [&](int, const Within& within) { return isOutline && !within.isLinkedToIt; });
    }

    /// Each is judged alone, since a lone 2.1 may as well be an activity that was added after 2.
    std::vector<int> likelyParentsByCodes(Column role)
    {
        return parentsWhere(byCodes(role), [this](int line, const Within& within) {
            return within.children > 1 ? !within.isLinkedToIt : sumsUp(line, within, false);
        });
    }

    const TableRows& m_rows;
    const std::vector<TableRows::Line>& m_lines;
    const std::vector<RowLink>& m_links;
    const TableTimes& m_times;
    Notes& m_notes;
    std::vector<int> m_lineOf; ///< by row
    std::map<int, std::optional<double>> m_durations;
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
