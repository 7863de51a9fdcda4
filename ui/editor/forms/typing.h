#pragma once

#include "ui/document/document.h"

namespace dynpert::ui {

/// Makes one undo step of a run of typing. Each keystroke edits the project as it was before the run, so the
/// fragments that the text passes through leave no trace.
class Typing {
public:
    explicit Typing(Document& document) : m_document(document) {}

    /// `change` gives the reason why it refuses, or nothing. A refusal takes the whole run back.
    using Change = std::function<QString(Project&)>;
    QString edit(const QString& text, const Change& change);
    /// Takes the run back.
    void cancel();
    void end();

    /// Whether the document is changing because of this run.
    bool isEditing() const { return m_editing; }

private:
    Document& m_document;
    Gesture m_gesture = Gesture::None;
    QString m_text;
    Snapshot m_before;
    Snapshot m_latest;
    bool m_editing = false;
};

} // namespace dynpert::ui
