#include "core/simulate/simulated_trials.h"
#include "core/simulate/sweep_replication.h"
#include "core/support/random.h"
#include "support/projects.h"
#include "support/suite.h"

#include <algorithm>
#include <deque>
#include <numeric>
#include <queue>

using namespace dynpert;
using namespace dynpert::test;

namespace {

/// A textbook event simulation, with an event list and a queue of projects at each station. It shares only
/// its random numbers with the sweep.
class TextbookSimulation {
public:
    TextbookSimulation(const Model& model, const Draws& draws, int projects)
        : m_before(model.predecessors()), m_after(reversed(m_before)),
          m_stations(model.stations(model.currentAllocation())), m_busy(model.size()), m_queues(model.size()),
          m_work(model.size(), std::vector<double>(projects)), m_arrival(projects),
          m_ready(projects, std::vector<double>(model.size())),
          m_finish(projects, std::vector<double>(model.size(), -1))
    {
        std::vector<double> gaps(projects);
        draws.gaps(1, 0, gaps);
        for (double& gap : gaps)
            gap /= model.project().arrivalRate;
        std::exclusive_scan(gaps.begin(), gaps.end(), m_arrival.begin(), 0.0);
        for (int a = 0; a < std::ssize(m_stations); ++a) {
            draws.work(streamName(model.project().activities[a].id), m_stations[a].cv, 0, m_work[a]);
            for (double& time : m_work[a])
                time *= m_stations[a].meanTime;
        }
        for (int project = 0; project < projects; ++project)
            m_events.emplace(m_arrival[project], project, -1);
        while (!m_events.empty()) {
            const auto [time, project, activity] = m_events.top();
            m_events.pop();
            handle(time, project, activity);
        }
    }

    double completionTime(int project) const { return end(project) - m_arrival[project]; }
    double wait(int project, int a) const
    {
        return m_finish[project][a] - m_ready[project][a] - m_work[a][project];
    }
    bool isOvertaken(int project) const { return end(project + 1) < end(project); }

    bool isCritical(int project, int a) const
    {
        const double finish = m_finish[project][a];
        return finish == end(project) || std::ranges::any_of(m_after[a], [&](int next) {
                   return m_ready[project][next] == finish && isCritical(project, next);
               });
    }

private:
    using Event = std::tuple<double, int, int>; ///< time, project, and the activity that ends or -1

    double end(int project) const { return std::ranges::max(m_finish[project]); }

    void handle(double time, int project, int ended)
    {
        if (ended >= 0) {
            m_finish[project][ended] = time;
            --m_busy[ended];
            startNext(time, ended);
        }
        for (int a = 0; a < std::ssize(m_stations); ++a) {
            const bool isNext = ended < 0 ? m_before[a].empty() : std::ranges::count(m_before[a], ended) > 0;
            if (isNext &&
                std::ranges::all_of(m_before[a], [&](int b) { return m_finish[project][b] >= 0; })) {
                m_ready[project][a] = time;
                m_queues[a].push_back(project);
                startNext(time, a);
            }
        }
    }

    void startNext(double time, int a)
    {
        if (m_queues[a].empty() || (m_busy[a] >= m_stations[a].servers && !m_stations[a].isMilestone()))
            return;
        ++m_busy[a];
        m_events.emplace(time + m_work[a][m_queues[a].front()], m_queues[a].front(), a);
        m_queues[a].pop_front();
    }

    AdjacencyLists m_before;
    AdjacencyLists m_after;
    std::vector<Station> m_stations;
    std::vector<int> m_busy;
    std::vector<std::deque<int>> m_queues;
    std::vector<std::vector<double>> m_work; ///< by activity, then project
    std::vector<double> m_arrival;
    std::vector<std::vector<double>> m_ready; ///< by project, then activity
    std::vector<std::vector<double>> m_finish;
    std::priority_queue<Event, std::vector<Event>, std::greater<>> m_events;
};

/// Every kind of station: few, many and unlimited servers, milestones, and steady or erratic work.
Project mixedProject(std::mt19937& random)
{
    const int size = 3 + static_cast<int>(random() % 7);
    Project project = randomProject(random, randomLinks(random, size, 0.4));
    project.mode = Mode::Speed;
    project.budget.reset();
    project.arrivalRate = 2;
    project.deadline = 15;
    for (Activity& activity : project.activities) {
        activity.servers = std::array{1.0, 1.0, 2.0, 3.0, 7.0, 13.0, 20.0, 40.0, unlimited}[random() % 9];
        const double meanTime =
            uniform(random, 0.4, 0.92) * std::min(activity.servers, 40.0) / project.arrivalRate;
        activity.terms = {.meanTime = random() % 8 == 0 ? "0" : roundTripNumber(meanTime)};
        activity.cv = std::array{1.0, 1.0, 0.3, 1.3}[random() % 4];
    }
    return project;
}

} // namespace

class ReplicationTest : public QObject {
    Q_OBJECT

private slots:
    void matchesAnEventQueue_data()
    {
        QTest::addColumn<int>("block");
        for (const int block : {1, 7, 100, 1024})
            QTest::addRow("blocks of %d", block) << block;
    }

