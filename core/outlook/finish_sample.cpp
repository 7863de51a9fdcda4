#include "core/outlook/finish_sample.h"

#include "core/support/parallel.h"

#include <cmath>

namespace dynpert {
namespace {

/// The sample quantile, with its distribution-free interval. The count of times below the true quantile is
/// binomial, so the interval runs between two order statistics, whose ranks come from the normal
/// approximation. The error is the interval's longer arm.
Estimate percentileOf(const std::vector<double>& ascending, double share)
{
    const auto count = static_cast<double>(ascending.size());
    const auto atRank = [&](double rank) {
        return ascending[static_cast<std::size_t>(std::clamp(std::ceil(rank), 1.0, count)) - 1];
    };
    const double rank = count * share;
    const double rankError = normalCriticalValue() * std::sqrt(rank * (1 - share));
    const double value = atRank(rank);
    if (value == unlimited)
        return {unlimited};
    return {value, std::max(value - atRank(rank - rankError), atRank(rank + rankError) - value)};
}

TimeLeft summaryOf(const std::vector<double>& ascending, const ControlledMean& mean, std::uint64_t onTime)
{
    const auto count = static_cast<double>(ascending.size());
    const double share = static_cast<double>(onTime) / count;
    TimeLeft left{
        .mean = ascending.back() == unlimited ? Estimate{unlimited} : mean.estimate(),
        .onTime = {share, wilsonHalfWidth(
                              share, normalCriticalValue() * std::sqrt(share * (1 - share) / count), count)},
        .runs = ascending.size()};
    for (std::size_t level = 0; level < confidenceLevels.size(); ++level)
        left.percentiles[level] = percentileOf(ascending, confidenceLevels[level] / 100.0);
    return left;
}

} // namespace

FinishSample::FinishSample(const StartingShop& start, std::uint64_t seed)
    : m_start(start), m_seed(seed), m_samples(start.projects.size())
{
}

FinishSample::Batch FinishSample::runBatch(const std::vector<std::size_t>& watched, std::uint64_t number,
                                           std::size_t runs, const Control& control) const
{
    Batch batch{std::vector<BatchSample>(watched.size())};
    std::vector<BatchSample*> sampleOf(m_samples.size());
    for (std::size_t i = 0; i < watched.size(); ++i) {
        sampleOf[watched[i]] = &batch.samples[i];
        batch.samples[i].times.assign(runs, unlimited);
    }
    std::size_t run = 0;
    std::size_t unfinished = 0;
    RunsFromToday future(m_start, m_seed, number, [&](const LiveProject& project) {
        BatchSample* sample = project.number < sampleOf.size() ? sampleOf[project.number] : nullptr;
        if (!sample)
            return;
        const double deadline = *m_start.routing.kinds[project.kind].deadline;
        sample->times[run] = project.end;
        if (project.end - project.arrival <= deadline * (1 + deadlineRounding))
            ++sample->onTime;
        --unfinished;
    });
    for (; run < runs; ++run) {
        control.checkpoint();
        unfinished = watched.size();
        future.restart();
        for (const std::size_t project : watched)
            sampleOf[project]->excessWork.push_back(future.source().excessWorkOf(project));
        while (unfinished > 0 && !future.mustBeGivenUp())
            future.step(control);
    }
    batch.effort = future.effort();
    return batch;
}

void FinishSample::addRuns(const std::vector<std::size_t>& watched, double runs, const Control& control)
{
    // A batch has a simulator of its own, which takes some runs' time to make.
    constexpr double leastRunsInBatch = 32;
    constexpr double fewestBatches = 2;
    const double evenCount = 2 * std::floor(runs / leastRunsInBatch / 2); // shares out well among threads
    const double count = std::clamp(evenCount, fewestBatches, double{groupCount});
    const auto runsInBatch = static_cast<std::size_t>(std::ceil(runs / count));
    std::vector<Batch> batches(static_cast<std::size_t>(count));
    parallelFor(batches.size(), control,
                [&](std::size_t i) { batches[i] = runBatch(watched, m_batches + i, runsInBatch, control); });
    parallelFor(watched.size(), control, [&](std::size_t i) {
        auto& [times, onTime, mean, summary] = m_samples[watched[i]];
        const auto known = std::ssize(times);
        for (const Batch& batch : batches) {
            const BatchSample& more = batch.samples[i];
            times.insert(times.end(), more.times.begin(), more.times.end());
            onTime += more.onTime;
            for (std::size_t run = 0; run < more.times.size(); ++run)
                mean.add(more.times[run], more.excessWork[run]);
        }
        std::sort(times.begin() + known, times.end());
        std::inplace_merge(times.begin(), times.begin() + known, times.end());
        summary = summaryOf(times, mean, onTime);
    });
    double effort = 0;
    for (const Batch& batch : batches)
        effort += batch.effort;
    m_batches += batches.size();
    m_size += watched.size() * batches.size() * runsInBatch;
    m_effort += effort;
    m_effortPerRun = effort / static_cast<double>(batches.size() * runsInBatch);
}

} // namespace dynpert
