#include "core/io/date_text.h"
#include "core/model/baseline.h"
#include "core/model/diagnosis.h"
#include "core/model/flow_edits.h"
#include "core/model/removal.h"
#include "core/model/today_edits.h"
#include "support/projects.h"
#include "support/shops.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::test;

class TodayTest : public QObject {
    Q_OBJECT

    static DateTime at(const QString& text) { return readPlainDate(text).value(); }

    /// a → b → c → e, with d beside c. Only half of the projects need d, and c may send them back to b.
    static Project lineWith(const QByteArray& underWay)
    {
        return shopFrom(
            (R"("arrival_rate": 0.1, "deadline": 9, "kinds": [{"id": "k", "share": 1}], "activities": [
            {"id": "a", "mean_time": 1}, {"id": "b", "after": "a", "mean_time": 1},
            {"id": "c", "after": "b", "mean_time": 1, "rework": {"chance": 0.1, "from": "b"}},
            {"id": "d", "after": "b", "mean_time": 1, "chance": 0.5},
            {"id": "e", "after": ["c", "d"], "mean_time": 1}], "under_way": [{"age": 2, )" +
             underWay + "}]")
                .constData());
    }

    /// A sign for each activity: "." for ahead, "r" for ready, "H" for in hand, "D" for done and "w" for
    /// waived.
    static QString stagesOf(const Project& project)
    {
        const Progress progress = progressOf(project).front();
        QString signs;
        for (const Stage stage : progress.stages)
            signs += QLatin1Char(".rHDw"[static_cast<int>(stage)]);
        return signs;
    }

private slots:
    void countsWorkingTimeAsAWalkByTheMinuteDoes()
    {
        std::mt19937 random(5);
        for (int trial = 0; trial < 12; ++trial) {
            WorkingCalendar calendar{.hours = readWorkingHours("7:30-12, 13-17").value()};
            for (std::size_t day = 1; day < calendar.days.size(); ++day)
                calendar.days[day] = random() % 2 == 0;
            const Date first = floor<std::chrono::days>(at("2026-12-20"));
            for (int holiday = 0; holiday < 4; ++holiday)
                calendar.holidays.insert(first + std::chrono::days(random() % 20));
            const Timeline timeline(TimeUnit::Minute, calendar);
            const DateTime from = first + std::chrono::minutes(random() % 3000);
            double worked = 0;
            for (DateTime now = from; now < first + std::chrono::days(20); now += std::chrono::minutes(1)) {
                const Date date = floor<std::chrono::days>(now);
                const auto minute = floor<std::chrono::minutes>(now - date).count();
                const bool isWorkingHour =
                    (minute >= 7 * 60 + 30 && minute < 12L * 60) || (minute >= 13L * 60 && minute < 17L * 60);
                const bool works = calendar.days[std::chrono::weekday(date).iso_encoding() - 1] &&
                                   !calendar.holidays.contains(date) && isWorkingHour;
                worked += works ? 1 : 0;
                if (minute % 60 != 59)
                    continue;
                QCOMPARE(timeline.between(from, now + std::chrono::minutes(1)), worked);
                QVERIFY(!works || timeline.after(from, worked) == now + std::chrono::minutes(1));
            }
        }
    }

    void aDayIsAWorkingDay()
    {
        // The shop works from 8 to 16, Monday to Friday. The holiday is a Friday, so Monday the 28th follows
        // Thursday the 24th.
        const Timeline days(TimeUnit::Day,
                            WorkingCalendar{.holidays = {floor<std::chrono::days>(at("2026-12-25"))}});
        QCOMPARE(isoText(*days.after(at("2026-12-24 12:00"), 1.5)), "2026-12-28T16:00");
        QCOMPARE(isoText(*days.after(at("2026-12-28 10:00"), -0.5)), "2026-12-24T14:00");
        QCOMPARE(Timeline(TimeUnit::Week, WorkingCalendar()).between(at("2026-12-01"), at("2026-12-15")),
                 2.0);
        // These four years have 1,461 days, which is 4 × 365.25.
        QCOMPARE(Timeline(TimeUnit::Year, std::nullopt).between(at("2024-01-01"), at("2028-01-01")), 4.0);
        QVERIFY(!days.after(at("2026-12-24"), 1e9) && !days.after(at("2026-12-24"), unlimited));
    }

