#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>
#include <thread>
#include <vector>

namespace dynpert {

void parallelFor(std::size_t count, const Control& control, const std::function<void(std::size_t)>& work)
{
    static const unsigned cores = std::max(1U, std::thread::hardware_concurrency());
    const std::size_t threads = std::min<std::size_t>(count, control.threads > 0 ? control.threads : cores);

    std::atomic<std::size_t> next = 0;
    std::atomic_flag failed;
    std::exception_ptr failure;
    const auto takeWork = [&] {
        try {
            for (std::size_t i = next++; i < count; i = next++) {
                control.checkpoint();
                work(i);
            }
        } catch (...) {
            next = count;
            if (!failed.test_and_set())
                failure = std::current_exception();
        }
    };
    {
        std::vector<std::jthread> others;
        for (std::size_t i = 1; i < threads; ++i)
            others.emplace_back(takeWork);
        takeWork();
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace dynpert
