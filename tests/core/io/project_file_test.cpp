#include "core/io/date_text.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/wording.h"
#include "core/model/diagnosis.h"
#include "core/model/model.h"
#include "support/projects.h"
#include "support/shops.h"
#include "support/suite.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QStringEncoder>
#include <QTemporaryDir>

namespace dynpert::test {
namespace {

/// A file of format version 1 that has every key. It never changes, so the line numbers below are its own.
QByteArray frozenFile()
{
    return readFile(dataPath("formats/version-1.dynpert"));
}

/// The frozen file, with the first `from` made `to`.
QByteArray frozenWith(const QByteArray& from, const QByteArray& to)
{
    QByteArray text = frozenFile();
    const qsizetype at = text.indexOf(from);
    if (at < 0)
        throw std::logic_error("not in the file");
    return text.replace(at, from.size(), to);
}

/// What tests/data/formats/version-1.dynpert must mean to every later release.
Project frozenProject()
{
    return {.name = "Überholung – \"every key\"",
            .mode = Mode::Speed,
            .stationModel = StationModel::TwoPhase,
            .arrivalRate = 2.5,
            .deadline = 6,
            .budget = 14.5,
            .otherModeBudget = 9,
            .epsilon = 0.05,
            .minUtilization = 0.1,
            .units = {"week", "k€"},
            .goals = {{Goal{30, 0.2}, Goal{2, 0.1}, Goal{1.5, 0.3}, Goal{0.9, 0}, Goal{3, 0.4}}},
            .activities = {{.id = "repair",
                            .name = "Repair",
                            .after = {"strip"},
                            .terms = {"1.2/x", "2x + 1", 3.5, 2, 6},
                            .otherMode = Terms{"0.4", "3*x", 2, 2, 4},
                            .atSwitch = Terms{"0.4*2/x", "3*x", 2, 2, 4},
                            .servers = 2,
                            .changeCost = 1.5,
                            .cv = 0.5,
                            .position = Position{220, -40.5}},
                           {.id = "strip",
                            .terms = {"max(0.1, 0.5 - 0.1*x)", "4", 2, {}, 4},
                            .servers = unlimited},
                           {.id = "done", .after = {"repair", "strip"}, .terms = {"0"}}},
            .baseline = Baseline{
                {{.id = "repair", .after = {"inspect"}, .terms = {"1.2/x", "2x + 1", 3}, .servers = 2},
                 {.id = "inspect", .terms = {"0.2", "x", 1}}}}};
}

QByteArray encoded(QStringConverter::Encoding encoding, QStringConverter::Flags flags = {})
{
    return QStringEncoder(encoding, flags)(QString::fromUtf8(frozenFile()));
}

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT

private slots:
    void readsAndWritesVersion2()
    {
        const QByteArray bytes = readFile(dataPath("formats/version-2.dynpert"));
        LoadedProject loaded = parseProject(bytes);
        QVERIFY(loaded.warnings.empty() && loaded.project.timeModel == TimeModel::Queues);
        QCOMPARE(loaded.project.activities.at(0).cv, 0.2222);
        QCOMPARE(serializeProject(loaded.project), bytes);
        // Only what needs version 2 is written in it.
        loaded.project.timeModel = TimeModel::Chain;
        QVERIFY(serializeProject(loaded.project).contains("\"version\": 1") &&
                !serializeProject(loaded.project).contains("\"model\""));
    }

    void readsAndWritesEveryKeyOfVersion2()
    {
        const QByteArray bytes = readFile(dataPath("formats/version-2-teams.dynpert"));
        const LoadedProject loaded = parseProject(bytes);
        const Project& project = loaded.project;
        QCOMPARE(loaded.warnings.size(), 3U); // colour, note and why
        QVERIFY(project.arrivalCv == 0.6 && project.rule == Rule::LeastSlack && project.cap == 18.0 &&
                project.units.resource == "people");
        QVERIFY(project.kinds[0] == (Kind{"full", "Full overhaul", 0.4, {}, 1}) &&
                project.kinds[1].deadline == 6.0);
        QVERIFY(project.teams == (std::vector<Team>{{"fitters", "Fitters", {"4*x", 7, 5, 12}, 1, 2}}));
        QVERIFY(project.activities[1].team == "fitters" &&
                project.activities[1].byKind.at("light") ==
                    (KindTerms{"0.9", 0.5, 0.8, "0.9/x", R"({"note":1})"}));
        QVERIFY(project.activities[2].isWait && project.activities[2].chance == 0.6);
        QVERIFY(project.activities[3].rework == (Rework{0.15, "2", R"({"why":"leaks"})"}));
        QCOMPARE(project.baseline->teams.front().terms.allocation, 6.0);
        QCOMPARE(serializeProject(project), bytes);
    }

