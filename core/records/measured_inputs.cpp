#include "core/records/measured_inputs.h"

#include "core/model/kinds.h"
#include "core/simulate/draws.h"
#include "core/support/rounding.h"

#include <cmath>

namespace dynpert {
namespace {

/// For a figure that cannot be negative.
Measurement measurementOf(Estimate estimate, std::size_t count)
{
    return {estimate.value,
            {std::max(0.0, estimate.value - estimate.error), estimate.value + estimate.error},
            count};
}

std::optional<Measurement> measuredMean(const std::vector<double>& values)
{
    if (values.empty())
        return std::nullopt;
    return measurementOf(sampleMean(values), values.size());
}

/// The sample cv. Its interval comes from the delta method: the cv has the same error as the mean of its
/// influence function over the values.
std::optional<Measurement> measuredCv(const std::vector<double>& values)
{
    if (values.size() < 2)
        return std::nullopt;
    const double mean = sampleMean(values).value;
    if (mean <= 0)
        return std::nullopt;
    double squares = 0;
    for (const double value : values)
        squares += std::pow(value / mean - 1, 2);
    const double cv = std::sqrt(squares / static_cast<double>(values.size() - 1));
    // Such times differ only by rounding, and the simulation would take them as fixed.
    if (cv < Draws::leastCv)
        return Measurement{.count = values.size()};
    std::vector<double> influences;
    influences.reserve(values.size());
    for (const double value : values) {
        const double deviation = value / mean - 1;
        influences.push_back(deviation * deviation / (2 * cv) - cv * deviation);
    }
    return measurementOf({cv, sampleMean(influences).error}, values.size());
}

/// The share `hits` / `count`, with both ends of Wilson's score interval. Records may have only a few
/// projects, which is too few for the one symmetric, large-sample error of wilsonHalfWidth().
std::optional<Measurement> measuredShare(std::size_t hits, std::size_t count)
{
    if (count == 0)
        return std::nullopt;
    const auto n = static_cast<double>(count);
    const double share = static_cast<double>(hits) / n;
    const double weight = normalCriticalValue() * normalCriticalValue() / n;
    const double centre = (share + weight / 2) / (1 + weight);
    const double reach = std::sqrt(weight * share * (1 - share) + weight * weight / 4) / (1 + weight);
    // Rounding must not leave a share of 0 or 1 outside its own interval.
    const double low = hits == 0 ? 0 : centre - reach;
    const double high = hits == count ? 1 : centre + reach;
    return Measurement{share, {low, high}, count};
}

/// Measures `activity` in the projects of `kinds`, which are places in Observation::counts.
MeasuredActivity measuredAmong(const Observation& observed, std::size_t activity,
                               const std::vector<std::size_t>& kinds)
{
    ActivityCounts sum;
    std::size_t finished = 0;
    for (const std::size_t kind : kinds) {
        const ActivityCounts& counts = observed.counts[kind][activity];
        sum.times.insert(sum.times.end(), counts.times.begin(), counts.times.end());
        sum.needed += counts.needed;
        sum.passes += counts.passes;
        sum.failures += counts.failures;
        finished += observed.finishedByKind[kind];
    }
    return {.meanTime = measuredMean(sum.times),
            .cv = measuredCv(sum.times),
            .chance = measuredShare(sum.needed, finished),
            .rework = measuredShare(sum.failures, sum.passes)};
}

class InputMeasurer {
public:
    InputMeasurer(const Model& model, const History& history, const Observation& observed)
        : m_model(model), m_project(model.project()), m_history(history), m_observed(observed),
          m_kinds(kindsInUse(m_project)),
          m_knowsKinds(
              std::ranges::any_of(history.projects, [](const auto& each) { return each.kind.has_value(); }))
    {
        for (std::size_t kind = 0; kind < observed.counts.size(); ++kind)
            m_allKinds.push_back(kind);
    }

