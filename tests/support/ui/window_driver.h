#pragma once

#include "ui/window/main_window.h"

#include <QTemporaryDir>

namespace dynpert::test {

/// While it lives, settings and recovery copies go to a folder of its own, also those of child processes.
class PrivateHome : public QTemporaryDir {
public:
    PrivateHome();
};

/// A shown and active MainWindow of 1366×700, used with mouse and key events.
class WindowDriver : public ui::MainWindow {
public:
    WindowDriver();

    /// The child at a path of object names, such as "costGoal/targetBox". Throws when there is none.
    template <typename T>
    T& find(const QString& path)
    {
        return dynamic_cast<T&>(object(path));
    }

    /// Runs the event loop until all work is done. Throws if that takes minutes.
    void wait();
    /// Goes to the widget that has the focus, by way of the shortcuts.
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void click(const QString& path);
    /// Clicks the button that reads `label` in a banner. Throws when there is none.
    void choose(const QString& topic, const QString& label);
    /// Types over the text of a box.
    void type(const QString& path, const QString& text);
    /// Drags a goal's slider, in steps, to `share` of its way.
    void hold(const QString& path, double share);
    void release(const QString& path);
    void drag(const QString& path, double share);

private:
    void takeKeyboard();
    QObject& object(const QString& path);
};

/// While it lives, answers the modal dialogs that appear, in turn: a message box by the label of a button,
/// and a file dialog by a path. Any further one is rejected.
class Answers {
public:
    explicit Answers(QStringList answers);

    /// The text of each message box so far, and the title of each other dialog.
    const QStringList& asked() const { return m_asked; }

private:
    void answer();

    QStringList m_answers;
    QStringList m_asked;
    QTimer m_poll;
};

} // namespace dynpert::test
