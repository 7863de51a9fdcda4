#pragma once

#include "ui/editor/forms/entry_editor.h"

#include <QPointer>
#include <QStyledItemDelegate>

class QTableView;

namespace dynpert::ui {

class EntryModel;

/// Paints the cells of an EntryTable, and edits a column of all the selected rows with the same boxes
/// as the form. These write each keystroke to the document, so there is nothing to commit.
class EntryDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    EntryDelegate(Document& document, const EntryModel& model, QTableView* view);

    /// Call it before the model takes a change of the document, and follow() after.
    void prepareFor(Changes changes);
    void follow();

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void destroyEditor(QWidget* editor, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}
    void setModelData(QWidget* /*editor*/, QAbstractItemModel* /*model*/,
                      const QModelIndex& /*index*/) const override
    {
    }

signals:
    /// An editor was left with text that it had refused.
    void refused(const QString& reason) const; // clazy:exclude=const-signal-or-slot

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Document& m_document;
    const EntryModel& m_model;
    QTableView* m_view;
    // Qt creates and destroys editors through const functions.
    mutable QPointer<EntryEditor> m_editor;
    mutable std::vector<int> m_rows;
};

/// The selected rows, ascending.
std::vector<int> selectedRows(const QTableView& view);

} // namespace dynpert::ui
