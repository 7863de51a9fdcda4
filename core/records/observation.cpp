#include "core/records/observation.h"

#include "core/model/kinds.h"
#include "core/records/replay.h"

namespace dynpert {
namespace {

/// How many passes through `activity` a project needed for other reasons than failing it. That is the passes
/// through the check of the smallest loop round it, or else 1. The loop of which it is itself the check does
/// not count.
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

/// Kinds have different deadlines, so each project's time is counted in multiples of its own. The share on
/// time is the Kaplan-Meier curve of those at 1.
std::optional<double> shareOnTime(const History& history, const Project& project,
                                  std::vector<SurvivalTime> durations)
{

    const std::vector<Kind> kinds = kindsInUse(project);
    for (std::size_t place = 0; place < durations.size(); ++place) {
        const std::optional<std::size_t> kind = history.projects[place].kind;
        durations[place].time /= kind ? *kinds[*kind].deadline : project.deadline;
    }
    const KaplanMeier ofDeadline(std::move(durations));
    if (!ofDeadline.isComplete() && ofDeadline.horizon() < 1)
        return std::nullopt;
    return ofDeadline.cdf(1 + deadlineRounding);
}

void noteSkips(const Replay& replay, const History::Case& project, const ProgressRules& rules, Notes& notes)
{
    for (const auto& [skipped, row] : replay.skips())
        notes.add(Message::tr("In some rows a project skips the predecessor “%1”, which every project needs. "
                              "It does not go back for that.")
                      .arg(rules.project().activities[skipped].label()),
                  rowPlace(row, project.name));
}

} // namespace

Observation observe(const History& history, const ProgressRules& rules, Notes* notes, const Control& control)
{
    const std::size_t size = rules.order().size();
    const std::size_t unknownKind = kindsInUse(rules.project()).size();
    Observation observed{.waits = std::vector<std::vector<double>>(size),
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
                observed.waits[visit.activity].push_back(replay.waits()[i]);
            if (visit.isTimed && visit.hasEnded())
                observed.counts[kind][visit.activity].times.push_back(visit.end - visit.start);
        }
        if (notes)
            noteSkips(replay, project, rules, *notes);
        if (!replay.isFinished()) {
            observed.unfinished.push_back(observed.durations.size());
            observed.durations.push_back({.time = -project.arrival, .isCensored = true});
            continue;
        }
        observed.durations.push_back({.time = replay.lastEnd() - project.arrival});
        ++observed.finished;
        ++observed.finishedByKind[kind];
        countPasses(replay.passes(), rules.loops(), observed.counts[kind]);
    }
    observed.completion = KaplanMeier(observed.durations);
    observed.onTime = shareOnTime(history, rules.project(), observed.durations);
    return observed;
}

} // namespace dynpert
