#pragma once

#include "core/model/edits.h"
#include "ui/document/results.h"
#include "ui/editor/forms/entry.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace dynpert::ui {

class EntryModel;
class EntryDelegate;

/// The activities, the teams or the kinds as an editable table. An edit goes to all its selected rows. Those
/// of the activities are the document's selection, and a selected team selects its activities.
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
    /// Of the three words, that for the owner.
    template <typename Word>
    Word pick(Word forActivities, Word forTeams, Word forKinds) const;
    void setUpView();
    QWidget* makeBar();
    void follow(Changes changes);
    void fitColumns();
    std::vector<int> sharedRows() const;
    void showSelection();
    void shareSelection();
    void showAdvice();
    void showRefusal(const QString& reason);
    void copyCells();
    void pasteCells();
    std::string add(Project& project) const;
    void addRow();
    void removeRows(Bridging bridging);

    Document& m_document;
    Owner m_owner;
    QTableView* m_view;
    EntryModel* m_model;
    EntryDelegate* m_delegate;
    QLabel* m_advice;
    QList<QAction*> m_needSelection;
    bool m_syncing = false;
    bool m_columnsFit = false;
};

} // namespace dynpert::ui
