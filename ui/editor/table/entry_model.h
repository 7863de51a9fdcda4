#pragma once

#include "ui/document/results.h"
#include "ui/editor/forms/station_summary.h"
#include "ui/editor/table/row_order.h"

#include <QAbstractTableModel>

namespace dynpert::ui {

/// One row for each activity, team or kind, in a RowOrder. It is read only: the cells' editors write to the
/// document. What concerns whole columns is in entry_columns.cpp.
class EntryModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// The columns of all three tables. Each shows some of them, and hides the others.
    enum Column {
        Id,
        Name,
        After,
        Team,
        MeanTime,
        Cost,
        Servers,
        Amount,
        Proposed,
        Load,
        Min,
        Max,
        ChangeCost,
        Cv,
        Chance,
        Rework,
        ReworkFrom,
        // Only for kinds
        Share,
        Arrivals,
        Deadline,
        Priority,
        KindMean,
        KindOnTime,
        // Only for teams
        Members,
        ColumnCount
    };
    enum Role {
        StyleRole = Qt::UserRole, ///< a CellStyle
        MarkIsError,              ///< unset where there is no problem
    };
    enum class CellStyle {
        Plain,
        Implied, ///< not entered: what holds for an empty cell, or a remark
        Outdated,
        Proposal, ///< a proposed change
        OutdatedProposal,
    };
    struct Sorting {
        int column = 0;
        Qt::SortOrder direction = Qt::AscendingOrder;
        bool operator==(const Sorting&) const = default;
    };

    EntryModel(Owner owner, Snapshot project, const Results& results, QObject* parent = nullptr);

    /// Shows `project`, announcing only the rows that came or went, so that the view keeps its place.
    /// An activity's mean time, cv and chance are those for `kind`, unless it is empty.
    void setProject(Snapshot project, const std::string& kind);
    const Project& project() const { return *m_project; }
    const Snapshot& snapshot() const { return m_project; }
    Owner owner() const { return m_owner; }
    const std::string& kind() const { return m_kind; }

    const RowOrder& order() const { return m_order; }
    /// It is announced as a change of all cells, so the caller must move the view's selection.
    void setOrder(RowOrder order);
    /// Which column's head says that the rows are in its order.
    const std::optional<Sorting>& sortArrow() const { return m_sortArrow; }
    void setSortArrow(std::optional<Sorting> sorting);

    const std::string& idInRow(int row) const;
    EntryTarget targetOfRows(std::vector<int> rows) const;
    const StationSummary& summaryInRow(int row) const;
    /// Whether the cell holds an entry that has an effect on its row.
    bool canEdit(const QModelIndex& index) const;

    /// Whether the owner's table can have the column in this mode.
    static bool belongsTo(Owner owner, Mode mode, int column);
    /// Whether the column belongs to the table, and the project has a use for it.
    bool shows(int column) const;
    /// Nothing for a column of results.
    static std::optional<Entry> entryOf(int column);
    /// Whether the column holds numbers or formulas, which read from left to right in every language.
    static bool holdsFigures(int column) { return column >= MeanTime && column != Members; }

    /// The proposed allocations, the shares of the arrivals or the kinds' simulated figures, by place. Other
    /// columns have none.
    std::vector<std::optional<double>> resultsIn(int column) const;
    /// The names of the first activities of the team at `place`.
    static QString membersText(const Project& project, int place);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

signals:
    void projectChanged();
    /// The proposal, or the kinds' simulated figures, have changed.
    void resultsChanged();

private:
    struct Cell {
        QString text;
        CellStyle style = CellStyle::Plain;
    };
    Cell cell(int place, int column) const;
    Cell loadCell(int place) const;
    Cell proposalCell(int place) const;
    Cell kindFigureCell(int place, int column) const;
    std::optional<double> proposedAt(int place) const;
    const Forecast* kindForecastAt(int place) const;
    ProblemFeed::Mark mark(int place, int column) const;
    QString toolTip(int place, int column) const;
    QString title(int column) const;
    QString titleHelp(int column) const;
    void changeRowCount(int count, int first, const std::function<void()>& change);
    void followProposal();
    void announceCells(Column first, Column last);

    Owner m_owner;
    Snapshot m_project;
    std::string m_kind;
    const Job<Forecast>& m_current;
    const Job<Proposal>& m_proposal;
    const ProblemFeed& m_feed;
    int m_rowCount; ///< as the views know it, which differs from the order's only inside setProject()
    RowOrder m_order;
    std::optional<Sorting> m_sortArrow;
    /// Worked out only for the rows that are looked at.
    mutable StationSummaries m_summaries;
    Snapshot m_proposedFor;
    std::unordered_map<std::string_view, std::size_t> m_proposedHolders; ///< by the ids in m_proposedFor
};

} // namespace dynpert::ui
