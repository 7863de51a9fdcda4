#include "core/import/table/cell_words.h"
#include "core/import/table/link_trial.h"
#include "core/import/table/row_keys.h"
#include "core/io/plain_text.h"

namespace dynpert::importing {
namespace {

/// Carries out guessLinks(), which describes the method.
class LinkGuesser {
public:
    explicit LinkGuesser(MappingGuess& guess) : m_guess(guess), m_mapping(guess.mapping()) {}

    void run()
    {
        const std::vector<RowKey> keys = possibleRowKeys(m_guess);
        if (m_mapping.hasLinks() && matchTitledLinks(keys))
            return;
        for (const RowKey& key : keys) {
            if (!m_mapping.hasEvents() && findLinks(key))
                return;
        }
        // No links confirm any ids, so the likeliest column is taken only if it has no repeat at all.
        const RowKey& first = keys.front();
        if (first.column >= 0 && first.role == ColumnRole::Id && looksLikeIdColumn(m_guess, first.column) &&
            m_guess.sample(first.column).repeats() == 0 && leavesTimes(first.column))
            adopt(first);
    }

private:
    /// Rows follow the work as a rule, so links lead up to predecessors. Falling ids show the reverse order.
    ColumnRole roleOf(const LinkTrial& trial, const RowKey& key) const
    {
        constexpr qsizetype fewestToShowOrder = 3;
        QStringList ids = idsByKey(m_guess, key);
        ids.removeAll(QString());
        const bool idsFall =
            ids.size() >= fewestToShowOrder && std::is_sorted(ids.crbegin(), ids.crend(), isEarlierCode);
        const bool leadUpward = trial.upward >= trial.downward;
        if (idsFall)
            return leadUpward ? ColumnRole::Successors : ColumnRole::Predecessors;
        return leadUpward ? ColumnRole::Predecessors : ColumnRole::Successors;
    }

    /// Looks for a column of summary tasks beside the links. Each of its filled cells names a row above,
    /// those rows are named twice on average, and the row after each of them has a parent.
    void findParentColumn(const LinkCells& cells)
    {
        if (m_mapping.has(ColumnRole::Parent))
            return;
        for (const int column : m_guess.guessableColumns()) {
            const LinkTrial trial = tryAsLinks(m_guess, cells, column);
            const auto isFollowedByChild = [&](int row) {
                return row + 1 < std::ssize(m_guess.rows()) && !(*m_guess.rows()[row + 1])[column].isBlank();
            };
            const bool namesRowsAbove = trial.resolved == trial.cells && trial.upward == trial.cells;
            const bool formsGroups = !trial.targets.empty() && trial.cells >= 2 * std::ssize(trial.targets);
            if (namesRowsAbove && formsGroups && trial.hasBlanks &&
                std::ranges::all_of(trial.targets, isFollowedByChild)) {
                m_guess.assignByContent(column, ColumnRole::Parent);
                return;
            }
        }
    }

    void adopt(const RowKey& key)
    {
        if (key.column >= 0 && m_mapping.columns[key.column] != key.role)
            m_guess.assignByContent(key.column, key.role);
    }

    /// Finds the key that a titled column of links refers to. If the title is tentative and no cell names a
    /// task, the column loses its role. Returns whether the table still has a column of links.
    bool matchTitledLinks(const std::vector<RowKey>& keys)
    {
        const int column = m_mapping.find(m_mapping.has(ColumnRole::Predecessors) ? ColumnRole::Predecessors
                                                                                  : ColumnRole::Successors);
        std::optional<LinkTrial> best;
        RowKey chosen = keys.front();
        for (const RowKey& key : keys) {
            const LinkTrial trial = tryAsLinks(m_guess, linkCellsByKey(m_guess, key), column);
            if (!best || (trial.isMostlyResolved() && trial.isAcyclic)) {
                best = trial;
                chosen = key;
            }
            if (best->cells == 0 || best->isMostlyResolved())
                break;
        }
        if (best && best->resolved == 0 && m_guess.meaning(column).isTentative() &&
            !m_guess.isGiven(column)) {
            m_guess.makeGuessable(column);
            return m_mapping.hasLinks();
        }
        const bool isConfirmed = best && best->isMostlyResolved();
        if (chosen.column >= 0 && (isConfirmed || looksLikeIdColumn(m_guess, chosen.column)) &&
            leavesTimes(chosen.column))
            adopt(chosen);
        const LinkCells cells = linkCellsByKey(m_guess, chosen);
        for (const ColumnRole role : linkColumns) {
            if (m_mapping.has(role) && !m_guess.isGiven(role))
                addFurtherColumns(cells, m_mapping.find(role));
        }
        findParentColumn(cells);
        return true;
    }

    /// Whether `column` is filled only where the one before it is, as the rest of a list would be.
    bool continues(int column) const
    {
        const ColumnSample& before = m_guess.sample(column - 1);
        const ColumnSample& own = m_guess.sample(column);
        for (int row = 0; row < own.size(); ++row) {
            if (own.isFilled(row) && !before.isFilled(row) && own.cell(row).text != u"0")
                return false;
        }
        return true;
    }

