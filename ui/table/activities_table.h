#pragma once

#include "core/model/edits.h"
#include "ui/document/results.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace dynpert::ui {

class ActivitiesModel;
class ActivityDelegate;

/// The activities as an editable table. Its selected rows are the document's selection, and an edit goes to
/// them all.
class ActivitiesTable : public QWidget {
    Q_OBJECT

public:
    ActivitiesTable(Document& document, Results& results, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void setUpView();
    QWidget* makeBar();
    void follow(Changes changes);
    void fitColumns();
    void showSelection();
    void shareSelection();
    void showAdvice();
    void showRefusal(const QString& reason);
    void copyCells();
    void pasteCells();
    void addRow();
    void removeRows(Bridging bridging);

    Document& m_document;
    QTableView* m_view;
    ActivitiesModel* m_model;
    ActivityDelegate* m_delegate;
    QLabel* m_advice;
    QList<QAction*> m_needSelection;
    bool m_syncing = false;
    bool m_columnsFit = false;
};

} // namespace dynpert::ui
