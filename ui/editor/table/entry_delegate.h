#pragma once

#include "ui/editor/forms/entry_editor.h"

#include <QPointer>
#include <QStyledItemDelegate>

class QTableView;

namespace dynpert::ui {

class EntryModel;

/// Paints the cells of an EntryTable, and edits a column of all the selected rows with the same boxes
/// as the form. The boxes write each keystroke to the document, so there is nothing to commit.
class EntryDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    EntryDelegate(Document& document, const EntryModel& model, QTableView* view);

    /// Call it before the model takes a change of the document. It closes an editor whose rows may then be
    /// others.
    void prepareFor(Changes changes);
    /// Call it after the model has taken the change.
    void follow();

    bool hasOpenEditor() const { return m_editor != nullptr; }
    void closeOpenEditor();

    /// The width that the cells of `column` need, judged by the first rows and by the last, whose ids are
    /// longest.
    int widthOfCells(int column) const;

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
    mutable std::vector<int> m_rows; ///< that the editor writes to; its own comes first
};

} // namespace dynpert::ui
