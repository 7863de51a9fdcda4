#include "ui/editor/forms/typing_run.h"

#include <QScopedValueRollback>

namespace dynpert::ui {

QString TypingRun::edit(const QString& undoText, const Edit& change)
{
    // A run also ends when anything else changes the document.
    if (m_latest != m_document.snapshot()) {
        m_before = m_document.snapshot();
        m_gesture = m_document.beginGesture();
    }
    m_undoText = undoText;
    const QScopedValueRollback editing(m_editing, true);
    Project edited = *m_before;
    QString refusal = change(edited);
    if (!refusal.isEmpty())
        edited = *m_before;
    m_document.commit(undoText, std::move(edited), m_gesture);
    m_latest = m_document.snapshot();
    return refusal;
}

void TypingRun::cancel()
{
    if (m_latest == m_document.snapshot())
        edit(m_undoText, [](Project&) { return QString(); });
    end();
}

void TypingRun::end()
{
    if (m_editing)
        return;
    m_before.reset();
    m_latest.reset();
}

} // namespace dynpert::ui
