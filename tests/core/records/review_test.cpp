#include "core/export/review_text.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/time_units.h"
#include "core/records/updates.h"
#include "support/projects.h"
#include "support/records.h"
#include "support/seeds.h"
#include "support/shops.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::test;

class ReviewTest : public QObject {
    Q_OBJECT

    /// a → b → c → d, where c may send projects back to b, and half of them need d.
    const Project m_line =
        shopFrom(R"("arrival_rate": 0.1, "deadline": 4, "units": {"time": "day"}, "activities": [
        {"id": "a", "mean_time": 1}, {"id": "b", "after": "a", "mean_time": 1},
        {"id": "c", "after": "b", "mean_time": 1, "rework": {"chance": 0.1, "from": "b"}},
        {"id": "d", "after": "c", "mean_time": 1, "chance": 0.5}])");

    /// From passes such as "A b 3 5", with days of January 2026. A last "-" is a pass in hand.
    static QByteArray tableOf(const QStringList& passes)
    {
        QString table = "Project,Activity,Start,End\n";
        for (const QString& pass : passes) {
            const QStringList parts = pass.split(' ');
            table += parts[0] + ',' + parts[1] + ',' + parts[2] + ".1.2026," +
                     (parts[3] == "-" ? "" : parts[3] + ".1.2026") + '\n';
        }
        return table.toUtf8();
    }

    static QString placesNoted(const Review& review, const char* words)
    {
        for (const Note& note : review.notes.all()) {
            if (note.text.english().find(words) != std::string::npos)
                return QString::fromStdString(note.places.at(0));
        }
        return {};
    }

    static Project repairShop()
    {
        return loadProject(dataPath("../../resources/examples/repair-shop.dynpert")).project;
    }

