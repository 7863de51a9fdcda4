#include "support/ui/input.h"

#include <QApplication>
#include <QTest>
#include <QWidget>

namespace dynpert::test {

bool takeKeyboard(QWidget& window)
{
    window.activateWindow();
    // QTest::qWaitForWindowActive() takes a dialog for active while its parent still has the keyboard.
    return QTest::qWaitFor([&] { return QApplication::activeWindow() == &window; }, 60'000);
}

void sendMouse(QWidget& widget, QEvent::Type type, QPointF position, Qt::KeyboardModifiers modifiers)
{
    QMouseEvent event(type, position, widget.mapToGlobal(position),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, modifiers);
    QSpontaneKeyEvent::setSpontaneous(&event);
    qApp->notify(&widget, &event);
}

void typeText(const QString& text)
{
    for (const QChar c : text) {
        const Qt::Key key = c.unicode() < 0x80 ? QTest::asciiToKey(c.toLatin1()) : Qt::Key_unknown;
        QTest::sendKeyEvent(QTest::Click, QApplication::focusWidget(), key, QString(c), {});
    }
}

void pressKey(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
}

void typeOver(QWidget* field, const QString& text)
{
    QTest::mouseClick(field, Qt::LeftButton);
    pressKey(Qt::Key_A, Qt::ControlModifier);
    if (text.isEmpty())
        pressKey(Qt::Key_Backspace);
    typeText(text);
}

} // namespace dynpert::test
