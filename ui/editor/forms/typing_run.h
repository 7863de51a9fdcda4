#pragma once

#include "ui/document/document.h"

namespace dynpert::ui {

/// Makes one undo step of a run of typing. Each keystroke edits the project as it was before the run, so the
/// fragments that the text passes through leave no trace.
class TypingRun {
public:
    explicit TypingRun(Document& document) : m_document(document) {}

    /// Edits the project, or gives the reason why it refuses to.
    using Edit = std::function<QString(Project&)>;
    /// Applies the edit for one keystroke, and returns its refusal. A refusal takes the whole run back.
    QString edit(const QString& undoText, const Edit& change);
    /// Takes the run back.
    void cancel();
    /// What is typed next is another undo step.
    void end();

    /// Whether the document is changing because of this run.
    bool isEditing() const { return m_editing; }

private:
    Document& m_document;
    Gesture m_gesture = Gesture::None;
    QString m_undoText;
    Snapshot m_before; ///< the project before the run
    Snapshot m_latest; ///< the project after the last keystroke
    bool m_editing = false;
};

} // namespace dynpert::ui
