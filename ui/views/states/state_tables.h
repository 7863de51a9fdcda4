#pragma once

#include "ui/views/states/state_report.h"

#include <QAbstractTableModel>

namespace dynpert::ui {

/// A state and its transitions in each row. A row is worded only when it is looked at.
class StateList : public QAbstractTableModel {
public:
    using Indices = std::shared_ptr<const std::vector<int>>;

    using QAbstractTableModel::QAbstractTableModel;

    const StateReport& report() const { return m_report; }
    const Indices& matches() const { return m_matches; }
    /// Lists the states in `matches`, which are ascending, or all states where that is null.
    void setStates(StateReport report, Indices matches);
    /// Sets in bold the states in which one of these activities is active.
    void emphasise(Selection selection);

    int stateAt(int row) const { return m_matches ? (*m_matches)[row] : row; }
    /// -1 for a state that is not listed.
    int rowOf(int state) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 2; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    StateReport m_report;
    Indices m_matches;
    Selection m_selection;
};

/// The generator matrix Q of the Markov chain, equation (7) of the paper: the rate from each state to each
/// other, and minus their sum on the diagonal. It is empty for more than StateReport::mostInMatrix states.
class GeneratorTable : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setReport(StateReport report);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return rowCount(parent); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    StateReport m_report;
};

} // namespace dynpert::ui
