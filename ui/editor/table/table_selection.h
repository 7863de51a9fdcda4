#pragma once

#include "ui/editor/table/entry_model.h"

class QTableView;

namespace dynpert::ui {

/// The selected rows of `view`, from top to bottom.
std::vector<int> selectedRows(const QTableView& view);

/// Keeps the selected rows of a table and the document's selection in step. A selected team selects its
/// activities, and the selection of kinds is the table's own.
class TableSelection : public QObject {
    Q_OBJECT

public:
    /// `view` shows `model`.
    TableSelection(Document& document, EntryModel& model, QTableView* view);

    /// Gives the model the document's project. The view may move its selection off rows that go, which is not
    /// passed on to the document.
    void followProject(Changes changes);
    /// Gives the model `order`. The selection and the current cell move with their rows.
    void reorder(const RowOrder& order);

private:
    std::vector<int> rowsSelectedInDocument() const;
    void selectRows(const std::vector<int>& rows);
    void takeFromDocument();
    void giveToDocument();

    Document& m_document;
    EntryModel& m_model;
    QTableView* m_view;
    bool m_isSyncing = false; ///< this object is changing one of the two selections
};

} // namespace dynpert::ui
