#include "ui/document/worker.h"

#include <QPointer>

#include <sys/resource.h>
#include <unistd.h>

#include <utility>

namespace dynpert::ui {

Worker::Worker(Urgency urgency) : m_urgency(urgency)
{
    connect(this, &Worker::replied, this, &Worker::takeReplies, Qt::QueuedConnection);
}

void Worker::run(Action task)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_task.swap(task);
    }
    m_hasTask.notify_one();
    if (!m_thread.joinable())
        m_thread = std::jthread([this](const std::stop_token& stop) { serve(stop); });
}

void Worker::reply(Action action)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_replies.push_back(std::move(action));
    }
    emit replied({});
}

void Worker::serve(const std::stop_token& stop)
{
    // On Linux, niceness applies to this thread and to those that it starts, so the window comes first on a
    // busy machine. Ten steps of niceness give an urgent thread about nine times the processor time of a
    // normal one.
    constexpr int urgentNiceness = 3;
    constexpr int normalNiceness = urgentNiceness + 10;
    const int niceness = m_urgency == Urgency::High ? urgentNiceness : normalNiceness;
    setpriority(PRIO_PROCESS, gettid(), getpriority(PRIO_PROCESS, 0) + niceness);
    std::unique_lock lock(m_mutex);
    while (m_hasTask.wait(lock, stop, [this] { return m_task != nullptr; }) && !stop.stop_requested()) {
        Action task = std::exchange(m_task, nullptr);
        lock.unlock();
        task();
        task = nullptr; // frees what it captured while the mutex is not held
        lock.lock();
    }
}

void Worker::takeReplies()
{
    // Replies are taken one at a time. An action may destroy the worker, or open a dialog whose event loop
    // calls this function again.
    for (const QPointer<Worker> alive = this; alive;) {
        Action action;
        {
            const std::scoped_lock lock(m_mutex);
            if (m_replies.empty())
                return;
            action = std::move(m_replies.front());
            m_replies.erase(m_replies.begin());
        }
        action();
    }
}

} // namespace dynpert::ui
