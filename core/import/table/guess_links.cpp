#include "core/import/table/cell_words.h"
#include "core/import/table/guessing.h"
#include "core/import/table/link_cells.h"
#include "core/io/plain_text.h"
#include "core/model/links.h"

namespace dynpert::importing {
namespace {

/// What the links of a table may refer to.
struct RowKey {
    int column = -1; ///< -1 where they count the rows
    Column role = Column::Id;
};

/// What comes of reading a column's first cells as links.
struct LinkTrial {
    int column = 0;
    int cells = 0; ///< that say more than "none"
    int resolved = 0;
    int upward = 0; ///< links to a row above
    int downward = 0;
    int roots = 0; ///< rows without links
    bool isAcyclic = true;
    bool isPlainNumbers = true; ///< no cell is a list or a word, so the column may as well hold amounts
    bool hasBlanks = false;
    std::set<int> targets;

    bool isMostlyResolved() const { return 2 * resolved > cells; }
    Column role() const { return upward >= downward ? Column::Predecessors : Column::Successors; }

    /// A slip in one cell must not hide the column, or its links would be lost without a word.
    bool showsLinks() const
    {
        if (cells == 0 || roots == 0 || !isAcyclic)
            return false;
        if (!isPlainNumbers)
            return 3 * resolved >= 2 * cells;
        // Counts of people and marks of 0 and 1 are made of small ids too, but they name the same few.
        const bool leadsOneWay = 10 * std::max(upward, downward) >= 9 * (upward + downward);
        const int rows = cells + roots;
        return 5 * resolved >= 4 * cells && leadsOneWay && 3 * std::ssize(targets) >= cells &&
               (hasBlanks ? 3 : 2) * cells >= rows;
    }

    /// The higher, the less likely the column holds anything else.
    std::pair<int, bool> weight() const
    {
        return {isPlainNumbers ? (hasBlanks ? 1 : 0) : 2, upward >= downward};
    }
};

class LinkGuesser {
public:
    explicit LinkGuesser(Guessing& guessing) : m_guessing(guessing), m_mapping(guessing.mapping()) {}

    void run()
    {
        const std::vector<RowKey> keys = possibleKeys();
        if (m_mapping.hasLinks() && matchTitledLinks(keys))
            return;
        for (const RowKey& key : keys) {
            if (!m_mapping.hasEvents() && findLinks(key))
                return;
        }
        const RowKey& first = keys.front();
        if (first.column >= 0 && first.role == Column::Id && isLikeIds(first.column) &&
            leavesTimes(first.column))
            adopt(first);
    }

private:
    /// Whether a column without a title for it would be taken for the ids at a glance.
    bool isLikeIds(int column) const
    {
        const ColumnSample& sample = m_guessing.sample(column);
        const auto isCode = [](const QString& text) {
            return looksLikeId(text) ||
                   (!text.contains(u' ') && text.back().isDigit() && text.front().isLetter());
        };
        if (!sample.isMostly(isCode) || sample.isMostly(CellContent::Sort::Date) ||
            sample.isMostly(CellContent::Sort::Time))
            return false;
        const int name = m_mapping.find(Column::Name);
        const bool leads = name > column || column == m_guessing.rows().front()->firstFilledColumn();
        return leads || sample.isMostly(CellContent::Sort::Words);
    }

    /// The likeliest first. There is at least one.
    std::vector<RowKey> possibleKeys() const
    {
        std::vector<RowKey> likely;
        if (m_mapping.has(Column::Id))
            likely.push_back({m_mapping.find(Column::Id)});
        if (m_guessing.isGiven(Column::Id))
            return likely;
        std::vector<RowKey> unlikely;
        for (int column = 0; column < std::min(m_guessing.sheet().columns, guessedColumns); ++column) {
            const Column titled = m_guessing.meaning(column).role;
            const bool isUntaken = m_mapping.columns[column] == Column::Unused || titled == Column::Wbs;
            const bool mayBeKey = m_guessing.isOpen(column) || titled == Column::Id ||
                                  titled == Column::Wbs || titled == Column::Name;
            if (!isUntaken || !mayBeKey || m_guessing.isGiven(column) ||
                !m_guessing.sample(column).isUnique())
                continue;
            if (titled != Column::Wbs && isLikeIds(column))
                likely.push_back({column});
            else if (m_guessing.sample(column).isMostly(CellContent::Sort::Words) &&
                     !m_mapping.has(Column::Name))
                unlikely.push_back({column, Column::Name});
            else if (m_guessing.sample(column).isRising() || titled != Column::Unused)
                unlikely.push_back({column});
        }
        // Without ids, the reader takes names or outline numbers that look like ids, and else counts the
        // rows.
        const int name = m_mapping.find(Column::Name);
        const bool namesAreIds = name >= 0 && m_guessing.sample(name).isAll(looksLikeId);
        if (!m_mapping.has(Column::Id))
            likely.insert(namesAreIds ? likely.begin() : likely.end(), RowKey());
        constexpr std::size_t mostKeys = 8;
        likely.insert(likely.end(), unlikely.begin(), unlikely.end());
        likely.resize(std::min(likely.size(), mostKeys));
        return likely;
    }

