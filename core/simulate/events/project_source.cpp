#include "core/simulate/events/project_source.h"

#include <utility>

namespace dynpert {
namespace {

/// The name of the stream from which each arrival's kind is drawn.
constexpr std::uint64_t kindStream = 0;

/// Whether a project under way is known to need `activity`, or known to skip it; empty where that is left to
/// `chance`. An activity that is ready is needed, since a skipped one would be listed as done. So is a check
/// that has sent the project back.
std::optional<bool> knownNeed(const Progress& progress, std::size_t activity, double chance,
                              const ReworkLoops& loops)
{
    const Stage stage = progress.stages[activity];
    const auto isItsCheck = [&](int loop) { return std::cmp_equal(loops.all()[loop].check, activity); };
    if (stage == Stage::Waived)
        return false;
    if (stage == Stage::InHand || (stage == Stage::Ready && progress.hasBegun && chance > 0) ||
        std::ranges::any_of(progress.repeating, isItsCheck))
        return true;
    return std::nullopt;
}

} // namespace

ProjectSource::ProjectSource(const Routing& routing, const Shop& shop, const Draws& draws,
                             std::vector<const Progress*> underWay)
    : m_routing(routing), m_shop(shop), m_draws(draws), m_cohortDraws(draws), m_underWay(std::move(underWay)),
      m_firstWithSameCv(routing.size()), m_ownMembers(routing.loops.all().size()),
      m_work(Draws::blockSize * routing.size()), m_workByQueue(routing.queues.size() + 1),
      m_checkNumbers(m_ownMembers.size()), m_repeatTimes(routing.size()), m_passCounts(m_ownMembers.size())
{
    for (std::size_t a = 0; a < routing.size(); ++a) {
        m_predecessorCounts.push_back(routing.predecessors[a].size());
        m_queueEntry.push_back(routing.queueOf[a] == Routing::noQueue ? routing.queues.size()
                                                                      : routing.queueOf[a]);
        for (const std::vector<Routing::KindWork>& ofKind : routing.work) {
            const auto same =
                std::ranges::find(routing.work, ofKind[a].cv, [a](const auto& other) { return other[a].cv; });
            m_firstWithSameCv[a].push_back(same - routing.work.begin());
        }
        if (const int loop = routing.loops.innermost(a); loop != ReworkLoop::none) {
            m_ownMembers[loop].push_back(a);
            m_repeatTimes[a].resize(routing.kinds.size());
        }
    }
}

void ProjectSource::drawNext(LiveProject& project)
{
    const std::size_t place = m_draws.placeInBlock(m_next);
    if (place == 0 || m_next == 0)
        drawBlock();
    project.number = m_next++;
    project.kind = m_kinds[place];
    project.gap = m_gaps[place] / m_routing.arrivalRate;
    const auto size = static_cast<std::uint16_t>(m_routing.size());
    project.passes.resize(size + 1U);
    std::ranges::fill(m_workByQueue, 0);
    // Only these fields are reset. The simulation sets the others before it reads them.
    const auto resetPass = [&project](std::uint16_t activity, double work, std::uint32_t predecessors) {
        Pass& pass = project.passes[activity];
        pass.work = work;
        pass.project = &project;
        pass.next = activity;
        pass.activity = activity;
        pass.sendsBack = false;
        pass.isRepeat = false;
        pass.openPredecessors = predecessors;
    };
    for (std::uint16_t a = 0; a < size; ++a) {
        const double work = m_work[place * size + a];
        resetPass(a, work, m_predecessorCounts[a]);
        m_workByQueue[m_queueEntry[a]] += std::max(0.0, work);
    }
    resetPass(size, Pass::skipped, m_routing.last.size()); // the project's end
    addRepeats(project, m_progress[place]);
}

void ProjectSource::drawBlock()
{
    const std::size_t start = m_draws.placeInBlock(m_next);
    m_draws.gaps(m_routing.arrivalCv, m_next, std::span(m_gaps).subspan(start));
    if (m_routing.kinds.size() > 1)
        drawKinds(start);
    if (!m_underWay.empty())
        recallProgress(start);
    for (std::size_t a = 0; a < m_routing.size(); ++a)
        drawWork(a, start);
    if (m_next == 0 || m_draws.startsCohort(m_next))
        startCohort();
}

void ProjectSource::startCohort()
{
    for (std::vector<ReworkStream>& byKind : m_repeatTimes) {
        for (ReworkStream& stream : byKind)
            stream.taken = 0;
    }
    for (ReworkStream& stream : m_checkNumbers)
        stream.taken = 0;
    m_cohortDraws = m_draws.ofCohort(m_next);
}

void ProjectSource::recallProgress(std::size_t start)
{
    for (std::size_t i = start; i < Draws::blockSize; ++i) {
        m_progress[i] = m_underWay[(m_next + i - start) % m_underWay.size()];
        m_kinds[i] = m_progress[i]->kind.value_or(m_kinds[i]);
    }
}

void ProjectSource::drawKinds(std::size_t start)
{
    Block uniforms{};
    m_draws.uniforms(kindStream, Draws::Decision::Kind, m_next, std::span(uniforms).subspan(start));
    m_kinds.fill(0);
    // Inversion: a project's kind is the count of cumulative shares that its number exceeds. They are counted
    // down from 1, so that rounding cannot give projects to a last kind with no share.
    double bound = 1;
    for (std::size_t kind = m_routing.kinds.size() - 1; kind > 0; --kind) {
        bound -= m_routing.kinds[kind].share;
        for (std::size_t i = 0; i < Draws::blockSize; ++i)
            m_kinds[i] += uniforms[i] > bound ? 1 : 0;
    }
}

void ProjectSource::drawWork(std::size_t activity, std::size_t start)
{
    const std::uint64_t stream = m_routing.streams[activity];
    std::array<Block, limits::kinds> times; // of mean 1
    std::array<const double*, limits::kinds> timesOf;
    std::array<double, limits::kinds> means;
    std::array<double, limits::kinds> chances;
    bool isUncertain = false;
    for (std::size_t kind = 0; kind < m_routing.kinds.size(); ++kind) {
        const Routing::KindWork& work = m_routing.work[kind][activity];
        if (m_firstWithSameCv[activity][kind] == kind)
            m_draws.work(stream, work.cv, m_next, std::span(times[kind]).subspan(start));
        timesOf[kind] = times[m_firstWithSameCv[activity][kind]].data();
        means[kind] = m_shop.meanTimes[kind][activity];
        chances[kind] = work.chance;
        isUncertain = isUncertain || (work.chance > 0 && work.chance < 1);
    }
    // A project needs the activity where its number is at most the chance.
    Block uniforms;
    if (isUncertain)
        m_draws.uniforms(stream, Draws::Decision::Needed, m_next, std::span(uniforms).subspan(start));
    else
        uniforms.fill(1);
    if (!m_underWay.empty()) {
        constexpr double belowEveryChance = 0;
        constexpr double aboveEveryChance = 2;
        for (std::size_t i = start; i < Draws::blockSize; ++i) {
            const std::optional<bool> isNeeded =
                knownNeed(*m_progress[i], activity, chances[m_kinds[i]], m_routing.loops);
            if (isNeeded.has_value())
                uniforms[i] = *isNeeded ? belowEveryChance : aboveEveryChance;
        }
    }
    const std::size_t size = m_routing.size();
    for (std::size_t i = start; i < Draws::blockSize; ++i) {
        const std::size_t kind = m_kinds[i];
        // It chooses by index, since a branch on a random number would often be mispredicted.
        const std::array choices{Pass::skipped, means[kind] * timesOf[kind][i]};
        const bool isNeeded = uniforms[i] <= chances[kind];
        m_work[i * size + activity] = choices[static_cast<std::size_t>(isNeeded)];
    }
}

bool ProjectSource::isSentBack(std::size_t loop)
{
    const ReworkLoop& rework = m_routing.loops.all()[loop];
    const double uniform = m_checkNumbers[loop].take([&](std::size_t first, Block& numbers) {
        m_cohortDraws.uniforms(m_routing.streams[rework.check], Draws::Decision::Rework, first, numbers);
    });
    return uniform <= rework.chance;
}

/// Draws which passes through each check fail, and adds the repeats that follow from that. A loop is entered
/// once in each pass of the loop round it, and is then done until its check passes. Outer loops come first.
void ProjectSource::addRepeats(LiveProject& project, const Progress* progress)
{
    const std::vector<ReworkLoop>& loops = m_routing.loops.all();
    for (std::size_t number = 0; number < loops.size(); ++number) {
        const ReworkLoop& loop = loops[number];
        const bool isChecked = project.passes[loop.check].work != Pass::skipped;
        m_failures.clear();
        std::size_t entries = loop.outer == ReworkLoop::none ? 1 : m_passCounts[loop.outer];
        // A project under way may have passed the check already, which uses up its current entry.
        if (progress && progress->hasBegun && progress->stages[loop.check] == Stage::Done) {
            m_failures.push_back(false);
            --entries;
        }
        for (; entries > 0; --entries) {
            while (isChecked && isSentBack(number))
                m_failures.push_back(true);
            m_failures.push_back(false);
        }
        m_passCounts[number] = m_failures.size();
        if (m_failures.size() == 1)
            continue;
        for (const std::size_t member : m_ownMembers[number])
            repeat(project, member, m_failures.size());
        std::size_t place = loop.check;
        for (const bool fails : m_failures) {
            project.passes[place].sendsBack = fails;
            place = project.passes[place].next;
        }
    }
}

/// Appends the repeats of `activity`, so that it has `passes` passes in all, and links each to the next.
void ProjectSource::repeat(LiveProject& project, std::size_t activity, std::size_t passes)
{
    const bool isNeeded = project.passes[activity].work != Pass::skipped;
    // Each cv has a stream of its own, so that projects of two kinds do not get the same numbers.
    const std::size_t cvNumber = m_firstWithSameCv[activity][project.kind];
    const auto drawTimes = [&](std::size_t first, Block& times) {
        m_cohortDraws.work(m_routing.streams[activity] + cvNumber, m_routing.work[project.kind][activity].cv,
                           first, times);
    };
    std::size_t previous = activity;
    for (std::size_t pass = 1; pass < passes; ++pass) {
        double work = Pass::skipped;
        if (isNeeded) {
            work =
                m_shop.meanTimes[project.kind][activity] * m_repeatTimes[activity][cvNumber].take(drawTimes);
            m_workByQueue[m_queueEntry[activity]] += work;
        }
        project.passes[previous].next = static_cast<std::uint32_t>(project.passes.size());
        previous = project.passes.size();
        project.passes.push_back({.work = work,
                                  .project = &project,
                                  .next = static_cast<std::uint32_t>(activity),
                                  .activity = static_cast<std::uint16_t>(activity),
                                  .isRepeat = true});
    }
}

} // namespace dynpert
