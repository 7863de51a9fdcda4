#include "support/ui/window_driver.h"

#include "support/ui/input.h"
#include "support/ui/settle.h"
#include "ui/views/goals/goal_slider.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTest>

namespace dynpert::test {
namespace {

QPushButton* buttonLabelled(const QWidget& holder, const QString& label)
{
    for (QPushButton* button : holder.findChildren<QPushButton*>()) {
        if (button->text().remove(u'&') == label)
            return button;
    }
    return nullptr;
}

QPoint handleOf(const ui::GoalSlider& slider)
{
    return slider.pointAt(static_cast<double>(slider.value()) / slider.maximum()).toPoint();
}

} // namespace

PrivateHome::PrivateHome()
{
    qputenv("XDG_CONFIG_HOME", filePath("config").toLocal8Bit());
    qputenv("XDG_DATA_HOME", filePath("data").toLocal8Bit());
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, filePath("config"));
}

WindowDriver::WindowDriver()
{
    setWindowState(Qt::WindowNoState);
    resize(1366, 700);
    show();
    takeKeyboard();
}

void WindowDriver::takeKeyboard()
{
    if (!test::takeKeyboard(*this))
        throw std::runtime_error("The window did not become active");
}

QObject& WindowDriver::object(const QString& path)
{
    QObject* found = this;
    for (const QString& name : path.split(u'/')) {
        found = found->findChild<QObject*>(name);
        if (!found)
            throw std::runtime_error("The window has no " + path.toStdString());
    }
    return *found;
}

void WindowDriver::wait()
{
    // One job's result may lead to an edit, as when goals are suggested.
    if (!settle(results()) || !settle(results()))
        throw std::runtime_error("The jobs did not finish");
}

void WindowDriver::key(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    takeKeyboard();
    QTest::keyClick(focusWidget() ? focusWidget() : this, key, modifiers);
}

void WindowDriver::click(const QString& path)
{
    auto& widget = find<QWidget>(path);
    // A check box takes clicks only on its mark and its text.
    QTest::mouseClick(&widget, Qt::LeftButton, {}, {8, widget.height() / 2});
}

void WindowDriver::choose(const QString& topic, const QString& label)
{
    QPushButton* button = buttonLabelled(find<QWidget>(topic), label);
    if (!button)
        throw std::runtime_error("The banner has no " + label.toStdString());
    QTest::mouseClick(button, Qt::LeftButton);
}

void WindowDriver::type(const QString& path, const QString& text)
{
    takeKeyboard();
    typeOver(&find<QWidget>(path), text);
    pressKey(Qt::Key_Return);
}

void WindowDriver::hold(const QString& path, double share)
{
    auto& slider = find<ui::GoalSlider>(path);
    const QPointF from = handleOf(slider);
    if (!slider.isSliderDown())
        QTest::mousePress(&slider, Qt::LeftButton, {}, from.toPoint());
    constexpr int steps = 5;
    for (int step = 1; step <= steps; ++step) {
        sendMouse(slider, QEvent::MouseMove, from + (slider.pointAt(share) - from) * step / steps);
        QApplication::processEvents();
    }
}

void WindowDriver::release(const QString& path)
{
    auto& slider = find<ui::GoalSlider>(path);
    QTest::mouseRelease(&slider, Qt::LeftButton, {}, handleOf(slider));
}

void WindowDriver::drag(const QString& path, double share)
{
    hold(path, share);
    release(path);
}

Answers::Answers(QStringList answers) : m_answers(std::move(answers))
{
    QObject::connect(&m_poll, &QTimer::timeout, &m_poll, [this] { answer(); });
    m_poll.start(10);
}

void Answers::answer()
{
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog || dialog->inherits("QProgressDialog"))
        return;
    const auto* box = qobject_cast<QMessageBox*>(dialog);
    m_asked.append(box ? box->text() : dialog->windowTitle());
    const QString reply = m_answers.isEmpty() ? QString() : m_answers.takeFirst();
    if (auto* chooser = qobject_cast<QFileDialog*>(dialog); chooser && !reply.isEmpty()) {
        chooser->selectFile(reply);
        chooser->findChild<QLineEdit*>("fileNameEdit")->setText(reply);
        // Later, since it may ask a question of its own.
        QTimer::singleShot(0, dialog, &QDialog::accept);
    } else if (QPushButton* button = reply.isEmpty() ? nullptr : buttonLabelled(*dialog, reply)) {
        QTest::mouseClick(button, Qt::LeftButton);
    } else {
        dialog->reject();
    }
}

} // namespace dynpert::test
