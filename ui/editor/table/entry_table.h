#pragma once

#include "core/model/removal.h"
#include "ui/document/results.h"
#include "ui/editor/forms/entry.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace dynpert::ui {

class EntryDelegate;
class EntryModel;
class RowOrder;
class TablePaster;
class TableSelection;
class TableSorter;

/// The activities, the teams or the kinds as a table that can be edited, sorted and pasted into. An edit goes
/// to all the selected rows. Sorting changes only the view, never the project.
class EntryTable : public QWidget {
    Q_OBJECT

public:
    EntryTable(Document& document, Results& results, Owner owner = Owner::Activity,
               QWidget* parent = nullptr);

    /// Makes the cell for `field` of the row `id` the current one.
    void showPlace(const QString& id, dynpert::Field field);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Chooses the word for this table's owner.
    template <typename Word>
    Word byOwner(Word forActivities, Word forTeams, Word forKinds) const;
    void setUpView();
    QAction* addCommand(const char* name, const QString& text, const QList<QKeySequence>& keys,
                        const std::function<void()>& run);
    QWidget* makeBar();
    void follow(Changes changes);
    void fitColumns();
    void fitSortedColumn();
    void showAdvice();
    void showNotice(const QString& text);
    void showRefusal(const QString& reason);
    int currentColumn() const;
    void sortBy(int column);
    void showOrder(const RowOrder& order);
    void copyCells();
    void pasteCells();
    void addRow();
    void removeRows(Bridging bridging);

    Document& m_document;
    Owner m_owner;
    QTableView* m_view;
    EntryModel* m_model;
    EntryDelegate* m_delegate;
    TableSorter* m_sorter;
    TablePaster* m_paster;
    TableSelection* m_selection = nullptr;
    QLabel* m_advice;
    QList<QAction*> m_selectionActions; ///< enabled only while rows are selected
    QAction* m_unsort = nullptr;
    bool m_columnsFit = false;
};

} // namespace dynpert::ui