    void movingTodayAgesTheProjects()
    {
        Today today = lineWith(R"("working": {"b": 0.3})").today;
        const Timeline timeline(TimeUnit::Day, WorkingCalendar());
        moveToday(today, at("2026-12-18 12:00"), timeline);
        QCOMPARE(today.underWay[0].age, 2.0);
        moveToday(today, at("2026-12-21 12:00"), timeline); // over a weekend
        QVERIFY(today.underWay[0].age == 3 && today.underWay[0].working.at("b") == 1.3);
        moveToday(today, at("2026-12-17 12:00"), timeline);
        QVERIFY(today.underWay[0].age == 1 && today.underWay[0].working.at("b") == 0);
    }

    void aProjectNeverGoesBack()
    {
        QCOMPARE(stagesOf(lineWith(R"("done": [])")), "r....");
        QCOMPARE(stagesOf(lineWith(R"("working": {"c": 1})")), "DDHr.");
        QCOMPARE(stagesOf(lineWith(R"("done": ["e"])")), "DDDDD");
        QCOMPARE(stagesOf(lineWith(R"("done": ["d"])")), "r..w.");
        QCOMPARE(stagesOf(lineWith(R"("done": ["c"], "working": {"b": 1})")), "DHw..");
        QCOMPARE(stagesOf(lineWith(R"("done": ["a"], "working": {"d": 1})")), "DDrH.");
        QCOMPARE(stagesOf(lineWith(R"("done": ["a"], "working": {"d": 1}, "repeating": ["c"])")), "Dr.H.");
    }

    void onlyThoseBeforeAnInsertedActivityDoIt()
    {
        const auto afterInsertion = [](const QByteArray& underWay, const Link& into) {
            Project project = lineWith(underWay);
            pinBaseline(project);
            insertIntoLink(project, addActivity(project), into);
            const QString stages = stagesOf(project);
            pinBaseline(project);
            return stages == stagesOf(project) ? stages : QString("changed by pinning");
        };
        QCOMPARE(afterInsertion(R"("done": ["a"])", {"a", "b"}), "D....r");
        QCOMPARE(afterInsertion(R"("done": ["a"], "working": {"b": 1})", {"a", "b"}), "DH...D");
        QCOMPARE(afterInsertion(R"("done": ["a", "b", "d"])", {"b", "d"}), "DDrD.D");
    }

    void editsOfTheNetworkKeepTheProjectsValid()
    {
        Project project = lineWith(R"("kind": "k", "done": ["a"], "working": {"b": 0.5})");
        changeId(project, "b", "bb");
        QCOMPARE(project.today.underWay[0].working.at("bb"), 0.5);
        removeKind(project, "k");
        pinBaseline(project);
        removeActivities(project, {"bb"}, Bridging::KeepOrder);
        QCOMPARE(stagesOf(project), "Drr.");
        QCOMPARE(stagesOf(pinnedProject(project)), "DH...");
        QVERIFY(gravest(findProblems(project)) == Severity::Warning);
        unpinBaseline(project);
        removeActivities(project, {"a"}, Bridging::None);
        QVERIFY(project.today.underWay[0] == (ProjectUnderWay{"1", "", 2}));
    }

    void settingAStageKeepsTheOrder()
    {
        Project project = lineWith(R"("done": [])");
        setStage(project, 0, "d", Stage::Waived);
        setStage(project, 0, "b", Stage::InHand);
        QCOMPARE(stagesOf(project), "DH.w.");
        setStage(project, 0, "e", Stage::InHand);
        QCOMPARE(stagesOf(project), "DDDDH");
        setStage(project, 0, "c", Stage::Ahead);
        QCOMPARE(stagesOf(project), "DDrD.");
    }

    void theCapHoldsTheYoungestOutside()
    {
        // It lists 12 projects, the oldest first, and has a cap of 9.
        const Project project = knownCase("backlog-capped");
        const std::vector<bool> isOutside = heldOutside(project, progressOf(project));
        QCOMPARE(std::ranges::find(isOutside, true) - isOutside.begin(), 9);
        QCOMPARE(std::ranges::count(isOutside, true), 3);
    }
};

TEST_SUITE(today_test, TodayTest, QCoreApplication)
#include "today_test.moc"
