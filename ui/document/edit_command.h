#pragma once

#include "ui/document/document.h"
#include "ui/document/project_patch.h"

#include <QUndoCommand>

namespace dynpert::ui {

/// The one undo command. It holds the version of the project that is not in the document: the one before
/// the edit or, once undone, the one after. That version is kept as a patch, so a long history of a large
/// network stays small.
class EditCommand final : public QUndoCommand {
public:
    /// `current` is the document's project, now and later; `replace` gives the document another.
    EditCommand(const QString& text, Gesture gesture, const Snapshot& current,
                std::function<void(Project)> replace, Project edited);

    void undo() override { swapVersions(); }
    void redo() override;
    /// QUndoStack merges neighbours with the same id, and never those with -1.
    int id() const override { return m_gesture == Gesture::None ? -1 : static_cast<int>(m_gesture); }
    bool mergeWith(const QUndoCommand* later) override;

private:
    void swapVersions();

    Gesture m_gesture;
    const Snapshot& m_current;
    std::function<void(Project)> m_replace;
    ProjectPatch m_otherVersion;     ///< relative to m_current
    std::optional<Project> m_edited; ///< kept only until the first redo()
};

} // namespace dynpert::ui
