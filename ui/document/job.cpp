#include "ui/document/job.h"

#include <cmath>
#include <utility>

namespace dynpert::ui {
namespace {

/// Finer steps would flood the window's thread, and move no progress bar.
constexpr double leastProgressShown = 0.01;

} // namespace

JobBase::~JobBase()
{
    m_stop.request_stop();
}

void JobBase::cancel()
{
    m_stop.request_stop();
    m_running = false;
    emit changed();
}

void JobBase::outdate()
{
    m_current = false;
    m_refusal.clear();
    cancel();
}

void JobBase::expectRestart()
{
    m_stop.request_stop();
    m_running = true;
    m_current = false;
    m_refusal.clear();
}

void JobBase::post(const std::stop_token& run, std::function<void()> action)
{
    m_worker.reply([run, action = std::move(action)] {
        if (!run.stop_requested())
            action();
    });
}

void JobBase::launch(std::function<Store(const Control&, const Deliver&)> work)
{
    expectRestart();
    m_stop = {};
    m_progress.reset();

    m_worker.run([this, run = m_stop.get_token(), work = std::move(work)] {
        const auto deliver = [&](Store store, bool isFinal) {
            post(run, [this, store = std::move(store), isFinal] {
                store();
                m_current = m_refusal.empty();
                m_running = !isFinal;
                emit changed();
            });
        };
        const auto refuse = [&](Problems problems) {
            Store store = [this, problems = std::move(problems)] {
                forget();
                m_refusal = problems;
            };
            deliver(std::move(store), true);
        };
        const auto report = [&, shown = 0.0](double share) mutable {
            if (std::abs(share - shown) < leastProgressShown)
                return;
            shown = share;
            post(run, [this, share] {
                m_progress = share;
                emit progressed();
            });
        };
        try {
            deliver(work({run, report}, [&](Store store) { deliver(std::move(store), false); }), true);
        } catch (const Cancelled&) {
            // Whoever stopped the run has already told the views.
        } catch (const Refusal& refusal) {
            refuse(refusal.problems());
        } catch (const std::exception& error) {
            refuse({{Severity::NoAnswer, Message::tr("The computation failed: %1.").arg(error.what())}});
        }
    });
    emit changed();
}

} // namespace dynpert::ui
