#include "core/records/review.h"

#include "core/model/today_checks.h"
#include "core/records/replay.h"
#include "core/support/rounding.h"

namespace dynpert {
namespace {

/// Whether an activity that has been ready for `waited` is more likely skipped than still waiting, by Bayes's
/// rule. It is skipped with the probability 1 − `chance`. It is needed and still waiting with the probability
/// `chance` times the share of its observed waits that were at least as long.
bool isLikelySkipped(double chance, const std::vector<double>& ascendingWaits, double waited)
{
    const auto longer = ascendingWaits.end() - std::ranges::lower_bound(ascendingWaits, waited);
    const double stillWaits =
        ascendingWaits.empty() ? 1 : static_cast<double>(longer) / static_cast<double>(ascendingWaits.size());
    return 1 - chance > chance * stillWaits;
}

/// A time as it is entered in a project file. Negating a time of 0 gives −0, which std::abs() makes 0 again.
double timeToEnter(double time)
{
    constexpr int digitsOfTimes = 6;
    return std::abs(toDigits(time, digitsOfTimes));
}

std::vector<ProjectUnderWay> underWayIn(const History& history, const ProgressRules& rules,
                                        const Observation& observed, Notes& notes)
{
    const Project& project = rules.project();
    std::map<std::size_t, std::vector<double>> ascendingWaits;
    std::vector<ProjectUnderWay> all;
    Replay replay(history, rules);
    for (const std::size_t place : observed.unfinished) {
        const History::Case& recorded = history.projects[place];
        replay.run(recorded);
        Progress progress = replay.progress([&](std::size_t a, double waited) {
            const double chance = rules.chance(a, recorded.kind);
            if (!ascendingWaits.contains(a)) {
                ascendingWaits[a] = observed.waits[a];
                std::ranges::sort(ascendingWaits[a]);
            }
            const bool isSkipped = isLikelySkipped(chance, ascendingWaits[a], waited);
            if (chance > 0)
                notes.add(
                    isSkipped
                        ? Message::tr(
                              "Only some projects need these activities, and these projects have not begun "
                              "them. By the records they were more likely skipped, so they count as done.")
                        : Message::tr("Only some projects need these activities, and these projects have not "
                                      "begun them. By the records they are more likely still to come, so "
                                      "they count as to do."),
                    recorded.name + ": " + project.activities[a].label());
            return isSkipped;
        });
        for (auto& [activity, spent] : progress.spent)
            spent = timeToEnter(spent);
        ProjectUnderWay underWay{.name = recorded.name, .age = timeToEnter(progress.age)};
        if (recorded.kind && !project.kinds.empty())
            underWay.kind = project.kinds[*recorded.kind].id;
        rules.writeStages(progress, underWay);
        all.push_back(std::move(underWay));
    }
    return all;
}

std::optional<double> idleShareOf(const History& history, const Observation& observed)
{
    double whole = 0;
    double idle = 0;
    for (std::size_t place = 0; place < history.projects.size(); ++place) {
        if (observed.durations[place].isCensored)
            continue;
        whole += observed.durations[place].time;
        double busyUntil = history.projects[place].arrival;
        for (const History::Visit& visit : history.visitsOf(history.projects[place])) {
            idle += std::max(0.0, visit.start - busyUntil);
            busyUntil = std::max(busyUntil, visit.end);
        }
    }
    return whole > 0 ? std::optional(idle / whole) : std::nullopt;
}

/// Notes the activities and the arrivals that the records lack altogether.
void noteGaps(const History& history, const ProgressRules& rules, Notes& notes)
{
    for (std::size_t a = 0; a < history.isRecorded.size(); ++a) {
        const Activity& activity = rules.project().activities[a];
        if (!history.isRecorded[a] && !activity.isWait && rules.chance(a, std::nullopt) > 0)
            notes.add(
                Message::tr("Some activities have no row in the records. A project that needs one is not "
                            "finished until it is past it."),
                activity.label());
    }
    if (!history.hasArrivals)
        notes.add(
            Message::tr("The records have no arrivals, so a project's time counts from its first start. Any "
                        "wait before that is not seen."));
}

/// Notes the activities at which many projects seem to have been abandoned. A network cannot say "either this
/// or that", so a project that took another way would never count as finished.
void noteAbandoned(const History& history, const ProgressRules& rules, const Observation& observed,
                   Notes& notes)
{
    constexpr std::size_t fewestToNote = 5; // fewer may just be stuck
    const auto skipAllOptional = [](std::size_t /*activity*/, double /*waited*/) { return true; };
    double longestWait = 0;
    for (const std::vector<double>& waits : observed.waits)
        longestWait = std::max(longestWait, waits.empty() ? 0 : std::ranges::max(waits));
    std::vector<std::size_t> lackedBy(history.isRecorded.size());
    Replay replay(history, rules);
    for (const std::size_t place : observed.unfinished) {
        replay.run(history.projects[place]);
        if (-replay.lastEnd() <= longestWait)
            continue;
        for (const std::size_t a : replay.progress(skipAllOptional).activitiesAt(Stage::Ready))
            ++lackedBy[a];
    }
    for (std::size_t a = 0; a < lackedBy.size(); ++a) {
        if (lackedBy[a] >= fewestToNote)
            notes.add(
                Message::tr(
                    "Some projects have lacked an activity for longer than any wait in the records, and "
                    "count as under way. If not every project needs it, give it a chance below 100%."),
                rules.project().activities[a].label() + " (" + std::to_string(lackedBy[a]) + ')');
    }
}

/// Whether nearly all work begins within half of the hours of the week.
bool keepsWorkingHours(const Log& log)
{
    constexpr std::size_t hoursInWeek = 7UL * 24;
    constexpr double fewestStarts = 200; // by chance alone, these would fall into 70% of the hours
    constexpr double nearlyAll = 0.98;
    std::vector<double> starts(hoursInWeek);
    for (const Log::Entry& entry : log.entries) {
        // A date with no time of day says nothing of the hours.
        if (!entry.start || *entry.start == floor<std::chrono::days>(*entry.start))
            continue;
        const auto intoWeek = *entry.start - floor<std::chrono::weeks>(*entry.start);
        ++starts[floor<std::chrono::hours>(intoWeek).count()];
    }
    const double all = totalOf(starts);
    std::ranges::sort(starts, std::greater());
    starts.resize(hoursInWeek / 2);
    return all >= fewestStarts && totalOf(starts) >= nearlyAll * all;
}

} // namespace

std::optional<double> Review::meanTime() const
{
    return finished > 0 ? std::optional(completion.meanUpTo(completion.horizon())) : std::nullopt;
}

Review reviewOf(const Model& model, const Records& records, const Timeline& timeline,
                const ReviewOptions& options, const Control& control,
                const std::function<void(Review)>& onMeasured)
{
    constexpr double progressAfterHistory = 0.3;
    constexpr double progressAfterObservation = 0.6;
    const ProgressRules rules(model.project());
    Review review;
    const History history = historyOf(records, rules, timeline, review.notes, control);
    control.report(progressAfterHistory);
    const Observation observed = observe(history, rules, &review.notes, control);
    control.report(progressAfterObservation);
    review.finished = observed.finished;
    review.unfinished = observed.unfinished.size();
    review.hasArrivals = history.hasArrivals;
    review.completion = observed.completion;
    review.onTime = observed.onTime;
    review.inputs = measureInputs(model, history, observed);
    review.idleShare = idleShareOf(history, observed);
    noteGaps(history, rules, review.notes);
    noteAbandoned(history, rules, observed, review.notes);
    if (!model.project().today.calendar && keepsWorkingHours(*records.log))
        review.notes.add(
            Message::tr("The shop seems to keep working hours, and the project has no calendar. So "
                        "nights and weekends count as work and as waiting. Give it a working calendar."));
    if (const std::optional<Message> tooMany = tooManyUnderWay(review.unfinished, model.size()))
        review.notes.add(tooMany->at(Message::tr("The projects under way cannot be taken over")));
    else
        review.underWay = underWayIn(history, rules, observed, review.notes);
    if (!options.checksModel)
        return review;
    if (onMeasured)
        onMeasured(review);
    try {
        review.check = checkModel(model, rules, history, observed, options.seed, control);
        if (review.check->isWarmUpShort)
            review.notes.add(
                Message::tr("The model's queues fill too slowly for a full warm-up, so its times here "
                            "may be too short."));
    } catch (const Refusal& refusal) {
        review.whyUnchecked = refusal.problems();
    }
    return review;
}

} // namespace dynpert
