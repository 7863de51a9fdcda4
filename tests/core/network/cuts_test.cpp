#include "core/chain/state_space.h"
#include "core/network/cuts.h"
#include "support/projects.h"
#include "support/suite.h"

#include <algorithm>
#include <map>
#include <set>

namespace dynpert::test {
namespace {

// The definitions of the paper's section 2.1, applied by brute force to every subset.

/// The uniformly directed cuts, by definition 2: the arcs out of each set of events that no arc enters.
std::set<Cut> everyCut(const ArcNetwork& network)
{
    std::set<Cut> cuts;
    for (unsigned x = 1; x < 1U << (network.events - 1); x += 2) {
        const auto inX = [x](int event) { return (x >> event & 1U) != 0; };
        if (std::ranges::any_of(network.arcs, [&](const Arc& arc) { return !inX(arc.from) && inX(arc.to); }))
            continue;
        Cut cut;
        for (int a = 0; a < std::ssize(network.arcs); ++a) {
            if (inX(network.arcs[a].from) && !inX(network.arcs[a].to))
                cut.push_back(a);
        }
        cuts.insert(cut);
    }
    return cuts;
}

/// Whether all arcs into `event` are dormant.
bool isComplete(const ArcNetwork& network, const std::vector<int>& dormant, int event)
{
    return std::ranges::count(network.arcs, event, &Arc::to) ==
           std::ranges::count(dormant, event, [&](int a) { return network.arcs[a].to; });
}

/// The admissible 2-partitions, by definition 3: those in which no event has only dormant arcs coming in.
std::set<Partition> everyPartition(const ArcNetwork& network, const Cut& cut)
{
    std::vector<int> timed;
    std::ranges::copy_if(cut, std::back_inserter(timed), [&](int a) { return network.arcs[a].takesTime(); });
    std::set<Partition> partitions;
    for (unsigned e = 0; e < 1U << timed.size(); ++e) {
        Partition split;
        for (std::size_t i = 0; i < timed.size(); ++i) {
            if ((e >> i & 1U) != 0)
                split.active.push_back(timed[i]);
        }
        std::ranges::set_difference(cut, split.active, std::back_inserter(split.dormant));
        const auto ends = [&](int a) { return isComplete(network, split.dormant, network.arcs[a].to); };
        if (std::ranges::none_of(split.dormant, ends))
            partitions.insert(split);
    }
    return partitions;
}

/// The state after the active arc `done` ends, by the paper's equation (7). An arc that takes no time ends as
/// it starts.
Partition stateAfter(const ArcNetwork& network, Partition state, int done)
{
    std::erase(state.active, done);
    state.dormant.push_back(done);
    for (int event = 1; event < network.events; ++event) {
        if (!isComplete(network, state.dormant, event))
            continue;
        std::erase_if(state.dormant, [&](int a) { return network.arcs[a].to == event; });
        for (int a = 0; a < std::ssize(network.arcs); ++a) {
            if (network.arcs[a].from == event)
                (network.arcs[a].takesTime() ? state.active : state.dormant).push_back(a);
        }
    }
    std::ranges::sort(state.active);
    std::ranges::sort(state.dormant);
    return state;
}

/// The entries of the state's row of Q that are off the diagonal.
std::map<Partition, double> ratesFrom(const ArcNetwork& network, const Partition& state,
                                      const std::vector<Sojourn>& laws)
{
    std::map<Partition, double> rates;
    for (const int a : state.active) {
        const Arc& arc = network.arcs[a];
        const Sojourn& law = laws[arc.activity];
        const double rate = 1 / (arc.phase() == 0 ? law.first : law.second);
        const double skips = arc.kind == Arc::Kind::FirstPhase ? 1 - law.continuation : 0;
        const Partition next = stateAfter(network, state, a);
        rates[next] += rate * (1 - skips);
        if (skips > 0)
            rates[stateAfter(network, next, a + 1)] += rate * skips;
    }
    return rates;
}

/// The activities of `arcs`. With `throughDummies`, a dummy stands for all that lead to it.
std::set<int> activitiesOn(const ArcNetwork& network, std::vector<int> arcs, bool throughDummies)
{
    std::set<int> activities;
    while (!arcs.empty()) {
        const Arc arc = network.arcs[arcs.back()];
        arcs.pop_back();
        if (arc.kind != Arc::Kind::Dummy)
            activities.insert(arc.activity);
        for (int a = 0; throughDummies && arc.kind == Arc::Kind::Dummy && a < std::ssize(network.arcs); ++a) {
            if (network.arcs[a].to == arc.from)
                arcs.push_back(a);
        }
    }
    return activities;
}

Partition partitionOf(const ArcNetwork& network, const StateSpace::State& state, std::size_t activities)
{
    std::vector<ActivityPhase> progress(activities, ActivityPhase::Waiting);
    for (const int a : state.finished)
        progress[a] = ActivityPhase::Finished;
    for (const auto& [a, phase] : state.active)
        progress[a] = phase == 0 ? ActivityPhase::FirstPhase : ActivityPhase::SecondPhase;
    return partitionAt(network, progress);
}

ArcNetwork expandedNetwork(const Model& model)
{
    std::vector<int> phases;
    for (const Station& station : model.stations(model.currentAllocation()))
        phases.push_back(phaseCount(station));
    return phaseExpanded(arcNetwork(model.predecessors(), phases), phases, model.project().stationModel);
}

/// Stations of one and of several servers, under either law; every third project has milestones too.
Project mixedProject(std::mt19937& random, int round)
{
    Project project = randomProject(random, randomLinks(random, 1 + round % 7, uniform(random, 0.1, 0.6)));
    project.stationModel = round % 2 == 0 ? StationModel::Exact : StationModel::TwoPhase;
    for (Activity& activity : project.activities) {
        if (round % 3 == 0 && random() % 3 == 0)
            activity.terms = {.meanTime = "0"};
    }
    return project;
}

} // namespace

class CutsTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheCutsOfExampleOne()
    {
        const ArcNetwork network = expandedNetwork(Model(knownCase("table-1")));
        // The five cuts of the paper's example 1, with the arcs numbered from 0. Table 1 has six states on
        // the fourth.
        const std::vector<Cut> printed{{0, 1}, {1, 2}, {0, 3, 5}, {2, 3, 5}, {4, 5}};
        QCOMPARE(uniformlyDirectedCuts(network, 100), printed);
        QCOMPARE(uniformlyDirectedCuts(network, 3).size(), 3);
        QCOMPARE(admissiblePartitions(network, printed[3], 100).size(), 6);
        QCOMPARE(admissiblePartitions(network, printed[3], 2).size(), 2);
    }