    void matchesAnEventQueue()
    {
        QFETCH(int, block);
        constexpr int warmUp = 150;
        constexpr int measured = 1500;
        std::mt19937 random(block);
        int overtaken = 0;
        for (int trial = 0; trial < 12; ++trial) {
            const Model model(mixedProject(random));
            const Routing routing(model);
            const std::vector<Stations> stations{model.stations(model.currentAllocation())};
            const QueueNetwork network(routing, stations);
            const Draws draws(trial, 0);
            Tally tally(Tally::Scope::Detailed, routing, {});
            replicateBySweep(network, draws, {warmUp, measured, static_cast<std::size_t>(block)},
                             {{&tally, 1}});

            const TextbookSimulation events(model, draws, warmUp + measured + 1000);
            double sum = 0;
            double squares = 0;
            std::uint64_t onTime = 0;
            std::vector<std::uint64_t> critical(model.size());
            for (int project = warmUp; project < warmUp + measured; ++project) {
                const double time = events.completionTime(project);
                sum += time;
                squares += time * time;
                onTime += time <= model.project().deadline ? 1 : 0;
                overtaken += events.isOvertaken(project) ? 1 : 0;
                for (int a = 0; a < std::ssize(critical); ++a)
                    critical[a] += events.isCritical(project, a) ? 1 : 0;
            }
            QCOMPARE(tally.projects, std::uint64_t{measured});
            COMPARE_NEAR(tally.excess, sum, 1e-11 * sum);
            COMPARE_NEAR(tally.excessSquared, squares, 1e-11 * squares);
            QCOMPARE(tally.onTime, onTime);
            for (std::size_t node = 0; node < model.size(); ++node) {
                const int a = network.nodes[node].activity;
                QCOMPARE(tally.stations[a].critical, critical[a]);
                // Waits are counted over a stretch of time, which at a first station holds the same projects.
                if (!network.nodes[node].predecessors.empty())
                    continue;
                double waits = 0;
                for (int project = warmUp; project < warmUp + measured; ++project)
                    waits += events.wait(project, a);
                COMPARE_NEAR(tally.stations[a].wait, waits, 1e-6);
            }
        }
        // The cases must be hard for the sweep: more than a quarter of the projects are overtaken by the
        // next.
        QVERIFY(overtaken > 12 * measured / 4);
    }

    void variantsTogetherGiveWhatEachGivesAlone()
    {
        std::mt19937 random(5);
        for (int trial = 0; trial < 10; ++trial) {
            const Model model(mixedProject(random));
            const Routing routing(model);
            std::vector variants(model.size() + 1, Shop(model, model.currentAllocation()));
            std::vector<Stations> stations;
            for (std::size_t a = 0; a < model.size(); ++a) {
                variants[a].stations[a].servers += 1;
                stations.push_back(variants[a].stations);
            }
            QVERIFY(QueueNetwork(routing, stations).nodes.size() < stations.size() * model.size());
            const std::vector<Trial> together = simulatedTrials(routing, variants, 1, 3, {});
            for (std::size_t variant = 0; variant < variants.size(); ++variant) {
                const Trial alone = simulatedTrials(routing, {variants[variant]}, 1, 3, {}).front();
                for (const Objective objective : timeObjectives)
                    COMPARE_NEAR(together[variant].figures[objective], alone.figures[objective],
                                 1e-7 * alone.figures[objective]);
            }
        }
    }

    void theMeasuredProjectsDoNotDependOnTheWarmUp()
    {
        std::vector<double> afterShort(100);
        std::vector<double> afterLong(100);
        Draws(1, 0, 30).work(7, 0.5, 30, afterShort);
        Draws(1, 0, 5000).work(7, 0.5, 5000, afterLong);
        QCOMPARE(afterShort, afterLong);
    }

    void drawsGammaWorkTimes_data()
    {
        QTest::addColumn<double>("cv");
        for (const double cv : {0.001, 0.1, 0.5, 0.99, 1.0, 1.5, 3.0})
            QTest::addRow("cv %g", cv) << cv;
    }

    void drawsGammaWorkTimes()
    {
        QFETCH(double, cv);
        std::vector<double> times(1'000'000);
        Draws(1, 0).work(7, cv, 0, times);

        // The Laplace transform of a gamma law of mean 1 is E exp(−sX) = (1 + s cv²)^(−1/cv²). Each
        // comparison allows four standard errors of a mean of 10⁶ values.
        const auto transform = [&](double s) { return std::exp(-std::log1p(s * cv * cv) / (cv * cv)); };
        for (const double s : {0.01, 0.5, 5.0}) {
            double sum = 0;
            for (const double time : times)
                sum += std::exp(-s * time);
            COMPARE_NEAR(sum / 1e6, transform(s),
                         4e-3 * std::sqrt(transform(2 * s) - std::pow(transform(s), 2)));
        }
        double squares = 0;
        for (const double time : times)
            squares += std::pow((time - 1) / cv, 2);
        // A squared standard score has the mean 1 and, under a gamma law, the variance 2 + 6 cv².
        COMPARE_NEAR(squares / 1e6, 1, 4e-3 * std::sqrt(2 + 6 * cv * cv));

        std::vector<double> part(37);
        Draws(1, 0).work(7, cv, 501, part);
        QVERIFY(std::equal(part.begin(), part.end(), times.begin() + 501));
    }
};

TEST_SUITE(replication_test, ReplicationTest, QCoreApplication)
#include "replication_test.moc"
