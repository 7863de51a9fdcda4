#include "core/model/kinds.h"
#include "core/simulate/events/event_replication.h"
#include "core/simulate/sweep_replication.h"
#include "support/projects.h"
#include "support/seeds.h"
#include "support/shops.h"
#include "support/suite.h"

#include <map>

using namespace dynpert;
using namespace dynpert::test;

namespace {

/// All that happened to the first projects of an event simulation. The tests check it against the definitions
/// of the rules, the cap and rework, with none of the simulator's own code.
class EventTrace {
public:
    EventTrace(const Project& project, std::size_t count, std::uint64_t seed) : m_model(project)
    {
        const Routing routing(m_model);
        const Shop shop(m_model, m_model.currentAllocation());
        EventSimulation events(routing, shop, Draws(seed, 0),
                               [this](const LiveProject& ended) { projects.emplace(ended.number, ended); });
        // Later projects compete with the first `count`. So every project that arrived before those had all
        // ended must be followed to its end too.
        constexpr int arrivalsPerLook = 64; // hasFirst() is slow
        const auto hasFirst = [this](std::size_t first) {
            return projects.size() >= first &&
                   std::next(projects.begin(), static_cast<std::ptrdiff_t>(first) - 1)->first == first - 1;
        };
        std::size_t arrivals = 0;
        for (; arrivals % arrivalsPerLook != 0 || !hasFirst(count); ++arrivals) {
            events.advance();
            countsAtArrivals.push_back(static_cast<double>(events.inProcess() + events.outside()));
        }
        while (!hasFirst(arrivals)) {
            for (int more = 0; more < arrivalsPerLook; ++more)
                events.advance();
        }
        horizon = projects.at(count - 1).arrival;
    }

    struct Work {
        const LiveProject* project = nullptr;
        Pass visit;
    };

    /// The work at each queue, by the id of its holder, in the order in which it started.
    std::map<std::string, std::vector<Work>> byQueue() const
    {
        std::map<std::string, std::vector<Work>> queues;
        for (const auto& [number, project] : projects) {
            for (const Pass& visit : project.passes) {
                if (visit.work <= 0)
                    continue;
                const Activity& activity = m_model.project().activities[visit.activity];
                if (!activity.isWait)
                    queues[activity.team.empty() ? activity.id : activity.team].push_back({&project, visit});
            }
        }
        for (auto& [id, works] : queues)
            std::ranges::stable_sort(works, {}, [](const Work& work) { return work.visit.start; });
        return queues;
    }

    double serversOf(const std::string& id) const
    {
        return m_model.currentAllocation()[*findHolder(m_model.project(), id)];
    }

    /// A free server must take the work with the least standing: by priority, then by the rule's key, and
    /// then by the rules for ties. `keys` is in the order of Rule.
    auto standingOf(const Work& work) const
    {
        const Kind kind = kindsInUse(m_model.project())[work.project->kind];
        const double arrival = work.project->arrival;
        const std::array keys{0.0, arrival, arrival + *kind.deadline,
                              arrival + *kind.deadline - ahead(work.visit.activity, kind),
                              meanTime(work.visit.activity, kind)};
        constexpr double ticks = 1e9; // keys that differ by rounding alone must tie
        return std::tuple(-kind.priority,
                          std::round(ticks * keys[static_cast<std::size_t>(m_model.project().rule)]),
                          work.visit.ready, work.project->number, work.visit.activity);
    }

    std::map<std::uint64_t, LiveProject> projects;
    std::vector<double> countsAtArrivals;
    double horizon = 0; ///< the trace has all that happened before this time

private:
    double meanTime(std::size_t a, const Kind& kind) const
    {
        return std::stod(entriesFor(m_model.project().activities[a], kind.id).meanTime);
    }

