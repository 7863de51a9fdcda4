#pragma once

#include <QObject>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace dynpert::ui {

/// The priority of a background thread when all cores are busy. The window's own thread has a higher one than
/// both.
enum class Urgency { Normal, High };

/// A background thread, and the way back from it to the window's. Both directions go through one standard
/// mutex, which ThreadSanitizer can see where it cannot see Qt's own.
class Worker : public QObject {
    Q_OBJECT

public:
    using Action = std::function<void()>;

    explicit Worker(Urgency urgency = Urgency::Normal);

    /// Runs `task` after the one that is running. It takes the place of any that is still waiting.
    void run(Action task);
    /// From a task: runs `action` on the window's thread, unless the worker is gone by then.
    void reply(Action action);

signals:
    void replied(QPrivateSignal);

private:
    void serve(const std::stop_token& stop);
    void takeReplies();

    Urgency m_urgency;
    std::mutex m_mutex;
    std::condition_variable_any m_hasTask;
    Action m_task;
    std::vector<Action> m_replies;
    std::jthread m_thread; ///< last, so that it has ended before the rest is destroyed
};

} // namespace dynpert::ui