    void givesTheStatesOfTableOne()
    {
        const StateSpace space{Model(knownCase("table-1"))};
        std::multiset<std::string> labels;
        for (std::size_t i = 0; i < space.size(); ++i)
            labels.insert(space.label(space.state(i)));
        // The 17 states of the paper's Table 1.
        const std::multiset<std::string> printed{"(1,2)",    "(2,3)",     "(2,3*)",    "(1,4,6)",  "(1,4*,6)",
                                                 "(1,4,6*)", "(1,4*,6*)", "(3,4,6)",   "(3*,4,6)", "(3,4*,6)",
                                                 "(3,4,6*)", "(3*,4,6*)", "(3,4*,6*)", "(5,6)",    "(5*,6)",
                                                 "(5,6*)",   "(φ,φ)"};
        QCOMPARE(labels, printed);
    }

    void cutsAndPartitionsMatchTheDefinitions()
    {
        std::mt19937 random(5);
        for (int round = 0; round < 400; ++round) {
            const ArcNetwork network = expandedNetwork(Model(mixedProject(random, round)));
            std::vector<Cut> cuts = uniformlyDirectedCuts(network, 1'000'000);
            std::ranges::sort(cuts);
            QVERIFY(std::ranges::equal(cuts, everyCut(network)));
            for (const Cut& cut : cuts) {
                std::vector<Partition> partitions = admissiblePartitions(network, cut, 1'000'000);
                std::ranges::sort(partitions);
                QVERIFY(std::ranges::equal(partitions, everyPartition(network, cut)));
            }
        }
    }

    void theChainMatchesTheDefinitions()
    {
        std::mt19937 random(7);
        int dummies = 0;
        for (int round = 0; round < 400; ++round) {
            const Model model(mixedProject(random, round));
            const ArcNetwork network = expandedNetwork(model);
            dummies += network.dummies();
            std::set<Partition> defined{Partition()};
            for (const Cut& cut : everyCut(network))
                defined.merge(everyPartition(network, cut));

            const StateSpace space(model);
            std::vector<Partition> listed;
            for (std::size_t i = 0; i < space.size(); ++i)
                listed.push_back(partitionOf(network, space.state(i), model.size()));
            QCOMPARE(listed.size(), defined.size());
            QVERIFY(std::set(listed.begin(), listed.end()) == defined);
            QVERIFY(listed.back() == Partition());

            const auto laws =
                sojourns(model.stations(model.currentAllocation()), model.project().stationModel);
            for (std::size_t i = 0; i < space.size(); ++i) {
                // The paper has neither dummies nor milestones. The dormant activities must include those on
                // the dormant arcs, and may include those behind a dormant dummy.
                if (const std::vector<int> dormant = space.state(i).dormant; round % 3 != 0) {
                    QVERIFY(std::ranges::includes(dormant, activitiesOn(network, listed[i].dormant, false)));
                    QVERIFY(std::ranges::includes(activitiesOn(network, listed[i].dormant, true), dormant));
                }
                const std::map<Partition, double> rates = ratesFrom(network, listed[i], laws);
                QCOMPARE(space.transitions(i).size(), rates.size());
                for (const StateSpace::Transition& transition : space.transitions(i)) {
                    QVERIFY(transition.to > i && rates.contains(listed[transition.to]));
                    COMPARE_NEAR(transition.rate, rates.at(listed[transition.to]), 1e-9);
                }
            }
        }
        QVERIFY(dummies > 50);
    }
};

} // namespace dynpert::test

TEST_SUITE(cuts_test, dynpert::test::CutsTest, QCoreApplication)
#include "cuts_test.moc"
