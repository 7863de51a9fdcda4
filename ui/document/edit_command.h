#pragma once

#include "ui/document/document.h"

#include <QUndoCommand>

namespace dynpert::ui {

/// The one undo command. It holds the project's other version without the activities that both versions
/// start and end with, so a long history of a large network stays small.
class EditCommand final : public QUndoCommand {
public:
    /// `current` is the document's project, now and later; `replace` gives the document another.
    EditCommand(const QString& text, Gesture gesture, const Snapshot& current,
                std::function<void(Project)> replace, const Project& edited);

    void undo() override { swap(); }
    void redo() override { swap(); }
    int id() const override { return m_gesture == Gesture::None ? -1 : static_cast<int>(m_gesture); }
    bool mergeWith(const QUndoCommand* later) override;

private:
    /// A project, told by how it differs from a reference.
    struct Patch {
        Patch(const Project& project, const Project& reference);
        Project appliedTo(const Project& reference) const;

        Project rest;
        std::size_t sharedHead = 0;
        std::size_t sharedTail = 0;
        bool sharesBaseline = false;
    };

    void swap();

    Gesture m_gesture;
    const Snapshot& m_current;
    std::function<void(Project)> m_replace;
    Patch m_other;
};

} // namespace dynpert::ui
