#pragma once

#include "ui/document/worker.h"

#include <functional>
#include <future>
#include <optional>

class QWidget;

namespace dynpert::ui {

/// Keeps `window` painted, but takes no input for it, until `isDone` returns true. `isDone` is called in a
/// loop, so it should block for a moment. If the wait grows long, a dialog shows `doing`. Returns false if
/// the user cancels that dialog.
bool keepPainting(QWidget* window, const QString& doing, const std::function<bool()>& isDone);

/// Runs `work` on `worker`, and returns its result or rethrows its exception. Returns nothing if the user
/// cancels. The work then still runs to its end, so it may touch only what it captured by value.
template <typename Result>
std::optional<Result> awaited(Worker& worker, QWidget* window, const QString& doing,
                              std::function<Result()> work)
{
    const auto task = std::make_shared<std::packaged_task<Result()>>(std::move(work));
    std::future<Result> result = task->get_future();
    worker.run([task] { (*task)(); });
    const auto isDone = [&] {
        constexpr std::chrono::milliseconds oneFrame{15};
        return result.wait_for(oneFrame) == std::future_status::ready;
    };
    return keepPainting(window, doing, isDone) ? std::optional(result.get()) : std::nullopt;
}

} // namespace dynpert::ui
