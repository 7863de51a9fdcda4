#include "core/records/observation.h"

#include "core/model/kinds.h"
#include "core/records/replay.h"

namespace dynpert {
namespace {

/// How often the loops round `activity` brought a project to it. Its own loop does not count.
std::uint32_t entriesTo(std::size_t activity, const std::vector<std::uint32_t>& passes,
                        const ReworkLoops& loops)
{
    for (int loop = loops.innermost(activity); loop != ReworkLoop::none; loop = loops.all()[loop].outer) {
        const std::size_t check = loops.all()[loop].check;
        if (check != activity && passes[check] > 0)
            return passes[check];
    }
    return 1;
}

void countPasses(const std::vector<std::uint32_t>& passes, const ReworkLoops& loops,
                 std::vector<ActivityCounts>& counts)
{
    for (std::size_t a = 0; a < passes.size(); ++a) {
        if (passes[a] == 0)
            continue;
        ++counts[a].needed;
        counts[a].passes += passes[a];
        counts[a].failures += passes[a] - std::min(passes[a], entriesTo(a, passes, loops));
    }
}

std::optional<double> shareOnTime(const History& history, const Project& project,
                                  std::vector<Duration> durations)
{
    constexpr double justPastDue = 1 + 1e-12;
    const std::vector<Kind> kinds = kindsInUse(project);
    for (std::size_t place = 0; place < durations.size(); ++place) {
        const std::optional<std::size_t> kind = history.projects[place].kind;
        durations[place].time /= kind ? *kinds[*kind].deadline : project.deadline;
    }
    const KaplanMeier ofDeadline(std::move(durations));
    if (!ofDeadline.isComplete() && ofDeadline.horizon() < 1)
        return std::nullopt;
    return ofDeadline.cdf(justPastDue);
}

} // namespace

Observation observe(const History& history, const ProgressRules& rules, Notes* notes, const Control& control)
{
    const std::size_t size = rules.order().size();
    const std::size_t unknownKind = kindsInUse(rules.project()).size();
    Observation seen{.waits = std::vector<std::vector<double>>(size),
                     .finishedByKind = std::vector<std::size_t>(unknownKind + 1),
                     .counts = std::vector(unknownKind + 1, std::vector<ActivityCounts>(size))};
    Replay replay(history, rules);
    for (const History::Case& project : history.projects) {
        control.checkpoint();
        replay.run(project);
        const std::size_t kind = project.kind.value_or(unknownKind);
        const std::span<const History::Visit> visits = history.visitsOf(project);
        for (std::size_t i = 0; i < visits.size(); ++i) {
            const History::Visit& visit = visits[i];
            if (visit.isTimed)
                seen.waits[visit.activity].push_back(replay.waits()[i]);
            if (visit.isTimed && visit.hasEnded())
                seen.counts[kind][visit.activity].times.push_back(visit.end - visit.start);
        }
        for (const auto& [skipped, row] : replay.skips()) {
            if (notes)
                notes->add(
                    Message::tr(
                        "In some rows a project skips the predecessor “%1”, which every project needs. "
                        "It does not go back for that.")
                        .arg(rules.project().activities[skipped].label()),
                    rowPlace(row, project.name));
        }
        if (!replay.isFinished()) {
            seen.unfinished.push_back(seen.durations.size());
            seen.durations.push_back({-project.arrival, true});
            continue;
        }
        seen.durations.push_back({replay.lastEnd() - project.arrival});
        ++seen.finished;
        ++seen.finishedByKind[kind];
        countPasses(replay.passes(), rules.loops(), seen.counts[kind]);
    }
    seen.completion = KaplanMeier(seen.durations);
    seen.onTime = shareOnTime(history, rules.project(), seen.durations);
    return seen;
}

} // namespace dynpert
