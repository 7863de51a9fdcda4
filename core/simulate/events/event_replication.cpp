#include "core/simulate/events/event_replication.h"

namespace dynpert {
namespace {

/// Adds the projects that end to the tallies of their batches.
class BatchRecorder {
public:
    BatchRecorder(const Routing& routing, const ReplicationLength& length, std::span<Tally> batches)
        : m_routing(routing), m_length(length), m_batches(batches),
          m_missing(length.batchSize * batches.size()),
          m_lastCritical(routing.size(), std::numeric_limits<std::uint64_t>::max())
    {
    }

    bool isDone() const { return m_missing == 0; }

    /// Null for a project that is not measured.
    Tally* tallyOf(std::uint64_t project) const
    {
        if (project < m_length.warmUp)
            return nullptr;
        const std::uint64_t batch = (project - m_length.warmUp) / m_length.batchSize;
        return batch < m_batches.size() ? &m_batches[batch] : nullptr;
    }

    void record(const LiveProject& project)
    {
        Tally* const tally = tallyOf(project.number);
        if (!tally)
            return;
        --m_missing;
        const double time = project.end - project.arrival;
        const bool isOnTime = time <= *m_routing.kinds[project.kind].deadline + clockRounding * project.end;
        tally->add(time, isOnTime);
        if (tally->scope != Tally::Scope::Detailed)
            return;
        // The pass between the two spans stands for the project's end.
        const std::span passes(project.passes);
        addVisits(*tally, passes.first(m_routing.size()));
        addVisits(*tally, passes.subspan(m_routing.size() + 1));
        const PerTimeUse<double> parts = traceLongestPath(project, *tally);
        addParts(*tally, parts);
        if (!tally->kinds.empty()) {
            tally->kinds[project.kind].add(time, isOnTime);
            addParts(tally->kinds[project.kind], parts);
        }
    }

private:
    static void addVisits(Tally& tally, std::span<const Pass> passes)
    {
        for (const Pass& pass : passes) {
            // A pass that is skipped, or takes no time, does not count as a visit.
            StationTally& station = tally.stations[pass.activity];
            station.visits += pass.work > 0 ? 1 : 0;
            station.wait += pass.start - pass.ready;
            station.work += std::max(0.0, pass.work);
        }
    }

    static void addParts(TimeTally& tally, const PerTimeUse<double>& parts)
    {
        for (const TimeUse part : allTimeUses)
            tally.parts[part] += parts[part];
    }

    /// Follows the project's critical path back from its end. It counts each activity on the path as critical
    /// once, however often it was repeated, and returns the time split by its use. Of branches that end at
    /// one instant, it follows one.
    PerTimeUse<double> traceLongestPath(const LiveProject& project, Tally& tally)
    {
        double work = 0;
        double queueing = 0;
        double waits = 0;
        double rework = 0;
        for (std::uint32_t place = project.passes[m_routing.size()].cause; place != Pass::noCause;
             place = project.passes[place].cause) {
            const Pass& pass = project.passes[place];
            if (pass.work == Pass::skipped)
                continue;
            const double queued = pass.start - pass.ready;
            if (pass.isRepeat) {
                rework += queued + pass.work;
            } else if (m_routing.isWait[pass.activity]) {
                waits += pass.work;
            } else {
                work += pass.work;
                queueing += queued;
            }
            const bool isCounted = m_lastCritical[pass.activity] == project.number;
            tally.stations[pass.activity].critical += isCounted ? 0 : 1;
            m_lastCritical[pass.activity] = project.number;
        }
        PerTimeUse<double> parts;
        parts[TimeUse::Work] = work;
        parts[TimeUse::Queueing] = queueing;
        parts[TimeUse::Waits] = waits;
        parts[TimeUse::Rework] = rework;
        parts[TimeUse::Outside] = project.admission - project.arrival;
        return parts;
    }

    const Routing& m_routing;
    ReplicationLength m_length;
    std::span<Tally> m_batches;
    std::uint64_t m_missing;                   ///< measured projects that have not ended
    std::vector<std::uint64_t> m_lastCritical; ///< by activity: the latest project whose path ran through it
};

} // namespace

void replicateByEvents(const Routing& routing, const Shop& shop, const Draws& draws,
                       const ReplicationLength& length, std::span<Tally> batches, const Control& control)
{
    BatchRecorder recorder(routing, length, batches);
    MonitoredRun run(
        routing, shop, draws, [&recorder](const LiveProject& project) { recorder.record(project); }, control);
    const bool isControlled = batches.front().scope != Tally::Scope::Plain;
    // Projects keep arriving after the measured ones, since they can overtake them.
    while (!recorder.isDone())
        run.advance(isControlled ? recorder.tallyOf(run.arrivals()) : nullptr);
}

} // namespace dynpert
