#include "ui/editor/canvas/name_box.h"

#include <QKeyEvent>

#include <algorithm>

namespace dynpert::ui::canvas {

NameBox::NameBox(QWidget* parent) : QLineEdit(parent)
{
    setObjectName(QStringLiteral("canvasName"));
    setAccessibleName(tr("Name of the activity"));
    setPlaceholderText(tr("Name"));
    hide();
    connect(this, &QLineEdit::textEdited, this, &NameBox::renamed);
}

void NameBox::open(const QString& name, const QRect& place)
{
    m_original = name;
    setText(name);
    selectAll();
    const int height = sizeHint().height();
    setGeometry(place.left(), place.bottom() - height,
                std::max(place.width(), 14 * fontMetrics().averageCharWidth()), height);
    show();
    setFocus();
}

void NameBox::finish()
{
    if (hasFocus())
        parentWidget()->setFocus();
    hide();
}

bool NameBox::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        // The history is the window's, and Esc is ours.
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo) ||
            key->key() == Qt::Key_Escape) {
            event->setAccepted(key->key() == Qt::Key_Escape);
            return true;
        }
    }
    return QLineEdit::event(event);
}

void NameBox::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Escape)
        emit renamed(m_original);
    if (key == Qt::Key_Escape || key == Qt::Key_Return || key == Qt::Key_Enter)
        finish();
    else
        QLineEdit::keyPressEvent(event);
    event->accept();
}

void NameBox::focusOutEvent(QFocusEvent* event)
{
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        hide();
}

} // namespace dynpert::ui::canvas
