#pragma once

#include "ui/document/worker.h"

#include <functional>
#include <future>
#include <optional>

class QWidget;

namespace dynpert::ui {

/// Keeps `window` painted, but takes no input for it, until `isDone`, which may wait for a moment. After a
/// while a dialog says `doing`. False if the user cancels that.
bool keepPainting(QWidget* window, const QString& doing, const std::function<bool()>& isDone);

/// The result of `work`, which runs on `worker`, or its exception. Nothing if the user cancels: the work
/// then runs out unheeded, so it may touch only what it captured by value.
template <typename Result>
std::optional<Result> awaited(Worker& worker, QWidget* window, const QString& doing,
                              std::function<Result()> work)
{
    const auto task = std::make_shared<std::packaged_task<Result()>>(std::move(work));
    std::future<Result> result = task->get_future();
    worker.run([task] { (*task)(); });
    const auto isDone = [&] {
        return result.wait_for(std::chrono::milliseconds(15)) == std::future_status::ready;
    };
    return keepPainting(window, doing, isDone) ? std::optional(result.get()) : std::nullopt;
}

} // namespace dynpert::ui