    void ignoresAByteOrderMarkBeforeAKeyOrAText()
    {
        for (const QByteArray& mark : QByteArrayList{"\xEF\xBB\xBF", R"(\ufeff)", R"(\uFEFF\ufeff)"}) {
            for (const QByteArray& text : QByteArrayList{"min", "repair"}) {
                const LoadedProject loaded =
                    parseProject(frozenWith('"' + text + '"', '"' + mark + text + '"'));
                QVERIFY(loaded.warnings.empty() && loaded.project == frozenProject());
            }
        }
    }

    void readsAndWritesEveryKeyOfToday()
    {
        const QByteArray bytes = readFile(dataPath("formats/version-2-today.dynpert"));
        const LoadedProject loaded = parseProject(bytes);
        const Today& today = loaded.project.today;
        QCOMPARE(loaded.warnings.size(), 2U); // region and owner
        QCOMPARE(isoText(*today.date), "2026-12-23T14:05");
        QVERIFY(today.calendar->days == (std::array{true, true, true, true, false, true, false}));
        QCOMPARE(today.calendar->hours.at(1).to.count(), 16 * 60 + 30);
        QCOMPARE(isoText(*today.calendar->holidays.rbegin()), "2027-01-01");
        QVERIFY(
            today.underWay.at(0) ==
            (ProjectUnderWay{"Engine 17", "full", 3.5, {"1"}, {{"2", 0.7}}, {"3"}, R"({"owner":"fleet"})"}));
        QCOMPARE(serializeProject(loaded.project), bytes);
        const auto refusalWith = [&](const char* from, const char* to) {
            return refusalOf([&] { Model(parseProject(QByteArray(bytes).replace(from, to)).project); });
        };
        QVERIFY(refusalWith("2026-12-23T14:05", "3/4/2026").contains("“today” must be a date"));
        QVERIFY(refusalWith("\"sat\"", "\"s\"").contains("“days” must list"));
        QVERIFY(refusalWith("13:00-16:30", "22:00-06:00").contains("night shift"));
        QVERIFY(refusalWith("\"age\": 3.5", "\"age\": -1").contains("“Engine 17”: its age is -1"));
        QVERIFY(refusalWith("{\"2\": 0.7}", "{\"1\": 0.7}").contains("both done and in hand"));
        QVERIFY(
            refusalWith("\"kind\": \"full\"", "\"kind\": \"half\"").contains("no kind has the id “half”"));
    }

    void anyKeyOfVersion2MakesAFileOfThatVersion()
    {
        const std::vector<std::function<void(Project&)>> entries{
            [](Project& p) { p.arrivalCv = 0; },
            [](Project& p) { p.today.underWay.resize(1); },
            [](Project& p) { p.today.calendar.emplace(); },
            [](Project& p) { p.rule = Rule::ShortestWork; },
            [](Project& p) { p.cap = 3; },
            [](Project& p) { p.kinds = {{"k"}}; },
            [](Project& p) { p.teams = {{"t"}}; },
            [](Project& p) { p.activities[0].isWait = true; },
            [](Project& p) { p.activities[0].chance = 0.5; },
            [](Project& p) { p.activities[0].rework = Rework{0.1}; },
            [](Project& p) { p.baseline = Baseline{.teams = {{"t"}}}; }};
        for (const auto& enter : entries) {
            Project project{.activities = {{.id = "1"}}};
            enter(project);
            QVERIFY(serializeProject(project).contains("\"version\": 2"));
            QVERIFY(parseProject(serializeProject(project)).project == project);
        }
    }

