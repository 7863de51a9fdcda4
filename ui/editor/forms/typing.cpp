#include "ui/editor/forms/typing.h"

#include <QScopedValueRollback>

namespace dynpert::ui {

QString Typing::edit(const QString& text, const Change& change)
{
    if (m_latest != m_document.snapshot()) {
        m_before = m_document.snapshot();
        m_gesture = m_document.beginGesture();
    }
    m_text = text;
    const QScopedValueRollback editing(m_editing, true);
    Project edited = *m_before;
    QString refusal = change(edited);
    if (!refusal.isEmpty())
        edited = *m_before;
    m_document.commit(text, std::move(edited), m_gesture);
    m_latest = m_document.snapshot();
    return refusal;
}

void Typing::cancel()
{
    if (m_latest == m_document.snapshot())
        edit(m_text, [](Project&) { return QString(); });
    end();
}

void Typing::end()
{
    if (m_editing)
        return;
    m_before.reset();
    m_latest.reset();
}

} // namespace dynpert::ui
