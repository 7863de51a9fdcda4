#include "core/io/project_file.h"
#include "core/outlook/outlook.h"
#include "core/simulate/events/event_simulation.h"
#include "core/simulate/simulation.h"
#include "support/projects.h"
#include "support/seeds.h"
#include "support/shops.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::test;

class OutlookTest : public QObject {
    Q_OBJECT

    static Outlook projectsOf(const Project& project, double precision = 0.01, std::uint64_t seed = 1)
    {
        const Model model(project);
        return outlookOf(model, model.currentAllocation(),
                         {.seed = seed, .precision = precision, .checksBacklog = false});
    }

    static QList<double> meansOf(const char* keys)
    {
        const Outlook outlook = projectsOf(shopFrom(keys));
        QList<double> means;
        for (const TimeLeft& left : outlook.projects)
            means << left.mean.value;
        return means;
    }

    /// The mean of what is left of a gamma time of mean 1 after `spent`. It integrates the density
    /// numerically, on an even grid in the logarithm of what is left.
    static double meanResidualLife(double cv, double spent)
    {
        const double shape = 1 / (cv * cv);
        const double peak = std::max(1.0, spent); // near which the density is scaled to 1
        double mass = 0;
        double moment = 0;
        for (int step = -6000; step < 1600; ++step) {
            const double excess = std::exp(step / 200.0);
            const double time = spent + excess;
            const double weight =
                excess * std::exp((shape - 1) * std::log(time / peak) - shape * (time - peak));
            mass += weight;
            moment += weight * excess;
        }
        return moment / mass;
    }

    /// What a planner would know of a project at `now`. The shop has one rework loop.
    static ProjectUnderWay seenAt(const LiveProject& live, double now, const Project& shop,
                                  const ReworkLoop& loop)
    {
        ProjectUnderWay seen{"", shop.kinds[live.kind].id, now - live.arrival};
        double sentBack = -unlimited;
        for (const Pass& pass : live.passes) {
            if (pass.sendsBack && pass.start + pass.work <= now)
                sentBack = std::max(sentBack, pass.start + pass.work);
        }
        for (const Pass& pass : live.passes) {
            const bool isVoid = std::ranges::count(loop.members, pass.activity) > 0 && pass.ready < sentBack;
            if (pass.activity == shop.activities.size() || pass.start > now || isVoid)
                continue;
            if (pass.start + pass.work <= now)
                seen.done.insert(shop.activities[pass.activity].id);
            else
                seen.working[shop.activities[pass.activity].id] = now - pass.start;
        }
        if (sentBack > 0)
            seen.repeating.insert(shop.activities[loop.check].id);
        return seen;
    }

private slots:
    void whatIsLeftFollowsTheGammaLaw()
    {
        constexpr int count = 20'000;
        RemainingTimes remaining(Draws(1, 0));
        for (const double cv : {0.05, 0.3, 0.9, 1.0, 1.5, 4.0}) {
            for (const double spent : {0.01, 0.9, 1.2, 30.0}) {
                std::vector<double> times(count);
                std::ranges::generate(times, [&] { return remaining.after(spent, 1, cv); });
                const Estimate mean = sampleMean(times);
                COMPARE_NEAR(mean.value, meanResidualLife(cv, spent), 2 * mean.error);
                if (const std::optional<double> exact = meanResidualOfGamma(spent, 1, cv))
                    COMPARE_NEAR(*exact, meanResidualLife(cv, spent), 1e-6);
            }
            // In a renewal process, the mean time from a random moment to the next arrival is (1 + cv²)/2
            // mean gaps.
            std::vector<double> gaps(count);
            std::ranges::generate(gaps, [&] { return remaining.ofGapInProgress(1, cv); });
            COMPARE_NEAR(sampleMean(gaps).value, (1 + cv * cv) / 2, 2 * sampleMean(gaps).error);
        }
    }

    void aLineAtOneServerEndsByErlangLaws()
    {
        // The nth project ends after n exponential times of mean 0.67, since the one in hand has no memory.
        // It is due in n units of time.
        constexpr double meanTime = 0.67;
        const Outlook outlook = projectsOf(knownCase("five-in-line"));
        QVERIFY(outlook.isPrecise && outlook.warnings.empty());
        for (std::size_t place = 0; place < outlook.projects.size(); ++place) {
            const auto cdf = [place](double time) {
                double term = std::exp(-time / meanTime); // the Poisson chance that `ended` have ended
                double unfinished = 0;
                for (std::size_t ended = 0; ended <= place; ++ended) {
                    unfinished += term;
                    term *= time / meanTime / static_cast<double>(ended + 1);
                }
                return 1 - unfinished;
            };
            const TimeLeft& left = outlook.projects[place];
            const auto phases = static_cast<double>(place + 1);
            QVERIFY(left.mean.error <= 0.01 * left.mean.value);
            COMPARE_NEAR(left.mean.value, meanTime * phases, 2 * left.mean.error + 1e-9);
            COMPARE_NEAR(left.onTime.value, cdf(phases), 2 * left.onTime.error);
            COMPARE_NEAR(cdf(left.percentile(80).value), 0.8, 0.015);
        }
        QCOMPARE(outlook.byRiskOfLateness().back(), 4U);
    }