    void readsVersion2AsPeopleTypeIt()
    {
        const Project project =
            shopFrom(R"("arrival_rate": 1, "deadline": 2, "rule": "Least Slack", "cap": "7", "mode": "speed",
            "kinds": [{"id": 1, "share": "2"}], "teams": [{"id": " Fitters", "allocation": 4}],
            "activities": [{"id": 1, "mean_time": 1, "team": "Fitters ", "wait": "False", "rework": {"chance": "0.1", "from": 1}, "by_kind": {" 1": {"cv": 0}}}])");
        QVERIFY(project.rule == Rule::LeastSlack && project.cap == 7.0 && project.teams[0].servers == 4);
        QVERIFY(project.activities[0].team == project.teams[0].id &&
                project.activities[0].byKind.contains("1") && !project.activities[0].isWait);
        const auto refusal = [](const QByteArray& keys) {
            return refusalOf([&] { shopFrom(QByteArray(R"("arrival_rate": 1, "deadline": 2, )" + keys)); });
        };
        QVERIFY(refusal(R"("activities": [{"id": 1, "mean_time": 1, "wait": "maybe"}])")
                    .contains("true or false"));
        QVERIFY(refusal(R"("activities": [{"id": 1, "mean_time": 1, "rework": 0.1}])")
                    .contains("must be an object"));
        QVERIFY(
            refusal(R"("activities": [], "kinds": [{"id": "a"}])").contains("Kind “a”: “share” is missing"));
        QVERIFY(
            refusal(R"("activities": [], "teams": [{"id": "a"}, {"id": "a"}])").contains("Team number 2"));
        QVERIFY(refusal(R"("activities": [], "teams": [)" + QByteArray("0,").repeated(1000) + "0]")
                    .contains("limit is 1,000"));
    }

    void keysOfVersion2CountOnlyThere()
    {
        const QByteArray rest =
            R"("model": "queues", "cap": 3, "arrival_rate": 1, "deadline": 2, "activities": [{"id": "a", "mean_time": 0.5, "chance": 0.5}]})";
        const Project current = parseProject(R"({"format": "dynpert", "version": 2, )" + rest).project;
        QCOMPARE(current.cap, 3);
        QCOMPARE(current.activities.front().chance, 0.5);
        Project old = parseProject(R"({"format": "dynpert", "version": 1, )" + rest).project;
        QCOMPARE(old.timeModel, TimeModel::Chain);
        old.timeModel = TimeModel::Queues;
        const QByteArray saved = serializeProject(old);
        QVERIFY(saved.contains("version_1_cap") && saved.contains("version_1_chance"));
        QCOMPARE(parseProject(saved).project.timeModel, TimeModel::Queues);
    }

    void readsAndWritesEveryKeyOfVersion1()
    {
        const LoadedProject loaded = parseProject(frozenFile());
        QCOMPARE(translated(loaded.warnings), "");
        QVERIFY(loaded.project == frozenProject());
        QCOMPARE(translated(findProblems(loaded.project)), "");
        QCOMPARE(serializeProject(frozenProject()), frozenFile());
    }

    void fillsInWhatIsAbsent()
    {
        const Project project = parseProject(R"({"format": "dynpert", "version": 1, "arrival_rate": 10,
            "deadline": 4, "budget": null, "activities": [{"id": 7, "mean_time": 0.3}]})")
                                    .project;
        QVERIFY(project ==
                (Project{.arrivalRate = 10, .deadline = 4, .activities = {{.id = "7", .terms = {"0.3"}}}}));
        // 10 arrivals of 0.3 each keep 3 servers fully busy, so 4 are the fewest that keep up.
        QCOMPARE(Model(project).currentAllocation(), Allocation{4});
    }