    /// The longest path from `a` on, in mean time × chance.
    double ahead(int a, const Kind& kind) const
    {
        double later = 0;
        for (int next = 0; next < std::ssize(m_model.predecessors()); ++next) {
            if (std::ranges::count(m_model.predecessors()[next], a) > 0)
                later = std::max(later, ahead(next, kind));
        }
        return later + meanTime(a, kind) * entriesFor(m_model.project().activities[a], kind.id).chance;
    }

    Model m_model;
};

/// How many of the stretches from each `first` up to its `second` hold `time`.
double countAt(const std::vector<std::pair<double, double>>& stretches, double time)
{
    constexpr double instant = 1e-9;
    return static_cast<double>(std::ranges::count_if(stretches, [&](const auto& each) {
        return each.first <= time + instant && time + instant < each.second;
    }));
}

/// The time that a project takes where it never has to queue, worked out recursively from the definition of
/// rework.
class Unhindered {
public:
    Unhindered(const Model& model, const LiveProject& drawn)
        : m_model(model), m_drawn(drawn), m_pass(model.size())
    {
        std::iota(m_pass.begin(), m_pass.end(), 0);
    }

    /// Does all of `members` once from `start` on, and returns the end. `check` does not send back by itself.
    double run(const std::vector<bool>& members, int check, double start)
    {
        std::vector<double> done(members.size(), start);
        for (const int a : topologicalOrder(m_model.predecessors())) {
            if (!members[a])
                continue;
            for (const int before : m_model.predecessors()[a])
                done[a] = std::max(done[a], members[before] ? done[before] : start);
            done[a] += std::max(0.0, take(a).work);
            while (a != check && m_latest.sendsBack)
                done[a] = run(loopOf(a), a, done[a]);
        }
        return std::ranges::max(done);
    }

private:
    const Pass& take(int a)
    {
        m_latest = m_drawn.passes[m_pass[a]];
        m_pass[a] = m_latest.next;
        return m_latest;
    }

    std::vector<bool> loopOf(int check) const
    {
        const Project& project = m_model.project();
        const std::string& from = project.activities[check].rework->from;
        std::vector<bool> members = reachableFrom(m_model.predecessors(), check);
        const std::vector<bool> after =
            reachableFrom(reversed(m_model.predecessors()),
                          from.empty() ? check : static_cast<int>(*findHolder(project, from)));
        for (std::size_t a = 0; a < members.size(); ++a)
            members[a] = members[a] && after[a];
        return members;
    }

    const Model& m_model;
    const LiveProject& m_drawn;
    std::vector<std::size_t> m_pass;
    Pass m_latest;
};

Project cappedShop(std::mt19937& random, bool fixedTimes)
{
    Project project = randomShop(random, 0.7, fixedTimes);
    const Model model(project);
    // The cap is a little above the mean count of projects without one, so that it often binds and yet keeps
    // up.
    project.cap =
        std::ceil(1.3 * project.arrivalRate *
                  timeScalesOf(Routing(model), Shop(model, model.currentAllocation())).typicalTime) +
        2;
    return project;
}

} // namespace

class EventsTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithTheSweepProjectByProject()
    {
        constexpr std::uint64_t warmUp = 70;
        constexpr std::size_t count = 400;
        for (unsigned seed = 0; seed < seedCount(20); ++seed) {
            std::mt19937 random(seed);
            Project project = randomProject(random, randomLinks(random, 3 + static_cast<int>(seed % 7), 0.4));
            for (Activity& activity : project.activities) {
                activity.cv = std::array{0.2, 0.6, 1.0, 1.5}[random() % 4];
                if (random() % 5 == 0)
                    activity = {.id = activity.id,
                                .after = activity.after,
                                .terms = {random() % 2 == 0 ? "0" : "2"},
                                .isWait = true};
            }
            const Model model(project);
            const Routing routing(model);
            QVERIFY(!routing.needsEvents);
            const Shop shop(model, model.currentAllocation());
            const Draws draws(seed, 0, warmUp);
            std::vector swept(count, Tally(Tally::Scope::Plain, routing, {}));
            std::vector byEvents = swept;
            replicateBySweep(QueueNetwork(routing, {&shop.stations, 1}), draws, {warmUp, 1}, {swept});
            replicateByEvents(routing, shop, draws, {warmUp, 1}, byEvents);
            for (std::size_t number = 0; number < count; ++number)
                COMPARE_NEAR(byEvents[number].excess, swept[number].excess, 1e-9);
        }
    }

    void servesByTheRuleAndNeverIdlesBesideAQueue_data()
    {
        QTest::addColumn<bool>("fixedTimes");
        QTest::newRow("random times") << false;
        QTest::newRow("fixed times, with many ties") << true;
    }

    void servesByTheRuleAndNeverIdlesBesideAQueue()
    {
        QFETCH(bool, fixedTimes);
        int choices = 0;
        for (unsigned seed = 0; seed < seedCount(15); ++seed) {
            std::mt19937 random(seed);
            const EventTrace history(seed % 3 == 2 ? cappedShop(random, fixedTimes)
                                                   : randomShop(random, 0.9, fixedTimes),
                                     100, seed);
            for (const auto& [id, works] : history.byQueue()) {
                std::vector<std::pair<double, double>> busy;
                for (const EventTrace::Work& work : works)
                    busy.emplace_back(work.visit.start, work.visit.start + work.visit.work);
                std::vector<std::pair<double, double>> waiting;
                for (const EventTrace::Work& work : works)
                    waiting.emplace_back(work.visit.ready, work.visit.start);
                for (auto work = works.begin(); work != works.end() && work->visit.ready < history.horizon;
                     ++work) {
                    const Pass& visit = work->visit;
                    for (const double time : {visit.ready, visit.start, visit.start + visit.work}) {
                        const double working =
                            time < history.horizon ? countAt(busy, time) : history.serversOf(id);
                        QVERIFY(working == history.serversOf(id) ||
                                (working < history.serversOf(id) && countAt(waiting, time) == 0));
                    }
                    for (auto later = work; later != works.end(); ++later) {
                        if (later->visit.ready <= visit.start && later->visit.start > visit.start) {
                            QVERIFY(history.standingOf(*work) < history.standingOf(*later));
                            ++choices;
                        }
                    }
                }
            }
        }
        QVERIFY(choices > 0);
    }

    void aLongLineKeepsItsOrder()
    {
        std::mt19937 random(1);
        std::deque<Pass> passes;
        WaitingLine line;
        std::multimap<std::uint64_t, const Pass*> expected;
        for (int step = 0; step < 20'000; ++step) {
            const bool isGrowing = step % 5000 < 2500;
            if (expected.empty() || random() % 4 < (isGrowing ? 3U : 1U)) {
                const std::uint64_t key = 1 + random() % 7;
                passes.push_back({.ready = static_cast<double>(step)});
                line.join(key, passes.back());
                expected.emplace(key, &passes.back());
            } else {
                QCOMPARE(&line.takeFirst(), expected.extract(expected.begin()).mapped());
            }
            QCOMPARE(line.size(), std::ssize(expected));
        }
    }

    void neverPassesTheCapAndAdmitsByPriority()
    {
        int heldBack = 0;
        for (unsigned seed = 0; seed < seedCount(20); ++seed) {
            std::mt19937 random(seed);
            const Project project = cappedShop(random, seed % 2 == 1);
            const EventTrace history(project, 200, seed);
            const std::vector<Kind> kinds = kindsInUse(project);
            std::vector<std::pair<double, double>> inside;
            for (const auto& [number, each] : history.projects)
                inside.emplace_back(each.admission, each.end);
            for (const auto& [number, each] : history.projects) {
                if (each.admission >= history.horizon)
                    continue;
                QVERIFY(countAt(inside, each.admission) <= *project.cap);
                QVERIFY(std::ranges::all_of(each.passes, [&each = each](const Pass& visit) {
                    return visit.ready >= each.admission;
                }));
                if (each.admission == each.arrival)
                    continue;
                ++heldBack;
                QCOMPARE(countAt(inside, each.arrival), *project.cap);
                for (const auto& [otherNumber, other] : history.projects) {
                    if (other.arrival <= each.admission && other.admission > each.admission)
                        QVERIFY(std::pair(-kinds[each.kind].priority, number) <
                                std::pair(-kinds[other.kind].priority, otherNumber));
                }
            }
        }
        QVERIFY(heldBack > 0);
    }

    /// Poisson arrivals see time averages, so the mean count that they meet is L in Little's law, L = λW.
    void keepsLittlesLaw()
    {
        for (unsigned seed = 0; seed < seedCount(6); ++seed) {
            std::mt19937 random(seed);
            Project project = seed % 2 == 0 ? randomShop(random, 0.8) : cappedShop(random, false);
            project.arrivalCv = 1;
            const EventTrace history(project, 8000, seed);
            double times = 0;
            double met = 0;
            for (std::size_t number = 0; number < 8000; ++number) {
                const LiveProject& each = history.projects.at(number);
                times += each.end - each.arrival;
                met += history.countsAtArrivals[number] - (each.end > each.arrival ? 1 : 0);
            }
            COMPARE_NEAR(met, 8000 / history.horizon * times, 0.04 * met);
        }
    }

    void reworkFollowsItsDefinition()
    {
        constexpr int noCheck = -1;
        int repeats = 0;
        for (unsigned seed = 0; seed < seedCount(60); ++seed) {
            std::mt19937 random(seed);
            const Project project = randomShop(random, 0.02); // so many servers that no project queues
            const Model model(project);
            const Routing routing(model);
            const Shop shop(model, model.currentAllocation());
            const EventTrace history(project, 100, seed);
            ProjectSource source(routing, shop, Draws(seed, 0));
            LiveProject drawn;
            for (std::uint64_t number = 0; number < 100; ++number) {
                source.drawNext(drawn);
                const LiveProject& ended = history.projects.at(number);
                COMPARE_NEAR(ended.end - ended.arrival,
                             Unhindered(model, drawn).run(std::vector(model.size(), true), noCheck, 0), 1e-9);
                repeats += static_cast<int>(std::ranges::count_if(ended.passes, &Pass::isRepeat));
            }
        }
        QVERIFY(repeats > 0);
    }

    void drawsAsManyVisitsAsTheLoadsCount()
    {
        constexpr int count = 20'000;
        for (unsigned seed = 0; seed < seedCount(10); ++seed) {
            std::mt19937 random(seed);
            const Model model(randomShop(random, 0.8));
            const Routing routing(model);
            const Shop shop(model, model.currentAllocation());
            ProjectSource source(routing, shop, Draws(seed, 0));
            LiveProject drawn;
            std::vector<double> sums(routing.queues.size());
            std::vector<double> squares = sums;
            for (int number = 0; number < count; ++number) {
                source.drawNext(drawn);
                for (std::size_t queue = 0; queue < sums.size(); ++queue) {
                    sums[queue] += source.workByQueue()[queue] / count;
                    squares[queue] += std::pow(source.workByQueue()[queue], 2) / count;
                }
            }
            for (std::size_t queue = 0; queue < sums.size(); ++queue) {
                const Station& station = shop.stations[routing.queues[queue].front()];
                const double error = std::sqrt((squares[queue] - sums[queue] * sums[queue]) / count);
                // The load is the mean work of a project times the arrival rate, over the servers.
                COMPARE_NEAR(sums[queue], station.load() * station.servers / routing.arrivalRate,
                             4 * error + 1e-12);
            }
        }
    }
};

TEST_SUITE(events_test, EventsTest, QCoreApplication)
#include "events_test.moc"
