#include "core/import/table/cell_words.h"
#include "core/import/table/link_trial.h"
#include "core/io/plain_text.h"

namespace dynpert::importing {
namespace {

/// What the links of a table may refer to.
struct RowKey {
    int column = -1; ///< -1 where they count the rows
    Column role = Column::Id;
};

class LinkGuesser {
public:
    explicit LinkGuesser(Guessing& guessing) : m_guessing(guessing), m_mapping(guessing.mapping()) {}

    void run()
    {
        const std::vector<RowKey> keys = possibleKeys();
        const auto findsLinks = [this](const RowKey& key) {
            return !m_mapping.hasEvents() && findLinks(key);
        };
        if ((m_mapping.hasLinks() && matchTitledLinks(keys)) || std::ranges::any_of(keys, findsLinks))
            return;
        // With no links to bear it out, a column must have no repeat at all.
        const RowKey& first = keys.front();
        if (first.column >= 0 && first.role == Column::Id && isLikeIds(first.column) &&
            m_guessing.sample(first.column).repeats() == 0 && leavesTimes(first.column))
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

    /// Numbers elsewhere in the table may be ids too. In a short one they may differ by chance, as counts do.
    bool mayBeTrailingIds(int column) const
    {
        constexpr int fewestRows = 6;
        const ColumnSample& sample = m_guessing.sample(column);
        return sample.count(CellContent::Sort::Number) == sample.size() && sample.repeats() == 0 &&
               (sample.size() >= fewestRows || wordKey(m_guessing.title(column)).endsWith(u"id"));
    }

    /// The likeliest first. There is at least one.
    std::vector<RowKey> possibleKeys() const
    {
        std::vector<RowKey> likely;
        if (m_mapping.has(Column::Id))
            likely.push_back({m_mapping.find(Column::Id)});
        if (m_guessing.isGiven(Column::Id))
            return likely;
        std::vector<RowKey> possible;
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
            else if (titled == Column::Unused && mayBeTrailingIds(column))
                possible.push_back({column});
            else if (m_guessing.sample(column).isMostly(CellContent::Sort::Words) &&
                     !m_mapping.has(Column::Name))
                unlikely.push_back({column, Column::Name});
            else if (m_guessing.sample(column).isRising() || titled != Column::Unused)
                unlikely.push_back({column});
        }
        // In a chain the predecessors are all but unique too, and name the ids as their successors would.
        const auto flawsOf = [this](const RowKey& key) {
            const ColumnSample& sample = m_guessing.sample(key.column);
            return sample.size() - sample.filled() + sample.repeats();
        };
        std::ranges::stable_sort(likely.begin() + (m_mapping.has(Column::Id) ? 1 : 0), likely.end(), {},
                                 flawsOf);
        likely.insert(likely.end(), possible.begin(), possible.end());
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

    QStringList textsOf(int column) const
    {
        QStringList texts;
        for (const SheetRow* row : m_guessing.rows()) {
            // A task that takes several rows is named in its first.
            const SheetCell& cell = (*row)[column];
            const bool isRepeat =
                cell.isMergedDown ||
                (!texts.isEmpty() && cell.text == (*m_guessing.rows()[texts.size() - 1])[column].text);
            texts.append(isRepeat ? QString() : cell.text.simplified());
        }
        return texts;
    }

    /// The ids that the reader will give the rows.
    QStringList idsFor(const RowKey& key) const
    {
        if (key.column >= 0 && key.role == Column::Id)
            return textsOf(key.column);
        const int nameColumn = key.column >= 0 ? key.column : m_mapping.find(Column::Name);
        if (nameColumn >= 0 && m_guessing.sample(nameColumn).isAll(looksLikeId))
            return textsOf(nameColumn);
        QStringList ids = codesLeading(textsOf(nameColumn));
        while (key.column < 0 && ids.size() < std::ssize(m_guessing.rows()))
            ids.append(QString::number(ids.size() + 1));
        return ids;
    }

    LinkCells cellsFor(const RowKey& key) const
    {
        return {idsFor(key), textsOf(key.role == Column::Name ? key.column : m_mapping.find(Column::Name))};
    }

    /// Rows follow the work as a rule, so links lead up to predecessors. Falling ids show the reverse order.
    Column roleOf(const LinkTrial& trial, const RowKey& key) const
    {
        QStringList ids = idsFor(key);
        ids.removeAll(QString());
        const bool areFalling = ids.size() > 2 && std::is_sorted(ids.crbegin(), ids.crend(), isEarlierCode);
        return (trial.upward >= trial.downward) != areFalling ? Column::Predecessors : Column::Successors;
    }

    /// Beside the links, a column that sends runs of rows to a row above them names their summary tasks.
    void findParents(const LinkCells& cells)
    {
        for (const int column :
             m_mapping.has(Column::Parent) ? std::vector<int>() : m_guessing.openColumns()) {
            const LinkTrial trial = tryAsLinks(m_guessing, cells, column);
            const auto isFollowedByChild = [&](int row) {
                return row + 1 < std::ssize(m_guessing.rows()) &&
                       !(*m_guessing.rows()[row + 1])[column].isBlank();
            };
            if (trial.resolved == trial.cells && trial.upward == trial.cells && trial.hasBlanks &&
                !trial.targets.empty() && trial.cells >= 2 * std::ssize(trial.targets) &&
                std::ranges::all_of(trial.targets, isFollowedByChild)) {
                m_guessing.assignByContent(column, Column::Parent);
                return;
            }
        }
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
            const LinkTrial trial = tryAsLinks(m_guessing, cellsFor(key), column);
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
        const bool isBorneOut = best && best->isMostlyResolved();
        if (chosen.column >= 0 && (isBorneOut || isLikeIds(chosen.column)) && leavesTimes(chosen.column))
            adopt(chosen);
        const LinkCells cells = cellsFor(chosen);
        for (const Column role : linkColumns) {
            if (m_mapping.has(role) && !m_guessing.isGiven(role))
                addFurtherColumns(cells, m_mapping.find(role));
        }
        findParents(cells);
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
            if (!title.isEmpty() && differOnlyByMark(title, own) && !own.isEmpty()) {
                m_guessing.assignByTitle(column, role);
                continue;
            }
            const bool isNext = column > 0 && m_mapping.columns[column - 1] == role &&
                                m_guessing.isOpen(column) && continues(column);
            if (m_guessing.meaning(column).role != role && !isNext)
                continue;
            // Under a title of its own, a column of bare numbers is as likely a count of something.
            const LinkTrial trial = tryAsLinks(m_guessing, cells, column);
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
            // A first column that counts 0, 1, 2 is the index of a data frame.
            const bool isIndex = column == 0 && m_guessing.sample(column).isRising();
            if (column == key.column || isIndex || !leavesTimes(column, key.column))
                continue;
            const LinkTrial trial = tryAsLinks(m_guessing, cells, column);
            // Where the other titles are known, a full column of small numbers more likely counts something.
            const bool isUnsure = trial.isPlainNumbers && !trial.hasBlanks && m_mapping.hasTimes();
            if (trial.showsLinks() && isUnsure)
                m_guessing.addUnsureLinks(column);
            else if (trial.showsLinks())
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
        const Column role = roleOf(*best, key);
        m_guessing.assignByContent(best->column, role);
        addFurtherColumns(cells, best->column);
        Doubt doubt{role, {best->column}};
        for (const LinkTrial& other : fitting) {
            if (m_mapping.columns[other.column] != Column::Unused || other.weight() != best->weight())
                continue;
            if (other.column > 0 && m_mapping.columns[other.column - 1] == role && continues(other.column))
                m_guessing.assignByContent(other.column, role);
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