    MeasuredInputs run()
    {
        addArrivals();
        addShares();
        m_inputs.activities.resize(m_model.size());
        for (std::size_t a = 0; a < m_model.size(); ++a) {
            if (m_history.isRecorded[a])
                addActivity(a);
        }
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
        if (m_kinds.size() <= 1)
            return;
        std::vector<std::size_t> counts(m_kinds.size());
        std::size_t known = 0;
        for (const History::Case& project : m_history.projects) {
            if (project.kind) {
                ++counts[*project.kind];
                ++known;
            }
        }
        for (std::size_t kind = 0; kind < m_kinds.size(); ++kind)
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

    /// The entry for the mix of all kinds.
    double enteredForMix(Input input, std::size_t a) const
    {
        const Station station = m_model.response(a).station(m_model.currentAllocation()[a]);
        if (input == Input::MeanTime)
            return station.meanTime;
        if (input == Input::Cv)
            return station.cv;
        // ProgressRules::chance() would not do. It gives 0 where the mean time is 0, but records can have
        // rows for a milestone.
        double chance = 0;
        for (std::size_t kind = 0; kind < m_kinds.size(); ++kind)
            chance += m_kinds[kind].share * enteredFor(input, a, kind);
        return chance;
    }

    /// Whether `kind` must be measured apart from the others. A kind with its own mean time also needs its
    /// own cv, since a mix of different means has a larger cv than its parts.
    bool isMeasuredApart(Input input, const Activity& activity, std::size_t kind) const
    {
        const auto found = activity.byKind.find(m_kinds[kind].id);
        if (found == activity.byKind.end())
            return false;
        const KindTerms& own = found->second;
        if (input == Input::Chance)
            return own.chance.has_value();
        return own.meanTime || (input == Input::Cv && own.cv);
    }

    /// Adds the entries for one input of an activity: one for the kinds that share it, and one for each kind
    /// that has its own. `field` is where a MeasuredActivity has that input.
    void addByKind(Input input, std::size_t a, std::optional<Measurement> MeasuredActivity::*field,
                   const MeasuredActivity& overall)
    {
        const Activity& activity = m_project.activities[a];
        std::vector<std::size_t> sharing;
        std::vector<std::size_t> apart;
        for (std::size_t kind = 0; kind < m_kinds.size(); ++kind) {
            if (isMeasuredApart(input, activity, kind))
                apart.push_back(kind);
            else
                sharing.push_back(kind);
        }
        if (apart.empty()) {
            add({input, activity.id, {}, enteredFor(input, a, 0)}, overall.*field);
        } else if (!m_knowsKinds) {
            add({.input = input,
                 .activity = activity.id,
                 .entered = enteredForMix(input, a),
                 .canBeTakenOver = false},
                overall.*field);
        } else {
            if (!sharing.empty())
                add({input, activity.id, {}, enteredFor(input, a, sharing.front())},
                    measuredAmong(m_observed, a, sharing).*field);
            for (const std::size_t kind : apart)
                add({input, activity.id, m_kinds[kind].id, enteredFor(input, a, kind)},
                    measuredAmong(m_observed, a, {kind}).*field);
        }
    }

    void addActivity(std::size_t a)
    {
        const Activity& activity = m_project.activities[a];
        MeasuredActivity overall = measuredAmong(m_observed, a, m_allKinds);
        overall.wait = measuredMean(m_observed.waits[a]);
        overall.waitCv = measuredCv(m_observed.waits[a]);
        addByKind(Input::MeanTime, a, &MeasuredActivity::meanTime, overall);
        addByKind(Input::Cv, a, &MeasuredActivity::cv, overall);
        addByKind(Input::Chance, a, &MeasuredActivity::chance, overall);
        if (activity.rework || (overall.rework && overall.rework->value > 0))
            add({Input::Rework, activity.id, {}, activity.rework ? activity.rework->chance : 0},
                overall.rework);
        m_inputs.activities[a] = overall;
    }

    const Model& m_model;
    const Project& m_project;
    const History& m_history;
    const Observation& m_observed;
    std::vector<Kind> m_kinds;
    bool m_knowsKinds;                   ///< the records give the kind of some project
    std::vector<std::size_t> m_allKinds; ///< every place in Observation::counts
    MeasuredInputs m_inputs;
};

} // namespace

bool MeasuredInput::differs() const
{
    return (entered < measured.interval.low || entered > measured.interval.high) &&
           toDigits(entered, digitsTakenOver) != toDigits(measured.value, digitsTakenOver);
}

MeasuredInputs measureInputs(const Model& model, const History& history, const Observation& observed)
{
    return InputMeasurer(model, history, observed).run();
}

} // namespace dynpert
