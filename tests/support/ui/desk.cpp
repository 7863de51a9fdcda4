#include "support/ui/desk.h"

#include <QApplication>
#include <QTest>

namespace dynpert::test {

Desk::Desk(Project project) : document(std::move(project))
{
    setLayout(new QHBoxLayout);
}

Desk::~Desk()
{
    // The views refer to the document, which would otherwise go first.
    while (auto* view = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete view;
}

bool Desk::open()
{
    resize(1100, 500);
    show();
    activateWindow();
    return QTest::qWaitForWindowActive(this, 60'000);
}

const Activity& Desk::activity(std::string_view id) const
{
    const Activity* found = findActivity(document.project().activities, id);
    if (!found)
        qFatal("There is no activity %s", std::string(id).c_str());
    return *found;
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