    void fixedTimesGiveTheScheduleByHand()
    {
        // Three are in hand at one server, and one of them has overrun. They end at 0, 1 and 1.5. Then the
        // line goes by age, and each takes 2.
        QCOMPARE(
            meansOf(
                R"("arrival_rate": 1e-9, "deadline": 9, "activities": [{"id": "a", "mean_time": 2, "cv": 0, "allocation": 1}],
            "under_way": [{"age": 1}, {"age": 3}, {"age": 9, "working": {"a": 5}}, {"age": 1, "working": {"a": 1}},
                          {"age": 1, "working": {"a": 0.5}}, {"age": 4, "done": ["a"]}])"),
            (QList{5.5, 3.5, 0.0, 1.0, 1.5, 0.0}));
        // Two have begun under a cap of 1. They end at 0.5 and 1. Of those outside the rush job goes first,
        // and each takes 2.
        QCOMPARE(
            meansOf(
                R"("arrival_rate": 1e-9, "deadline": 9, "cap": 1, "kinds": [{"id": "k", "share": 1}, {"id": "rush", "share": 0, "priority": 1}],
            "activities": [{"id": "m", "mean_time": 0}, {"id": "a", "after": "m", "mean_time": 2, "cv": 0, "wait": true}],
            "under_way": [{"age": 5, "kind": "k"}, {"age": 1, "kind": "rush"}, {"age": 2, "working": {"a": 1}}, {"age": 2, "working": {"a": 1.5}}])"),
            (QList{5.0, 3.0, 1.0, 0.5}));
    }