private slots:
    void theProductLimitIsAsWorkedByHand()
    {
        // At the four ends, 8, 5, 4 and 2 projects are at risk. So the share that is unfinished is multiplied
        // by 7/8, 4/5, 3/4 and 1/2 in turn.
        const KaplanMeier curve(
            {{5.4}, {1.0, true}, {0.8}, {2.7, true}, {3.1}, {12.1, true}, {7.0, true}, {9.2}});
        COMPARE_NEAR(1 - curve.cdf(0.8), 7.0 / 8, 1e-12);
        COMPARE_NEAR(1 - curve.cdf(3.1), 7.0 / 10, 1e-12);
        COMPARE_NEAR(1 - curve.cdf(9), 21.0 / 40, 1e-12);
        COMPARE_NEAR(1 - curve.cdf(12), 21.0 / 80, 1e-12);
        QVERIFY(curve.quantile(0.5) == 9.2 && !curve.quantile(0.8) && !curve.isComplete());
        COMPARE_NEAR(curve.meanUpTo(5.4), 0.8 + 2.3 * 7 / 8 + 2.3 * 7 / 10, 1e-12);
        QCOMPARE(KaplanMeier({{1}, {2}, {2}, {7}}).meanUpTo(unlimited), 3.0);
    }

    void countsWhatHappened()
    {
        const Review review = reviewOfTable(
            tableOf({"A a 1 2", "A b 4 5", "A c 5 6", "A b 7 8", "A c 8 8", "A d 8 11", // sent back once
                     "B a 3 6", "B b 6 7", "B c 7 7",                                   // needs no d
                     "C a 7 8", "C b 8 9", "C c 9 10", "C b 11 -", "D a 9 11", "E a 20 21"}),
            m_line, "2026-01-12");
        QVERIFY(review.finished == 2 && review.unfinished == 2);
        QVERIFY(review.underWay->at(0) == (ProjectUnderWay{"C", "", 5, {"a"}, {{"b", 1}}, {"c"}}));
        QVERIFY(review.underWay->at(1) == (ProjectUnderWay{"D", "", 3, {"a"}}));
        const std::vector<MeasuredActivity>& measured = review.inputs.activities;
        // E starts after today. The others first start on days 1, 3, 7 and 9.
        QCOMPARE(review.inputs.arrivalRate->value, 3.0 / 8);
        QCOMPARE(measured[0].meanTime->value, (1 + 3 + 1 + 2) / 4.0);
        QCOMPARE(measured[1].wait->value, (2 + 1 + 0 + 0 + 1) / 5.0);
        QCOMPARE(measured[1].rework->value, 0.0); // the failed check c explains the repeat of b
        QCOMPARE(measured[2].meanTime->value, (1 + 0 + 0 + 1) / 4.0);
        QCOMPARE(measured[2].rework->value, 1.0 / 3); // of the passes of A and B, which are finished
        QCOMPARE(measured[3].chance->value, 0.5);
        // B ends at 4, which is the deadline, with three at risk. A ends at 10.
        QCOMPARE(review.meanTime(), 4 + 6 * 2.0 / 3);
        QCOMPARE(*review.onTime, 1.0 / 3);
        // A is idle from day 2 to 4 and from 6 to 7, and B never.
        QCOMPARE(review.idleShare, (2 + 1) / (10 + 4.0));
    }

    void listsWhatIsDoubtfulWithItsRow()
    {
        const Review review = reviewOfTable(
            tableOf({"A a 1 2", "A b 5 3", "A c 5 6", "B a 3 4", "B c 7 8", "B a 3 -", "B x 1 2"}), m_line);
        QCOMPARE(placesNoted(review, "end is before the start"), "#3 (A)");
        QCOMPARE(placesNoted(review, "skips the predecessor"), "#6 (B)");
        QCOMPARE(placesNoted(review, "count once"), "#7 (B)");
        QCOMPARE(placesNoted(review, "not in the network"), "x");
        QCOMPARE(review.finished, 2U);
        QVERIFY(!review.inputs.activities[1].meanTime);
        QVERIFY(refusalOf([&] { reviewOfTable(tableOf({"A x 1 2"}), m_line); }).contains("such as “x”"));
        QVERIFY(refusalOf([&] {
                    reviewOfTable(tableOf({"A a 1 2"}), m_line, "2025-01-01");
                }).contains("by today"));
    }

    void namesAnActivityThatOldProjectsNeverBegan()
    {
        QStringList passes{"Z a 20 21", "Z b 22 23"};
        for (const char* name : {"A", "B", "C", "D", "E"})
            passes << name + QString(" a 1 2");
        QCOMPARE(placesNoted(reviewOfTable(tableOf(passes), m_line), "chance below 100%"), "b (5)");
    }

    void aWaitThatIsNeverRecordedRunsFromItsPredecessor()
    {
        Project project = m_line;
        project.activities[1].isWait = true;
        const Review review = reviewOfTable(tableOf({"A a 1 2", "A c 4 5", "B a 2 3"}), project);
        QCOMPARE(review.finished, 1U);
        QVERIFY(review.underWay->at(0).working == (std::map<std::string, double>{{"b", 2}}));
        QCOMPARE(placesNoted(review, "skips the predecessor"), "");
    }

    void simulatedRecordsGiveTheInputsBack()
    {
        Project truth = repairShop();
        truth.today = {};
        truth.arrivalCv = 0.6;
        std::size_t entries = 0;
        std::size_t outside = 0;
        for (unsigned seed = 1; seed <= seedCount(6); ++seed) {
            const Review review = reviewOfTable(simulatedTable(truth, 2000, seed), truth);
            QCOMPARE(review.finished, 2000U);
            // Two for the arrivals, two shares, three for each of six activities, and one rework. The rush
            // kind adds its own mean and cv at "Await parts", and its own chance at "Paint".
            QCOMPARE(review.inputs.entries.size(), 26U);
            for (const MeasuredInput& entry : review.inputs.entries) {
                const Range interval = entry.measured.interval;
                COMPARE_NEAR(entry.measured.value, entry.entered, interval.high - interval.low);
                entries += entry.entered == 0 || entry.entered == 1 ? 0 : 1;
                outside += entry.differs() ? 1 : 0;
            }
        }
        qInfo("%zu of %zu intervals missed the input", outside, entries);
        // One 95% interval in twenty should miss. This allows twice as many, and two more for a small sample.
        QVERIFY(outside <= 2 + entries / 10);
    }

    void takingOverCorrectsAWrongModel()
    {
        SKIP_IF_SANITIZED();
        Project truth = m_line;
        truth.arrivalRate = 0.4;
        truth.activities[0].terms = {.meanTime = "1.5", .allocation = 1};
        truth.activities[1].cv = 0.3;
        truth.activities[3].rework = Rework{0.3};
        const QByteArray table = simulatedTable(truth, 3000, 4);
        Project entered = m_line;
        const Review before = reviewOfTable(table, entered, {}, true);
        QVERIFY(!before.check->agrees() && before.check->mean->modelExcess() < -0.4);
        QVERIFY(exporting::agreementSentence(before).english().starts_with("The model differs"));
        takeOverInputs(entered, before.inputs.entries);
        COMPARE_NEAR(entered.activities[3].rework->chance, 0.3, 0.03);
        const Review after = reviewOfTable(table, entered, {}, true);
        QVERIFY(after.check->agrees() && std::ranges::max(after.check->unexplainedWaits) == 0);
        QVERIFY(std::ranges::none_of(after.inputs.entries, &MeasuredInput::differs));
    }

    void scalesAMeanTimeThatDependsOnX()
    {
        Project project = m_line;
        project.mode = Mode::Speed;
        project.activities[0].terms = {.meanTime = "4/x", .allocation = 2};
        takeOverInputs(project, reviewOfTable(tableOf({"A a 1 4"}), project).inputs.entries);
        QCOMPARE(project.activities[0].terms.meanTime,
                 "1.5*(4/x)"); // 3 days were measured, where 4/2 was entered
    }

    void addsAnActivityThatTheNetworkLacks()
    {
        Project project = m_line;
        Records records = recordsOf(tableOf({"A a 1 2", "A Sand 2 5", "B a 2 3"}), project);
        addRecordedActivity(project, records, 1, requiredTimeline(project));
        const Activity& added = project.activities.back();
        QVERIFY(added.name == "Sand" && added.terms.meanTime == "3" && added.chance == 0.5 &&
                added.id == records.activityIds[1]);
    }

    /// The table comes from tools/example_records.py, which shares no code with the engine. There a repair
    /// takes 1.35 days instead of 1.2, and a job lies for 0.6 days before it is painted.
    void theExamplesRecordsRevealItsTwoFaults()
    {
        Project shop = repairShop();
        const QByteArray table =
            readFile(dataPath("../../resources/examples/repair-shop-generated-records.csv"));
        const Review before = reviewOfTable(table, shop, {}, !isSanitized);
        QVERIFY(before.underWay == shop.today.underWay);
        Project roundTheClock = shop;
        roundTheClock.today.calendar.reset();
        QVERIFY(reviewOfTable(table, roundTheClock)
                    .notes.all()
                    .front()
                    .text.english()
                    .starts_with("The shop seems"));
        const Measurement repair = *before.inputs.activities[3].meanTime;
        QVERIFY(repair.interval.low > 1.2 && repair.interval.low < 1.35 && repair.interval.high > 1.35);
        SKIP_IF_SANITIZED();
        COMPARE_NEAR(before.check->unexplainedWaits[5], 0.6, 0.1);
        addWaitBefore(shop, before, 5, "Lying");
        QCOMPARE(reviewOfTable(table, shop, {}, true).check->unexplainedWaits[5], 0.0);
    }
};

TEST_SUITE(review_test, ReviewTest, QCoreApplication)
#include "review_test.moc"
