#include "core/records/measured_inputs.h"

#include "core/model/kinds.h"
#include "core/support/rounding.h"

#include <cmath>

namespace dynpert {
namespace {

Measurement around(Estimate estimate, std::size_t count)
{
    return {estimate.value,
            {std::max(0.0, estimate.value - estimate.error), estimate.value + estimate.error},
            count};
}

std::optional<Measurement> measuredMean(const std::vector<double>& values)
{
    return values.empty() ? std::nullopt : std::optional(around(sampleMean(values), values.size()));
}

/// The interval is the delta method's: it is that of the mean of each value's influence on the cv.
std::optional<Measurement> measuredCv(const std::vector<double>& values)
{
    const double mean = values.size() < 2 ? 0 : sampleMean(values).value;
    if (mean <= 0)
        return std::nullopt;
    double squares = 0;
    for (const double value : values)
        squares += std::pow(value / mean - 1, 2);
    const double cv = std::sqrt(squares / static_cast<double>(values.size() - 1));
    // Equal times, which differ only by the rounding of their dates.
    if (constexpr double leastCv = 1e-6; cv < leastCv)
        return Measurement{.count = values.size()};
    std::vector<double> influences;
    influences.reserve(values.size());
    for (const double value : values) {
        const double deviation = value / mean - 1;
        influences.push_back(deviation * deviation / (2 * cv) - cv * deviation);
    }
    return around({cv, sampleMean(influences).error}, values.size());
}

/// With Wilson's score interval.
std::optional<Measurement> measuredShare(std::size_t hits, std::size_t count)
{
    if (count == 0)
        return std::nullopt;
    const auto n = static_cast<double>(count);
    const double share = static_cast<double>(hits) / n;
    const double weight = normalPoint() * normalPoint() / n;
    const double centre = (share + weight / 2) / (1 + weight);
    const double reach = std::sqrt(weight * share * (1 - share) + weight * weight / 4) / (1 + weight);
    return Measurement{share, {hits == 0 ? 0 : centre - reach, hits == count ? 1 : centre + reach}, count};
}

/// Of `activity` in the projects of `kinds`, which are places in Observation::counts.
MeasuredActivity measuredAmong(const Observation& seen, std::size_t activity,
                               const std::vector<std::size_t>& kinds)
{
    ActivityCounts sum;
    std::size_t finished = 0;
    for (const std::size_t kind : kinds) {
        const ActivityCounts& counts = seen.counts[kind][activity];
        sum.times.insert(sum.times.end(), counts.times.begin(), counts.times.end());
        sum.needed += counts.needed;
        sum.passes += counts.passes;
        sum.failures += counts.failures;
        finished += seen.finishedByKind[kind];
    }
    return {measuredMean(sum.times), measuredCv(sum.times), measuredShare(sum.needed, finished),
            measuredShare(sum.failures, sum.passes)};
}

class InputMeasurer {
public:
    InputMeasurer(const Model& model, const History& history, const Observation& seen)
        : m_model(model), m_project(model.project()), m_history(history), m_seen(seen),
          m_kinds(kindsInUse(m_project)),
          m_knowsKinds(
              std::ranges::any_of(history.projects, [](const auto& each) { return each.kind.has_value(); }))
    {
        for (std::size_t kind = 0; kind < seen.counts.size(); ++kind)
            m_allKinds.push_back(kind);
    }

    MeasuredInputs run()
    {
        addArrivals();
        addShares();
        for (std::size_t a = 0; a < m_model.size(); ++a)
            m_inputs.activities.push_back(m_history.isRecorded[a] ? addActivity(a) : MeasuredActivity());
        return std::move(m_inputs);
    }

private:
    void add(MeasuredInput entry, const std::optional<Measurement>& measured)
    {
        if (!measured)
            return;
        entry.measured = *measured;
        m_inputs.entries.push_back(std::move(entry));
    }

    void addArrivals()
    {
        std::vector<double> gaps;
        for (std::size_t next = 1; next < m_history.projects.size(); ++next)
            gaps.push_back(m_history.projects[next].arrival - m_history.projects[next - 1].arrival);
        if (const std::optional<Measurement> gap = measuredMean(gaps); gap && gap->value > 0)
            m_inputs.arrivalRate = {
                1 / gap->value, {1 / gap->interval.high, 1 / gap->interval.low}, gap->count};
        m_inputs.arrivalCv = measuredCv(gaps);
        add({.input = Input::ArrivalRate, .entered = m_project.arrivalRate}, m_inputs.arrivalRate);
        add({.input = Input::ArrivalCv, .entered = m_project.arrivalCv}, m_inputs.arrivalCv);
    }

