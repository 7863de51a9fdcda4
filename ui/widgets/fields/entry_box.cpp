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

bool isUndoOrRedo(const QKeyEvent* key)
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
    // A box that was just cleared, to be filled anew, shows no error yet.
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
    const int room = markText().isEmpty() ? 0 : entryMarkSize + 2;
    const QMargins margins = isRightToLeft() ? QMargins(room, 0, 0, 0) : QMargins(0, 0, room, 0);
    if (margins != textMargins())
        setTextMargins(margins);
    setAccessibleDescription(markText());
    updateCallout();
    update();
}

void EntryBox::showStored(const QString& text)
{
    if (text != this->text()) {
        setText(text);
        if (!hasFocus())
            setCursorPosition(0);
    }
    setRefusal({});
    m_isInRun = false;
    emit runEnded();
}

void EntryBox::setWidthInDigits(int digits)
{
    m_widthInDigits = digits;
    updateGeometry();
}

QSize EntryBox::sizeHint() const
{
    constexpr int frameAndMargins = 12;
    return {fontMetrics().horizontalAdvance(u'0') * m_widthInDigits + frameAndMargins,
            QLineEdit::sizeHint().height()};
}

void EntryBox::showRefusalAsToolTip()
{
    if (!m_refusal.isEmpty() && isVisible())
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), Text::literal(m_refusal), this);
}

bool EntryBox::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (isUndoOrRedo(key) || key->key() == Qt::Key_Escape) {
            // Refused text never reached the document, so these keys first take it back here. Otherwise they
            // are the window's shortcuts.
            event->setAccepted(!m_refusal.isEmpty());
            return true;
        }
    }
    if (event->type() == QEvent::ToolTip && !markText().isEmpty()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), Text::literal(markText()), this);
        return true;
    }
    return QLineEdit::event(event);
}

void EntryBox::keyPressEvent(QKeyEvent* event)
{
    if (isUndoOrRedo(event) || event->key() == Qt::Key_Escape) {
        event->setAccepted(!m_refusal.isEmpty());
        revert();
        return;
    }
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (m_refusal.isEmpty())
            revert();
        else if (!m_callout)
            showRefusalAsToolTip();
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
    showRefusalAsToolTip();
}

void EntryBox::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    if (markText().isEmpty())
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