    void readsAFileAsPeopleSaveIt_data()
    {
        const QStringConverter::Flags mark = QStringConverter::Flag::WriteBom;
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("UTF-8 with a mark") << encoded(QStringConverter::Utf8, mark);
        QTest::newRow("UTF-16 with a mark") << encoded(QStringConverter::Utf16BE, mark);
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE);
        QTest::newRow("UTF-32") << encoded(QStringConverter::Utf32LE, mark);
        QTest::newRow("CRLF") << frozenFile().replace("\n", "\r\n");
        QTest::newRow("end-of-file mark") << frozenFile() + '\x1A';
        QTest::newRow("sorted and indented") << QJsonDocument::fromJson(frozenFile()).toJson();
        QTest::newRow("number in quotes") << frozenWith("2.5", "\" 2.5\"");
        QTest::newRow("capitals") << frozenWith("two-phase", "Two_Phase");
        QTest::newRow("one predecessor") << frozenWith("[\"strip\"]", "\"strip \"");
    }

    void readsAFileAsPeopleSaveIt()
    {
        QFETCH(QByteArray, bytes);
        QVERIFY(parseProject(bytes).project == frozenProject());
    }

    void refusesWithThePlaceAndTheCause_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("pattern");
        QTest::newRow("empty") << QByteArray(" \n") << "empty";
        QTest::newRow("a table") << QByteArray("id,name\n") << "not a DynPERT";
        QTest::newRow("other JSON") << QByteArray("{}") << "not a DynPERT";
        QTest::newRow("cut off") << frozenFile().left(400) << "Line 13.*cut off";
        QTest::newRow("cut off after a brace") << frozenFile().chopped(2) << "Line 22.*cut off";
        QTest::newRow("missing comma") << frozenWith("2.5,", "2.5") << "Line 7.*comma";
        QTest::newRow("last comma") << frozenWith("0}\n ]", "0},\n ]") << "Line 17.*no comma";
        QTest::newRow("last comma in an object") << frozenWith("\"k€\"", "\"k€\",") << "Line 12.*no comma";
        QTest::newRow("comment") << "// Mine\n" + frozenFile() << "comment";
        QTest::newRow("decimal comma") << frozenWith("2.5", "2,5") << "Line 6.*decimal comma";
        QTest::newRow("bare formula") << frozenWith("\"1.2/x\"", "x/2") << "Line 15.*quotes";
        QTest::newRow("code page") << frozenWith("Ü", "\xDC") << "Line 3.*UTF-8";
        QTest::newRow("deep") << frozenWith("2.5", QByteArray(100'000, '[')) << "nested";
        QTest::newRow("repeated key") << frozenWith("\"cv\"", "\"min\"") << "Line 15.*“min”.*twice";
        QTest::newRow("newer") << frozenWith("\"version\": 1", "\"version\": 99") << "version 99";
        QTest::newRow("comma in quotes") << frozenWith("2.5", "\"2,500\"") << "arrival_rate.*2,500";
        QTest::newRow("not a number") << frozenWith("2.5", "\"nan\"") << "arrival_rate";
        QTest::newRow("overflow") << frozenWith("2.5", "1e999") << "Line 6";
        QTest::newRow("a truth value") << frozenWith("3.5", "true") << "repair.*allocation.*true";
        QTest::newRow("misspelt need") << frozenWith("deadline", "dedline") << "“deadline”.*“dedline”";
        QTest::newRow("mode") << frozenWith("\"speed\"", "\"fast\"") << "fast.*servers, speed";
        QTest::newRow("servers") << frozenWith("unlimited", "many") << "strip.*unlimited.*many";
        QTest::newRow("goal") << frozenWith(", \"weight\": 0.1", "") << "mean.*weight";
        QTest::newRow("position") << frozenWith("-40.5", "-40,5") << "repair.*two numbers";
        QTest::newRow("far away") << frozenWith("-40.5", "1e300") << "repair.*off the canvas";
        QTest::newRow("nested list") << frozenWith("[\"strip\"]", "[[1]]") << "repair.*after";
        QTest::newRow("same id") << frozenWith("\"done\"", "\" repair\"") << "number 3.*repair";
        QTest::newRow("in the baseline")
            << frozenWith("\"mean_time\": 0.2, ", "") << "inspect” of the baseline.*mean_time";
    }

    void refusesWithThePlaceAndTheCause()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, pattern);
        const QString refusal = refusalOf([&] { parseProject(bytes); });
        const QRegularExpression expected(pattern);
        const bool fits = refusal.contains(expected); // clazy:exclude=use-static-qregularexpression
        QVERIFY2(fits, qPrintable(refusal));
    }

    void keepsUnknownKeysInEveryObject()
    {
        const QByteArray bytes =
            frozenFile().replace("{", R"({"note": [1, {"é": null}, 9007199254740993], )");
        const LoadedProject loaded = parseProject(bytes);
        QCOMPARE(std::ssize(loaded.warnings), frozenFile().count('{'));
        QCOMPARE(QJsonDocument::fromJson(serializeProject(loaded.project)), QJsonDocument::fromJson(bytes));
    }

    void namesTheNearestKnownKey()
    {
        const QString near = translated(parseProject(frozenWith("change_cost", "changecost")).warnings);
        QVERIFY2(near.contains("repair") && near.contains("“changecost”") && near.contains("“change_cost”"),
                 qPrintable(near));
        const QString far = translated(parseProject(frozenWith("\"after\"", "\"predecessors\"")).warnings);
        QVERIFY2(far.section("“predecessors”", 1).contains("after"), qPrintable(far));
    }

    void savingChangesNothing()
    {
        const QFileInfoList files = QDir(dataPath("cases")).entryInfoList({"*.dynpert"});
        QVERIFY(files.size() > 30);
        for (const QFileInfo& file : files) {
            if (file.baseName() == "bad-same-id" || file.baseName() == "bad-newer-version")
                continue;
            const LoadedProject loaded = loadProject(file.filePath());
            QCOMPARE(translated(loaded.warnings), "");
            QVERIFY2(parseProject(serializeProject(loaded.project)).project == loaded.project,
                     qPrintable(file.baseName()));
        }
    }

    void savingKeepsAnyTextAndEveryDigit()
    {
        std::mt19937 random(5);
        for (const char* text : {"1.50", "007", "1e3", "-0", "null", "inf", "1e+21", "a\"b\\c\nd", "{:}",
                                 "تعمیر 🙂", "%1"}) {
            const double number = std::exp(uniform(random, -300, 300));
            const Project project{
                .name = text,
                .arrivalRate = number,
                .units = {text, text},
                .activities = {
                    {.id = text, .name = text, .after = {text}, .terms = {text, text, 1 / number}}}};
            QVERIFY2(parseProject(serializeProject(project)).project == project, text);
        }
    }

    void damageIsRefusedOrRead()
    {
        std::mt19937 random(6);
        const QByteArray whole = frozenFile();
        constexpr std::string_view marks = "\"\\{}[]:,0-ex \xFF";
        int read = 0;
        for (int trial = 0; trial < 3000; ++trial) {
            QByteArray bytes = whole;
            bytes[static_cast<qsizetype>(random() % bytes.size())] = marks[random() % marks.size()];
            std::optional<Project> project;
            if (!refusalOf([&] { project = parseProject(bytes).project; }).isEmpty())
                continue;
            ++read;
            findProblems(*project);
            QVERIFY2(parseProject(serializeProject(*project)).project == *project, bytes);
        }
        // Both outcomes must be common, each in a tenth of the trials at least, or one would go untested.
        QVERIFY(read > 300 && read < 2700);
    }

    void holdsToTheLimits()
    {
        Project project;
        for (std::size_t a = 0; a < limits::activities; ++a)
            project.activities.push_back({.id = std::to_string(a)});
        QCOMPARE(parseProject(serializeProject(project)).project.activities.size(), limits::activities);
        project.activities.push_back({.id = "one more"});
        QVERIFY(refusalOf([&] { parseProject(serializeProject(project)); }).contains("10,000"));

        const QTemporaryDir folder;
        QFile large(folder.filePath("large.dynpert"));
        QVERIFY(large.open(QIODevice::WriteOnly) && large.resize(limits::fileBytes + 1));
        QVERIFY(refusalOf([&] { loadProject(large.fileName()); }).contains("64 MB"));
    }

    void namesTheFileThatFails()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("plan é.dynpert");
        QVERIFY(refusalOf([&] { loadProject(path); }).contains(path));
        QVERIFY(refusalOf([&] { loadProject(folder.path()); }).contains("folder"));
        saveProject(frozenProject(), path);
        QVERIFY(refusalOf([&] { saveProject({}, path + "/inside"); }).contains("cannot be written"));
        QVERIFY(loadProject(path).project == frozenProject());
        writeFile(path, "{");
        QVERIFY(refusalOf([&] { loadProject(path); }).contains(path));
    }
};

} // namespace dynpert::test

TEST_SUITE(project_file_test, dynpert::test::ProjectFileTest, QCoreApplication)
#include "project_file_test.moc"
