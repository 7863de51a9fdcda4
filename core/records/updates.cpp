#include "core/records/updates.h"

#include "core/model/flow_edits.h"
#include "core/model/formula.h"
#include "core/model/kinds.h"
#include "core/model/number_checks.h"
#include "core/support/rounding.h"

#include <utility>

namespace dynpert {
namespace {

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
        activity.rework->chance = std::min(value, 1 - 1 / limits::passes);
    } else if (entry.input == Input::MeanTime) {
        std::string time = updatedMeanTime(entriesFor(activity, entry.kind).meanTime, entry);
        (isShared ? activity.terms.meanTime : activity.byKind[entry.kind].meanTime.emplace()) =
            std::move(time);
    } else if (entry.input == Input::Cv) {
        (isShared ? activity.cv : activity.byKind[entry.kind].cv.emplace()) = std::min(value, mostCv);
    } else {
        (isShared ? activity.chance : activity.byKind[entry.kind].chance.emplace()) = value;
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

void takeOver(Project& project, const std::vector<MeasuredInput>& entries)
{
    // A measured share is one of 1, so the others must be too.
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
            enterAtActivity(*findActivity(project.activities, entry.activity), entry, value);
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
    // The model cannot tie two chances together, but this gives the mean its due.
    wait.chance = next.chance;
    for (const auto& [kind, own] : next.byKind) {
        if (own.chance)
            wait.byKind[kind].chance = own.chance;
    }
    wait.after = std::exchange(next.after, {id});
    // A repeat waits too.
    for (Activity& check : project.activities) {
        if (check.rework && (check.rework->from.empty() ? check.id : check.rework->from) == next.id)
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
    added.chance = toDigits(static_cast<double>(std::ranges::count(isNeededBy, true)) /
                                static_cast<double>(isNeededBy.size()),
                            digitsTakenOver);
    if (!times.empty())
        added.terms = {.meanTime = plainNumber(sampleMean(times).value, digitsTakenOver),
                       .cost = added.terms.cost};
}

} // namespace dynpert
