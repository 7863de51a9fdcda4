#pragma once

#include "ui/editor/forms/station_summary.h"
#include "ui/editor/forms/typing_run.h"
#include "ui/widgets/fields/entry_box.h"

namespace dynpert::ui {

/// Ties a box to one entry of one or several activities, teams or kinds. It is a child of the box.
class EntryEditor : public QObject {
    Q_OBJECT

public:
    EntryEditor(Document& document, Entry entry, QWidget* boxParent);

    EntryBox* box() const { return m_box; }

    /// Shows the entry of the first of `target`, whose summary is given, and sends edits to all of `target`.
    /// Call it after each change of the document; it disturbs no typing.
    void follow(EntryTarget target, const StationSummary& summary);
    /// Gives all of the target what the box holds, even if nothing was typed.
    void applyToAll();
    const EntryTarget& target() const { return m_target; }
    TypingRun& typing() { return m_typing; }

private:
    QString storeText(const QString& typed);
    void storeNumber();
    QString undoText() const;

    Document& m_document;
    Entry m_entry;
    TypingRun m_typing;
    EntryBox* m_box = nullptr;
    EntryTarget m_target;
};

} // namespace dynpert::ui
