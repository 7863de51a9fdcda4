#include "core/records/simulated_history.h"

#include "core/model/links.h"
#include "core/simulate/events/event_simulation.h"

namespace dynpert {
namespace {

/// Appends the recorded visits of `project` to `history`, and describes the project in `written`.
void writeDown(const LiveProject& project, const std::vector<std::size_t>& rank, History& history,
               History::Case& written)
{
    written = {.kind = project.kind, .arrival = project.arrival, .firstVisit = history.visits.size()};
    for (const Pass& pass : project.passes) {
        if (pass.work != Pass::skipped && history.isRecorded[pass.activity])
            history.visits.push_back({pass.start, pass.start + pass.work, pass.activity});
    }
    written.visitCount = history.visits.size() - written.firstVisit;
    const auto own = std::span(history.visits).subspan(written.firstVisit);
    std::ranges::sort(own, {},
                      [&](const History::Visit& each) { return std::pair(each.start, rank[each.activity]); });
    if (!history.hasArrivals && !own.empty())
        written.arrival = own.front().start;
}

} // namespace

History simulatedHistory(const Routing& routing, const Shop& shop, const Draws& draws,
                         const RecordKeeping& keeping, const Control& control)
{
    const std::vector<std::size_t> rank = ranksIn(routing.order);
    History history{.projects = std::vector<History::Case>(keeping.projects),
                    .isRecorded = keeping.isRecorded,
                    .hasArrivals = keeping.hasArrivals};
    std::size_t unfinished = keeping.projects;
    EventSimulation events(routing, shop, draws, [&](const LiveProject& project) {
        if (project.number < keeping.warmUp || project.number - keeping.warmUp >= keeping.projects)
            return;
        writeDown(project, rank, history, history.projects[project.number - keeping.warmUp]);
        --unfinished;
    });
    while (unfinished > 0) {
        control.checkpoint();
        events.advance();
    }
    // A project that skipped all that is recorded leaves no trace.
    std::erase_if(history.projects, [](const History::Case& each) { return each.visitCount == 0; });
    std::ranges::stable_sort(history.projects, {}, &History::Case::arrival);
    return history;
}

} // namespace dynpert