    LinkCells cellsFor(const RowKey& key) const
    {
        const int nameColumn = m_mapping.find(Column::Name);
        const bool namesAreIds =
            key.column < 0 && nameColumn >= 0 && m_guessing.sample(nameColumn).isAll(looksLikeId);
        QStringList ids;
        QStringList names;
        for (const SheetRow* row : m_guessing.rows()) {
            const SheetCell& id = (*row)[namesAreIds ? nameColumn : key.column];
            const SheetCell& name = (*row)[nameColumn];
            if (key.column < 0 && !namesAreIds)
                ids.append(QString::number(ids.size() + 1));
            else
                ids.append(id.isMergedDown ? QString() : id.text.simplified());
            names.append(name.isMergedDown ? QString() : name.text);
        }
        return {ids, names};
    }

    LinkTrial tryColumn(const LinkCells& cells, int column) const
    {
        constexpr int failuresToGiveUp = 20;
        const ColumnSample& sample = m_guessing.sample(column);
        LinkTrial trial{column};
        Links before(m_guessing.rows().size());
        for (int place = 0; place < sample.size(); ++place) {
            const int row = m_guessing.sampledRows()[place];
            const auto links = sample.isFilled(place) ? cells.tryToRead(sample.cell(place).text)
                                                      : std::optional(std::vector<CellLink>());
            trial.hasBlanks = trial.hasBlanks || !sample.isFilled(place);
            if (links && links->empty()) {
                ++trial.roots;
                continue;
            }
            ++trial.cells;
            if (!links && trial.cells - 2 * trial.resolved > failuresToGiveUp)
                break;
            if (!links)
                continue;
            ++trial.resolved;
            trial.isPlainNumbers = trial.isPlainNumbers && links->size() == 1 &&
                                   sample.content(place).sort == CellContent::Sort::Number;
            for (const CellLink& link : *links) {
                trial.upward += link.task < row ? 1 : 0;
                trial.downward += link.task > row ? 1 : 0;
                trial.targets.insert(link.task);
                before[row].push_back(link.task);
            }
        }
        trial.isAcyclic = topologicalOrder(before).size() == before.size();
        return trial;
    }

    void adopt(const RowKey& key)
    {
        if (key.column >= 0 && m_mapping.columns[key.column] != key.role)
            m_guessing.assignByContent(key.column, key.role);
    }

    /// Finds the key that a titled column of links refers to. Returns false if the title has misled.
    bool matchTitledLinks(const std::vector<RowKey>& keys)
    {
        const int column =
            m_mapping.find(m_mapping.has(Column::Predecessors) ? Column::Predecessors : Column::Successors);
        std::optional<LinkTrial> best;
        RowKey chosen = keys.front();
        for (const RowKey& key : keys) {
            const LinkTrial trial = tryColumn(cellsFor(key), column);
            if (!best || (trial.isMostlyResolved() && trial.isAcyclic)) {
                best = trial;
                chosen = key;
            }
            if (best->cells == 0 || best->isMostlyResolved())
                break;
        }
        if (best && best->resolved == 0 && m_guessing.meaning(column).isLoose() &&
            !m_guessing.isGiven(column)) {
            m_guessing.reopen(column);
            return m_mapping.hasLinks();
        }
        if (leavesTimes(chosen.column))
            adopt(chosen);
        const LinkCells cells = cellsFor(chosen);
        for (const Column role : linkColumns) {
            if (m_mapping.has(role) && !m_guessing.isGiven(role))
                addFurtherColumns(cells, m_mapping.find(role));
        }
        return true;
    }

    /// Whether `column` is filled only where the one before it is, as the rest of a list would be.
    bool continues(int column) const
    {
        const ColumnSample& before = m_guessing.sample(column - 1);
        const ColumnSample& own = m_guessing.sample(column);
        for (int row = 0; row < own.size(); ++row) {
            if (own.isFilled(row) && !before.isFilled(row) && own.cell(row).text != u"0")
                return false;
        }
        return true;
    }

