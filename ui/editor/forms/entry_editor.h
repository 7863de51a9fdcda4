#pragma once

#include "ui/widgets/fields/entry_box.h"
#include "ui/editor/forms/standing.h"
#include "ui/editor/forms/typing.h"

namespace dynpert::ui {

/// Ties a box to one entry of one or several activities, teams or kinds. It is a child of the box.
class EntryEditor : public QObject {
    Q_OBJECT

public:
    EntryEditor(Document& document, Entry entry, QWidget* boxParent);

    Entry entry() const { return m_entry; }
    EntryBox* box() const { return m_box; }

    /// Shows the entry of the first of `rows`, and sends edits to them all. Call it after each change of the
    /// document; it disturbs no typing.
    void follow(Rows rows, const Standing& first);
    /// Gives all the rows what the box holds, though it was not typed.
    void spread();
    const Rows& rows() const { return m_rows; }
    Typing& typing() { return m_typing; }

private:
    QString takeText(const QString& typed);
    void takeNumber();
    QString stepName() const;

    Document& m_document;
    Entry m_entry;
    Typing m_typing;
    EntryBox* m_box = nullptr;
    Rows m_rows;
};

} // namespace dynpert::ui