    void addShares()
    {
        std::vector<std::size_t> counts(m_kinds.size());
        std::size_t known = 0;
        for (const History::Case& project : m_history.projects) {
            if (project.kind) {
                ++counts[*project.kind];
                ++known;
            }
        }
        for (std::size_t kind = 0; kind < m_kinds.size() && m_kinds.size() > 1; ++kind)
            add({Input::Share, {}, m_kinds[kind].id, m_kinds[kind].share},
                measuredShare(counts[kind], known));
    }

    double enteredFor(Input input, std::size_t a, std::size_t kind) const
    {
        if (input == Input::MeanTime)
            return m_model.response(a).meanTime(kind, m_model.currentAllocation()[a]);
        const KindEntries entries = entriesFor(m_project.activities[a], m_kinds[kind].id);
        return input == Input::Cv ? entries.cv : entries.chance;
    }

    double enteredForMix(Input input, std::size_t a) const
    {
        const Station station = m_model.response(a).station(m_model.currentAllocation()[a]);
        if (input != Input::Chance)
            return input == Input::MeanTime ? station.meanTime : station.cv;
        double chance = 0;
        for (std::size_t kind = 0; kind < m_kinds.size(); ++kind)
            chance += m_kinds[kind].share * enteredFor(input, a, kind);
        return chance;
    }

    /// The `field` of each kind that has its own, and then the one that the rest share.
    void addByKind(Input input, std::size_t a, std::optional<Measurement> MeasuredActivity::*field,
                   const MeasuredActivity& overall)
    {
        const Activity& activity = m_project.activities[a];
        // Where the kinds differ in their mean, their mix has a larger cv than any of them.
        const auto isOwn = [&](std::size_t kind) {
            const auto found = activity.byKind.find(m_kinds[kind].id);
            if (found == activity.byKind.end())
                return false;
            const KindTerms& own = found->second;
            return input == Input::Chance ? own.chance.has_value()
                                          : own.meanTime || (input == Input::Cv && own.cv);
        };
        std::vector<std::size_t> sharing;
        std::vector<std::size_t> apart;
        for (std::size_t kind = 0; kind < m_kinds.size(); ++kind)
            (isOwn(kind) ? apart : sharing).push_back(kind);
        if (apart.empty()) {
            add({input, activity.id, {}, enteredFor(input, a, 0)}, overall.*field);
        } else if (!m_knowsKinds) {
            add({input, activity.id, {}, enteredForMix(input, a), {}, false}, overall.*field);
        } else {
            if (!sharing.empty())
                add({input, activity.id, {}, enteredFor(input, a, sharing.front())},
                    measuredAmong(m_seen, a, sharing).*field);
            for (const std::size_t kind : apart)
                add({input, activity.id, m_kinds[kind].id, enteredFor(input, a, kind)},
                    measuredAmong(m_seen, a, {kind}).*field);
        }
    }

    MeasuredActivity addActivity(std::size_t a)
    {
        const Activity& activity = m_project.activities[a];
        MeasuredActivity overall = measuredAmong(m_seen, a, m_allKinds);
        overall.wait = measuredMean(m_seen.waits[a]);
        overall.waitCv = measuredCv(m_seen.waits[a]);
        addByKind(Input::MeanTime, a, &MeasuredActivity::meanTime, overall);
        addByKind(Input::Cv, a, &MeasuredActivity::cv, overall);
        addByKind(Input::Chance, a, &MeasuredActivity::chance, overall);
        if (activity.rework || (overall.rework && overall.rework->value > 0))
            add({Input::Rework, activity.id, {}, activity.rework ? activity.rework->chance : 0},
                overall.rework);
        return overall;
    }

    const Model& m_model;
    const Project& m_project;
    const History& m_history;
    const Observation& m_seen;
    std::vector<Kind> m_kinds;
    bool m_knowsKinds;
    std::vector<std::size_t> m_allKinds;
    MeasuredInputs m_inputs;
};

} // namespace

bool MeasuredInput::differs() const
{
    return (entered < measured.interval.low || entered > measured.interval.high) &&
           toDigits(entered, digitsTakenOver) != toDigits(measured.value, digitsTakenOver);
}

MeasuredInputs measureInputs(const Model& model, const History& history, const Observation& seen)
{
    return InputMeasurer(model, history, seen).run();
}

} // namespace dynpert
