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
    const Indices& only() const { return m_only; }
    /// Lists the ascending states `only`, or all where that is null.
    void list(StateReport report, Indices only);
    /// Sets in bold the states in which one of these activities is active.
    void emphasise(Selection selection);

    int stateAt(int row) const { return m_only ? (*m_only)[row] : row; }
    /// -1 for a state that is not listed.
    int rowOf(int state) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 2; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    StateReport m_report;
    Indices m_only;
    Selection m_selection;
};

/// The generator Q of (7). It is empty for more than StateReport::mostInMatrix states.
class GeneratorTable : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void list(StateReport report);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return rowCount(parent); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    StateReport m_report;
};

} // namespace dynpert::ui
