#include "core/records/updates.h"

#include "core/model/flow_edits.h"
#include "core/model/formula.h"
#include "core/model/kinds.h"
#include "core/model/number_checks.h"
#include "core/support/rounding.h"

#include <utility>

namespace dynpert {
namespace {

/// A formula in x is multiplied by a factor, and any other is replaced by the measured number.
std::string updatedMeanTime(const std::string& typed, const MeasuredInput& entry)
{
    if (entry.entered > 0 && entry.measured.value > 0 && Formula(typed).usesX())
        return plainNumber(entry.measured.value / entry.entered, digitsTakenOver) + "*(" + typed + ')';
    return plainNumber(entry.measured.value, digitsTakenOver);
}

void enterAtActivity(Activity& activity, const MeasuredInput& entry, double value)
{
    const bool isShared = entry.kind.empty();
    if (entry.input == Input::Rework) {
        activity.rework = activity.rework.value_or(Rework());
        // A check that fails with the chance p is done 1/(1 − p) times on average.
        constexpr double mostReworkChance = 1 - 1 / limits::passes;
        activity.rework->chance = std::min(value, mostReworkChance);
    } else if (entry.input == Input::MeanTime) {
        std::string time = updatedMeanTime(entriesFor(activity, entry.kind).meanTime, entry);
        if (isShared)
            activity.terms.meanTime = std::move(time);
        else
            activity.byKind[entry.kind].meanTime = std::move(time);
    } else if (entry.input == Input::Cv) {
        const double cv = std::min(value, mostCv);
        if (isShared)
            activity.cv = cv;
        else
            activity.byKind[entry.kind].cv = cv;
    } else if (entry.input == Input::Chance) {
        if (isShared)
            activity.chance = value;
        else
            activity.byKind[entry.kind].chance = value;
    }
}

} // namespace

void adoptUnderWay(Project& project, const Records& records, const Review& review)
{
    if (!review.underWay)
        return;
    project.today.date = records.today;
    project.today.underWay = *review.underWay;
}

void takeOverInputs(Project& project, const std::vector<MeasuredInput>& entries)
{
    // Measured shares add up to 1, so the entered shares that stay must be scaled to match.
    if (std::ranges::count(entries, Input::Share, &MeasuredInput::input) > 0) {
        const std::vector<Kind> scaled = kindsInUse(project);
        for (std::size_t kind = 0; kind < project.kinds.size(); ++kind)
            project.kinds[kind].share = toDigits(scaled[kind].share, digitsTakenOver);
    }
    for (const MeasuredInput& entry : entries) {
        const double value = toDigits(entry.measured.value, digitsTakenOver);
        if (!entry.canBeTakenOver)
            continue;
        if (entry.input == Input::ArrivalRate)
            project.arrivalRate = value;
        else if (entry.input == Input::ArrivalCv)
            project.arrivalCv = std::min(value, mostCv);
        else if (entry.input == Input::Share)
            findById(project.kinds, entry.kind)->share = value;
        else
            enterAtActivity(*findById(project.activities, entry.activity), entry, value);
    }
}

std::string addWaitBefore(Project& project, const Review& review, std::size_t activity,
                          const std::string& name)
{
    constexpr int digitsOfWait = 3;
    std::string id = addActivity(project);
    Activity& next = project.activities[activity];
    Activity& wait = project.activities.back();
    wait.name = name;
    wait.isWait = true;
    wait.terms = {.meanTime = plainNumber(review.check->unexplainedWaits[activity], digitsOfWait)};
    if (const std::optional<Measurement>& cv = review.inputs.activities[activity].waitCv)
        wait.cv = std::min(toDigits(cv->value, digitsOfWait), mostCv);
    // Only the projects that need the activity wait for it. The model cannot tie two chances together, but
    // the same chance at least gives the right mean wait over all projects.
    wait.chance = next.chance;
    for (const auto& [kind, own] : next.byKind) {
        if (own.chance)
            wait.byKind[kind].chance = own.chance;
    }
    wait.after = std::exchange(next.after, {id});
    // A rework loop that started at the activity starts at the wait instead, so that its repeats wait too.
    for (Activity& check : project.activities) {
        if (!check.rework)
            continue;
        const std::string& from = check.rework->from.empty() ? check.id : check.rework->from;
        if (from == next.id)
            check.rework->from = id;
    }
    return id;
}

void addRecordedActivity(Project& project, Records& records, std::size_t logged, const Timeline& timeline)
{
    const Log& log = *records.log;
    std::vector<bool> isNeededBy(log.projects.size());
    std::vector<double> times;
    for (const Log::Entry& entry : log.entries) {
        if (entry.activity != logged)
            continue;
        isNeededBy[entry.project] = true;
        if (entry.start && entry.end && *entry.end >= *entry.start)
            times.push_back(timeline.between(*entry.start, *entry.end));
    }
    records.activityIds[logged] = addActivity(project);
    Activity& added = project.activities.back();
    added.name = log.activities[logged];
    const auto needing = static_cast<double>(std::ranges::count(isNeededBy, true));
    added.chance = toDigits(needing / static_cast<double>(isNeededBy.size()), digitsTakenOver);
    if (!times.empty())
        added.terms = {.meanTime = plainNumber(sampleMean(times).value, digitsTakenOver),
                       .cost = added.terms.cost};
}

} // namespace dynpert