    /// Adds the other columns that hold links of the same role as `first`.
    void addFurtherColumns(const LinkCells& cells, int first)
    {
        const ColumnRole role = m_mapping.columns[first];
        const QString title = m_guess.title(first);
        for (int column = 0; column < std::min(m_guess.sheet().columns, guessedColumns); ++column) {
            if (m_mapping.columns[column] != ColumnRole::Unused || m_guess.isGiven(column))
                continue;
            const QString own = m_guess.title(column);
            if (!title.isEmpty() && differOnlyByMark(title, own) && !own.isEmpty()) {
                m_guess.assignByTitle(column, role);
                continue;
            }
            const bool isNext = column > 0 && m_mapping.columns[column - 1] == role &&
                                m_guess.isGuessable(column) && continues(column);
            if (m_guess.meaning(column).role != role && !isNext)
                continue;
            // Under a title of its own, a column of bare numbers is as likely a count of something.
            const LinkTrial trial = tryAsLinks(m_guess, cells, column);
            const bool mayBeAmounts =
                trial.isPlainNumbers && !own.isEmpty() && !m_guess.meaning(column).isKnown;
            if (trial.isMostlyResolved() && trial.isAcyclic && !mayBeAmounts && leavesTimes(column))
                m_guess.assignByContent(column, role);
        }
    }

    /// Whether the table still has a column for its times if `taken` is used for something else.
    bool leavesTimes(int taken, int alsoTaken = -1) const
    {
        if (m_mapping.hasTimes() || m_mapping.hasDates())
            return true;
        const auto mayHoldTimes = [&](int column) {
            const ColumnSample& sample = m_guess.sample(column);
            return sample.holdsTimes() || sample.isMostly(ContentType::Date) ||
                   sample.isMostly(ContentType::Measure);
        };
        const auto isTaken = [&](int column) { return column == taken || column == alsoTaken; };
        const std::vector<int> open = m_guess.guessableColumns();
        return std::ranges::any_of(open,
                                   [&](int column) { return !isTaken(column) && mayHoldTimes(column); }) ||
               std::ranges::none_of(open, mayHoldTimes);
    }

    /// The guessable columns. A column titled "Parent" is one too if every row has a duration of its own,
    /// since some people call a predecessor so.
    std::vector<int> possibleLinkColumns() const
    {
        std::vector<int> columns = m_guess.guessableColumns();
        const int parent = m_mapping.find(ColumnRole::Parent);
        const int duration = m_mapping.find(ColumnRole::Duration);
        if (parent >= 0 && duration >= 0 && wordKey(m_guess.title(parent)).startsWith(u"parent") &&
            !m_guess.isGiven(parent) && m_guess.sample(duration).filled() == std::ssize(m_guess.rows()))
            columns.push_back(parent);
        return columns;
    }

    /// The columns whose cells read as links by `key`, from left to right. Those with too little evidence are
    /// not returned, but recorded for a note.
    std::vector<LinkTrial> fittingColumns(const std::vector<int>& columns, const RowKey& key,
                                          const LinkCells& cells)
    {
        std::vector<LinkTrial> fitting;
        for (const int column : columns) {
            // A first column that counts 0, 1, 2 is the index of a data frame.
            const bool isIndex = column == 0 && m_guess.sample(column).isRising();
            if (column == key.column || isIndex || !leavesTimes(column, key.column))
                continue;
            const LinkTrial trial = tryAsLinks(m_guess, cells, column);
            // Where the other titles are known, a full column of small numbers more likely counts something.
            const bool isUnsure = trial.isPlainNumbers && !trial.hasBlanks && m_mapping.hasTimes();
            if (trial.showsLinks() && isUnsure)
                m_guess.addUnsureLinks(column);
            else if (trial.showsLinks())
                fitting.push_back(trial);
        }
        return fitting;
    }

    /// Looks for links by `key` in columns that have no title for them. Returns whether it found any.
    bool findLinks(const RowKey& key)
    {
        const std::vector<int> columns = possibleLinkColumns();
        if (std::ranges::all_of(columns, [&](int column) { return column == key.column; }))
            return false;
        const LinkCells cells = linkCellsByKey(m_guess, key);
        const std::vector<LinkTrial> fitting = fittingColumns(columns, key, cells);
        if (fitting.empty())
            return false;
        adopt(key);
        // The links may run over several neighbouring columns. If the best is not the first of them, go back
        // to that.
        auto best = std::ranges::max_element(fitting, {}, &LinkTrial::weight);
        while (best != fitting.begin() && std::prev(best)->column + 1 == best->column &&
               continues(best->column) && std::prev(best)->hasBlanks)
            --best;
        const ColumnRole role = roleOf(*best, key);
        m_guess.assignByContent(best->column, role);
        addFurtherColumns(cells, best->column);
        Doubt doubt{role, {best->column}};
        for (const LinkTrial& other : fitting) {
            if (m_mapping.columns[other.column] != ColumnRole::Unused || other.weight() != best->weight())
                continue;
            if (other.column > 0 && m_mapping.columns[other.column - 1] == role && continues(other.column))
                m_guess.assignByContent(other.column, role);
            else
                doubt.columns.push_back(other.column);
        }
        if (doubt.columns.size() > 1) {
            m_guess.assignByContent(best->column, ColumnRole::Unused);
            m_guess.addDoubt(std::move(doubt));
        }
        return true;
    }

    MappingGuess& m_guess;
    const Mapping& m_mapping;
};

} // namespace

void guessLinks(MappingGuess& guess)
{
    if (!guess.sampledRows().empty())
        LinkGuesser(guess).run();
}

} // namespace dynpert::importing
