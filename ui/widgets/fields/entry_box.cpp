#include "ui/widgets/fields/entry_box.h"

#include "ui/widgets/fields/problem_mark.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyle>
#include <QToolTip>

namespace dynpert::ui {
namespace {

constexpr int entryMarkSize = 12;

bool isHistoryKey(const QKeyEvent* key)
{
    return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
}

} // namespace

EntryBox::EntryBox(QWidget* parent) : QLineEdit(parent) {}

EntryBox::~EntryBox()
{
    delete m_callout;
}

void EntryBox::restoreRefused(const QString& text, const QString& refusal)
{
    setText(text);
    setRefusal(refusal);
}

Callout::Content EntryBox::calloutContent() const
{
    // A box that was just cleared, to be filled anew, needs no reproach.
    return {.text = text().isEmpty() ? QString() : m_refusal, .isError = true};
}

void EntryBox::updateCallout()
{
    const Callout::Content content = hasFocus() && !isWindow() ? calloutContent() : Callout::Content();
    if (content.text.isEmpty()) {
        delete m_callout;
        return;
    }
    if (!m_callout)
        m_callout = new Callout(*this);
    m_callout->present(content);
}

void EntryBox::setProblem(const QString& text, bool isError)
{
    if (text == m_problem && isError == m_problemIsError)
        return;
    m_problem = text;
    m_problemIsError = isError;
    updateMark();
}

void EntryBox::setRefusal(const QString& text)
{
    m_refusal = text;
    updateMark();
}

void EntryBox::updateMark()
{
    const int room = mark().isEmpty() ? 0 : entryMarkSize + 2;
    const QMargins margins = isRightToLeft() ? QMargins(room, 0, 0, 0) : QMargins(0, 0, room, 0);
    if (margins != textMargins())
        setTextMargins(margins);
    setAccessibleDescription(mark());
    updateCallout();
    update();
}

void EntryBox::display(const QString& text)
{
    if (text != this->text()) {
        setText(text);
        if (!hasFocus())
            setCursorPosition(0);
    }
    setRefusal({});
    m_inRun = false;
    emit runEnded();
}

void EntryBox::setWidthInDigits(int digits)
{
    m_digits = digits;
    updateGeometry();
}

QSize EntryBox::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(u'0') * m_digits + 12, QLineEdit::sizeHint().height()};
}

void EntryBox::announceRefusal()
{
    if (!m_refusal.isEmpty() && isVisible())
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), Text::literal(m_refusal), this);
}

bool EntryBox::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (isHistoryKey(key) || key->key() == Qt::Key_Escape) {
            // With text that the document never got, these keys take that back first.
            event->setAccepted(!m_refusal.isEmpty());
            return true;
        }
    }
    if (event->type() == QEvent::ToolTip && !mark().isEmpty()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), Text::literal(mark()), this);
        return true;
    }
    return QLineEdit::event(event);
}

void EntryBox::keyPressEvent(QKeyEvent* event)
{
    if (isHistoryKey(event) || event->key() == Qt::Key_Escape) {
        event->setAccepted(!m_refusal.isEmpty());
        revert();
        return;
    }
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (m_refusal.isEmpty())
            revert();
        else if (!m_callout)
            announceRefusal();
    }
    QLineEdit::keyPressEvent(event);
}

void EntryBox::focusInEvent(QFocusEvent* event)
{
    QLineEdit::focusInEvent(event);
    updateCallout();
}

void EntryBox::focusOutEvent(QFocusEvent* event)
{
    QLineEdit::focusOutEvent(event);
    updateCallout();
    if (event->reason() == Qt::PopupFocusReason || event->reason() == Qt::ActiveWindowFocusReason)
        return;
    if (m_refusal.isEmpty())
        revert();
    setCursorPosition(0);
    announceRefusal();
}

void EntryBox::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    if (mark().isEmpty())
        return;
    const bool isError = !m_refusal.isEmpty() || m_problemIsError;
    const Theme theme = themeFor(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(isError ? theme.error : theme.warning);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
    const QRect box = QStyle::alignedRect(layoutDirection(), Qt::AlignTrailing | Qt::AlignVCenter,
                                          {entryMarkSize, entryMarkSize}, rect().adjusted(4, 0, -4, 0));
    paintProblemMark(painter, box, isError, palette());
}

} // namespace dynpert::ui
