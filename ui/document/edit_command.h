#pragma once

#include "ui/document/document.h"
#include "ui/document/project_patch.h"

#include <QUndoCommand>

namespace dynpert::ui {

/// The one undo command. It holds the project's other version as a patch, so a long history of a large
/// network stays small.
class EditCommand final : public QUndoCommand {
public:
    /// `current` is the document's project, now and later; `replace` gives the document another.
    EditCommand(const QString& text, Gesture gesture, const Snapshot& current,
                std::function<void(Project)> replace, Project edited);

    void undo() override { swap(); }
    void redo() override;
    int id() const override { return m_gesture == Gesture::None ? -1 : static_cast<int>(m_gesture); }
    bool mergeWith(const QUndoCommand* later) override;

private:
    void swap();

    Gesture m_gesture;
    const Snapshot& m_current;
    std::function<void(Project)> m_replace;
    ProjectPatch m_other;
    std::optional<Project> m_edited; ///< until it is first done
};

} // namespace dynpert::ui