    void overlappingWorkEndsAfterItsPredecessor()
    {
        const QList<double> means = meansOf(R"("arrival_rate": 1e-9, "deadline": 9, "activities": [
            {"id": "a", "mean_time": 3, "cv": 0}, {"id": "b", "after": "a", "mean_time": 1, "cv": 0}, {"id": "c", "after": "b", "mean_time": 1, "cv": 0}],
            "under_way": [{"age": 1, "working": {"a": 1, "b": 0.5}}])");
        // b is held until a ends at 2, and then c takes 1.
        COMPARE_NEAR(means[0], 3, 1e-6);
    }

    void reworkAndChancesCountOnlyWhileTheyAreOpen()
    {
        const QList<double> means = meansOf(R"("arrival_rate": 1e-9, "deadline": 9, "activities": [
            {"id": "a", "mean_time": 1, "cv": 0, "wait": true},
            {"id": "b", "after": "a", "mean_time": 1, "cv": 0, "wait": true, "rework": {"chance": 0.5, "from": "a"}},
            {"id": "c", "after": "b", "mean_time": 4, "cv": 0, "wait": true, "chance": 0.25}],
            "under_way": [{"age": 1, "working": {"b": 0.5}}, {"age": 1, "done": ["b"]}, {"age": 1, "done": ["c"]},
                          {"age": 1, "repeating": ["b"]}])");
        // A pass through the loop takes 2, and each check leads to one more pass on average. c takes 1 on
        // average.
        COMPARE_NEAR(means[0], 0.5 + 2 + 1, 0.07);
        QCOMPARE(means[1], 4.0);             // c is ready, so it is needed
        COMPARE_NEAR(means[2], 2 + 2, 0.08); // c is known to be skipped
        COMPARE_NEAR(means[3], 2 + 2 + 1, 0.1);
    }

    void datesHoldAsOftenAsTheySay_data()
    {
        QTest::addColumn<Rule>("rule");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("oldest project") << Rule::OldestProject << 0.03;
        // A project under way does not tell when it joined its queue, so the order there is only a guess.
        QTest::newRow("first come") << Rule::FirstCome << 0.045;
    }

    /// A long simulation stands for the real shop. Forecasts are made at moments of it, from what a planner
    /// would know then, and are held against when the projects really ended.
    void datesHoldAsOftenAsTheySay()
    {
        SKIP_IF_SANITIZED();
        QFETCH(const Rule, rule);
        QFETCH(const double, tolerance);
        Project shop = loadProject(dataPath("../../resources/examples/repair-shop.dynpert")).project;
        shop.arrivalRate = 2.8;
        shop.rule = rule;
        shop.activities[4].rework->chance = 0.2;
        const Model model(shop);
        const Routing routing(model);
        const Shop staffed(model, model.currentAllocation());
        std::vector<LiveProject> ended;
        EventSimulation events(routing, staffed, Draws(11, 0),
                               [&](const LiveProject& each) { ended.push_back(each); });
        constexpr int moments = 120;
        constexpr double spacing = 20;
        while (ended.empty() || ended.back().arrival < (moments + 10) * spacing)
            events.advance();

        std::map<int, double> held;
        double count = 0;
        for (int moment = 1; moment <= moments; ++moment) {
            const double now = moment * spacing;
            std::vector<double> truths;
            shop.today.underWay.clear();
            for (const LiveProject& live : ended) {
                if (live.arrival > now || live.end <= now)
                    continue;
                shop.today.underWay.push_back(seenAt(live, now, shop, routing.loops.all().front()));
                truths.push_back(live.end - now);
            }
            const Outlook outlook = projectsOf(shop, 0.5, moment);
            for (std::size_t place = 0; place < truths.size(); ++place, ++count) {
                for (const int percent : {50, 80, 95})
                    held[percent] +=
                        truths[place] <= outlook.projects[place].percentile(percent).value ? 1 : 0;
            }
        }
        qInfo("Of %g projects, P50, P80 and P95 held for %.3f, %.3f and %.3f", count, held[50] / count,
              held[80] / count, held[95] / count);
        COMPARE_NEAR(held[50] / count, 0.5, 1.5 * tolerance);
        COMPARE_NEAR(held[80] / count, 0.8, tolerance);
        COMPARE_NEAR(held[95] / count, 0.95, tolerance / 2);
    }

    void anyProgressInAnyShopComesToAnEnd()
    {
        for (unsigned seed = 0; seed < 4 + seedCount(20); ++seed) {
            std::mt19937 random(seed);
            Project shop = randomShop(random, 0.6, seed % 2 == 0);
            shop.today.underWay.resize(4);
            for (ProjectUnderWay& each : shop.today.underWay) {
                each.age = uniform(random, 0, 5);
                for (const Activity& activity : shop.activities) {
                    const double draw = uniform(random, 0, 1);
                    if (draw < 0.2)
                        each.done.insert(activity.id);
                    else if (draw < 0.4)
                        each.working[activity.id] = uniform(random, 0, 1);
                    if (activity.rework && random() % 2 == 0)
                        each.repeating.insert(activity.id);
                }
            }
            const Outlook outlook = projectsOf(shop, 0.5);
            for (const TimeLeft& left : outlook.projects)
                QVERIFY2(left.mean.value >= 0 && left.mean.value < unlimited,
                         qPrintable(QString::number(seed)));
        }
    }

    /// The window names the projects outside the cap by heldOutside(), without a simulation.
    void theSimulatorHoldsOutsideThoseThatTheModelNames()
    {
        int held = 0;
        for (unsigned seed = 0; seed < seedCount(20); ++seed) {
            std::mt19937 random(seed);
            Project project =
                shopFrom(R"("arrival_rate": 1e-9, "deadline": 9, "activities": [{"id": "a", "mean_time": 1}],
                "kinds": [{"id": "usual", "share": 1}, {"id": "rush", "share": 1, "priority": 1}])");
            project.cap = static_cast<double>(1 + random() % 5);
            project.today.underWay.resize(8);
            for (ProjectUnderWay& each : project.today.underWay) {
                each.kind = project.kinds[random() % 2].id;
                each.age = static_cast<double>(random() % 4);
                if (random() % 4 == 0)
                    each.working["a"] = 0;
                else if (random() % 8 == 0)
                    each.done.insert("a");
            }
            const Model model(project);
            const Routing routing(model);
            const Shop shop(model, model.currentAllocation());
            const ProgressRules rules(project);
            const std::vector<StartingProject> starting =
                startingProjects(routing, shop, rules, rules.progressOfAll());
            StartingSource source(routing, shop, Draws(seed, 0), starting);
            std::vector<bool> wasOutside(starting.size());
            std::size_t unfinished = starting.size();
            const auto onEnd = [&](const LiveProject& ended) {
                wasOutside[starting.at(ended.number).place] = ended.admission > 0;
                --unfinished;
            };
            EventSimulation events(routing, shop, Draws(seed, 1), onEnd, starting.front().progress.age);
            events.restart(source);
            while (unfinished > 0)
                events.step();
            QCOMPARE(heldOutside(project, rules.progressOfAll()), wasOutside);
            held += static_cast<int>(std::ranges::count(wasOutside, true));
        }
        QVERIFY(held > 0);
    }

    void theComingWeeksSettleTowardTheLongRun()
    {
        // M/M/1 at a load of 0.5 holds 1 project on average, of which 0.5 wait.
        Project project = knownCase("five-in-line");
        project.arrivalRate = 0.5 / 0.67;
        const Model model(project);
        const Outlook outlook =
            outlookOf(model, model.currentAllocation(),
                      {.wantsProjects = false, .wantsNewcomers = true, .wantsWeeks = true});
        const std::vector<CountAhead>& counts = outlook.weeks.counts;
        QCOMPARE(counts.size(), 2U);
        QVERIFY(counts[0].mean.front() == 5 && counts[1].low.front() == 4 && counts[1].high.front() == 4);
        COMPARE_NEAR(counts[0].mean.back(), 1, 0.45);
        const Forecast longRun = simulate(model, model.currentAllocation(), {.precision = 0.02});
        COMPARE_NEAR(*longRunOf(counts[0], longRun, project), 1, 0.05);
        COMPARE_NEAR(*longRunOf(counts[1], longRun, project), 0.5, 0.05);
        // A newcomer is the sixth in line.
        COMPARE_NEAR(outlook.newcomers.at(0).mean.value, 6 * 0.67, 2 * outlook.newcomers[0].mean.error);
    }

    void anOverloadedShopGetsAForecastAndAWarning()
    {
        Project project = knownCase("five-in-line");
        project.arrivalRate = 3;
        const Outlook outlook = projectsOf(project, 0.03);
        // The fifth in line is served before all that arrive later, however many they are.
        COMPARE_NEAR(outlook.projects[4].mean.value, 5 * 0.67, 2 * outlook.projects[4].mean.error);
        QVERIFY(outlook.warnings.at(0).severity == Severity::Warning);
        QVERIFY(outlook.warnings[0].message.english().starts_with("In the long run"));
    }

    void aPromiseAloneMakesNoRunsForTheProjectsUnderWay()
    {
        const Model model(knownCase("five-in-line"));
        const Outlook alone =
            outlookOf(model, model.currentAllocation(),
                      {.wantsProjects = false, .wantsNewcomers = true, .checksBacklog = false});
        const Outlook withProjects =
            outlookOf(model, model.currentAllocation(),
                      {.precision = 0.1, .wantsNewcomers = true, .checksBacklog = false});
        QVERIFY(alone.projects.at(0).runs == 0 && withProjects.projects.at(0).runs > 0);
        QCOMPARE(alone.newcomers.at(0).mean.value, withProjects.newcomers.at(0).mean.value);
    }

    void warnsOfACapThatCannotKeepUp()
    {
        SKIP_IF_SANITIZED();
        const Model model(knownCase("backlog-capped"));
        const Outlook outlook = outlookOf(model, model.currentAllocation(), {.wantsProjects = false});
        QVERIFY(outlook.warnings.at(0).message.english().find("The cap of 9 cannot keep up") !=
                std::string::npos);
    }

    void aProjectThatIsPassedForEverHasNoMean()
    {
        SKIP_IF_SANITIZED();
        const Outlook outlook = projectsOf(shopFrom(R"("arrival_rate": 50, "deadline": 9,
            "kinds": [{"id": "k", "share": 0}, {"id": "rush", "share": 1, "priority": 1}],
            "activities": [{"id": "a", "mean_time": 1, "cv": 0, "allocation": 1}],
            "under_way": [{"name": "Last", "age": 1, "kind": "k"}, {"age": 1, "working": {"a": 0}}])"));
        QVERIFY(outlook.projects[0].mean.value == unlimited && outlook.projects[0].onTime.value == 0);
        QCOMPARE(outlook.projects[1].mean.value, 1.0);
        QVERIFY(outlook.warnings.at(1).message.english().ends_with("“Last”."));
    }

    void oneSeedGivesOneResultAtAnyCountOfThreads()
    {
        const Model model(knownCase("backlog"));
        const auto meanWith = [&](unsigned threads) {
            return outlookOf(model, model.currentAllocation(), {7, 0.2}, {.threads = threads})
                .projects[5]
                .mean.value;
        };
        QVERIFY(meanWith(1) == meanWith(3));
    }

    void namesWhatAChangeDoes()
    {
        const TimeLeft late{.onTime = {0.4}};
        const TimeLeft early{.onTime = {0.6}};
        QVERIFY(fateOf(early, late, nullptr) == Fate::BecomesLate &&
                fateOf(early, late, &late) == Fate::BecomesLate);
        QVERIFY(fateOf(early, late, &early) == Fate::Saved &&
                fateOf(early, early, &late) == Fate::LateIfReallocated);
        QVERIFY(fateOf(late, late, &late) == Fate::WasLate &&
                fateOf(late, early, nullptr) == Fate::BecomesOnTime);
    }
};

TEST_SUITE(outlook_test, OutlookTest, QCoreApplication)
#include "outlook_test.moc"
