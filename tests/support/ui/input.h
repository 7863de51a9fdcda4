#pragma once

#include <QEvent>
#include <QPointF>
#include <QString>

class QWidget;

namespace dynpert::test {

/// Waits until `window` has the keyboard. Without a window manager, nothing hands it back after a dialog.
[[nodiscard]] bool takeKeyboard(QWidget& window);

/// An event of the left button, which is down during a move. QTest::mouseMove() can carry neither a button
/// nor a modifier to a widget.
void sendMouse(QWidget& widget, QEvent::Type type, QPointF position, Qt::KeyboardModifiers modifiers = {});

/// Sends each character to the widget that then has the focus.
void typeText(const QString& text);
void pressKey(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
/// Clicks into `field`, and replaces its text by typing.
void typeOver(QWidget* field, const QString& text);

} // namespace dynpert::test
