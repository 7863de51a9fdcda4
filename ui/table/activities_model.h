#pragma once

#include "ui/document/problem_feed.h"
#include "ui/forms/entry.h"

#include <QAbstractTableModel>

namespace dynpert::ui {

/// One row for each activity. It is read only: the cells' editors write to the document.
class ActivitiesModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        Id,
        Name,
        After,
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
        ColumnCount
    };
    enum Role {
        Tone = Qt::UserRole, ///< a Look
        MarkIsError,         ///< unset where there is no problem
    };
    enum class Look { Plain, Implied, Proposal, OutdatedProposal };

    ActivitiesModel(Snapshot project, const Results& results, QObject* parent = nullptr);

    /// Shows `project`, announcing only the rows that came or went, so that the view keeps its place.
    void setProject(Snapshot project);
    const Project& project() const { return *m_project; }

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
    Cell resultCell(int row, int column) const;
    ProblemFeed::Mark mark(int row, int column) const;
    QString tip(int row, int column) const;
    void followProposal();
    void announce(Column first, Column last);

    Snapshot m_project;
    const Job<Proposal>& m_proposal;
    ProblemFeed m_feed;
    int m_rows = 0;
    /// Compiled only for the rows that are looked at.
    mutable std::unordered_map<int, Standing> m_standings;
    Snapshot m_proposedFor;
    std::unordered_map<std::string_view, std::size_t> m_proposedIndex; ///< by the ids in m_proposedFor
};

} // namespace dynpert::ui