    /// Adds the other columns that hold links of the same role as `first`.
    void addFurtherColumns(const LinkCells& cells, int first)
    {
        const Column role = m_mapping.columns[first];
        const QString title = m_guessing.title(first);
        for (int column = 0; column < std::min(m_guessing.sheet().columns, guessedColumns); ++column) {
            if (m_mapping.columns[column] != Column::Unused || m_guessing.isGiven(column))
                continue;
            const QString own = m_guessing.title(column);
            if (!title.isEmpty() && differOnlyByNumber(title, own) && !own.isEmpty()) {
                m_guessing.assignByTitle(column, role);
                continue;
            }
            const bool isNext = column > 0 && m_mapping.columns[column - 1] == role &&
                                m_guessing.isOpen(column) && continues(column);
            if (m_guessing.meaning(column).role != role && !isNext)
                continue;
            // Under a title of its own, a column of bare numbers is as likely a count of something.
            const LinkTrial trial = tryColumn(cells, column);
            const bool mayBeAmounts =
                trial.isPlainNumbers && !own.isEmpty() && !m_guessing.meaning(column).isKnown;
            if (trial.isMostlyResolved() && trial.isAcyclic && !mayBeAmounts && leavesTimes(column))
                m_guessing.assignByContent(column, role);
        }
    }

    /// Whether the table still has a column for its times if `taken` is used for something else.
    bool leavesTimes(int taken, int alsoTaken = -1) const
    {
        if (m_mapping.hasTimes() || m_mapping.hasDates())
            return true;
        const auto mayHoldTimes = [&](int column) {
            const ColumnSample& sample = m_guessing.sample(column);
            return sample.holdsTimes() || sample.isMostly(CellContent::Sort::Date) ||
                   sample.isMostly(CellContent::Sort::Measure);
        };
        const auto isTaken = [&](int column) { return column == taken || column == alsoTaken; };
        const std::vector<int> open = m_guessing.openColumns();
        return std::ranges::any_of(open,
                                   [&](int column) { return !isTaken(column) && mayHoldTimes(column); }) ||
               std::ranges::none_of(open, mayHoldTimes);
    }

    /// The open columns, and one titled "Parent" where every row has a duration of its own.
    std::vector<int> possibleLinkColumns() const
    {
        std::vector<int> columns = m_guessing.openColumns();
        const int parent = m_mapping.find(Column::Parent);
        const int duration = m_mapping.find(Column::Duration);
        if (parent >= 0 && duration >= 0 && wordKey(m_guessing.title(parent)).startsWith(u"parent") &&
            !m_guessing.isGiven(parent) &&
            m_guessing.sample(duration).filled() == std::ssize(m_guessing.rows()))
            columns.push_back(parent);
        return columns;
    }

    bool findLinks(const RowKey& key)
    {
        const std::vector<int> columns = possibleLinkColumns();
        if (std::ranges::all_of(columns, [&](int column) { return column == key.column; }))
            return false;
        const LinkCells cells = cellsFor(key);
        std::vector<LinkTrial> fitting;
        for (const int column : columns) {
            if (column == key.column || !leavesTimes(column, key.column))
                continue;
            if (const LinkTrial trial = tryColumn(cells, column); trial.showsLinks())
                fitting.push_back(trial);
        }
        if (fitting.empty())
            return false;
        adopt(key);
        // A list in a later column does not make that the first of its row of columns.
        auto best = std::ranges::max_element(fitting, {}, &LinkTrial::weight);
        while (best != fitting.begin() && std::prev(best)->column + 1 == best->column &&
               continues(best->column) && std::prev(best)->hasBlanks)
            --best;
        m_guessing.assignByContent(best->column, best->role());
        addFurtherColumns(cells, best->column);
        Doubt doubt{best->role(), {best->column}};
        for (const LinkTrial& other : fitting) {
            if (m_mapping.columns[other.column] != Column::Unused || other.weight() != best->weight())
                continue;
            if (other.column > 0 && m_mapping.columns[other.column - 1] == best->role() &&
                continues(other.column))
                m_guessing.assignByContent(other.column, best->role());
            else
                doubt.columns.push_back(other.column);
        }
        if (doubt.columns.size() > 1) {
            m_guessing.assignByContent(best->column, Column::Unused);
            m_guessing.addDoubt(std::move(doubt));
        }
        return true;
    }

    Guessing& m_guessing;
    const Mapping& m_mapping;
};

} // namespace

void guessLinks(Guessing& guessing)
{
    if (!guessing.sampledRows().empty())
        LinkGuesser(guessing).run();
}

} // namespace dynpert::importing
