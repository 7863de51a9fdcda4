#pragma once

#include "ui/document/problem_feed.h"
#include "ui/editor/forms/standing.h"

#include <QAbstractTableModel>

namespace dynpert::ui {

/// One row for each activity, team or kind. It is read only: the cells' editors write to the document.
class EntryModel : public QAbstractTableModel {
    Q_OBJECT

public:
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
        Share,
        Arrivals,
        Deadline,
        Priority,
        KindMean,
        KindOnTime,
        Members,
        ColumnCount
    };
    enum Role {
        Tone = Qt::UserRole, ///< a Look
        MarkIsError,         ///< unset where there is no problem
    };
    enum class Look { Plain, Implied, Outdated, Proposal, OutdatedProposal };

    EntryModel(Owner owner, Snapshot project, const Results& results, QObject* parent = nullptr);

    /// Shows `project`, announcing only the rows that came or went, so that the view keeps its place.
    /// An activity's mean time, cv and chance are those for `kind`, unless it is empty.
    void setProject(Snapshot project, const std::string& kind);
    const Project& project() const { return *m_project; }

    Owner owner() const { return m_owner; }
    Rows rowsAt(std::vector<int> places) const { return {m_owner, std::move(places), m_kind}; }
    /// Whether the column belongs to the owner, and the project has a use for it.
    bool shows(int column) const;
    /// Nothing for a column of results.
    static std::optional<Entry> entryOf(int column);
    const Standing& standing(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    struct Cell {
        QString text;
        Look look = Look::Plain;
    };
    Cell cell(int row, int column) const;
    Cell loadCell(int row) const;
    Cell proposalCell(int row) const;
    Cell kindCell(int row, int column) const;
    QString members(int row) const;
    ProblemFeed::Mark mark(int row, int column) const;
    QString tip(int row, int column) const;
    void followProposal();
    void announce(Column first, Column last);

    Owner m_owner;
    Snapshot m_project;
    std::string m_kind;
    const Job<Forecast>& m_current;
    const Job<Proposal>& m_proposal;
    ProblemFeed m_feed;
    int m_rows = 0;
    /// Compiled only for the rows that are looked at.
    mutable Standings m_standings;
    Snapshot m_proposedFor;
    std::unordered_map<std::string_view, std::size_t> m_proposedIndex; ///< by the ids in m_proposedFor
};

} // namespace dynpert::ui
