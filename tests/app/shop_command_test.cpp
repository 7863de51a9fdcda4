#include "core/io/files.h"
#include "core/io/project_file.h"
#include "support/exports.h"
#include "support/program.h"
#include "support/projects.h"
#include "support/suite.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace dynpert;
using namespace dynpert::test;

class ShopCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void evaluateGivesTeamsAndKinds()
    {
        const QJsonObject found =
            runProgram({"evaluate", "shop-capped.dynpert", "--precision", "0.02", "--json"}).json();
        // The two means come from an independent event simulation of this shop, and 0.02 allows for its
        // error.
        COMPARE_NEAR(found["mean"].toDouble(), 7.467, 2 * found["mean_error"].toDouble());
        QCOMPARE(found["allocation"].toObject(), (QJsonObject{{"T1", 5}, {"T2", 5}, {"T3", 9}}));
        const QJsonObject team = found["teams"][1].toObject();
        QVERIFY(team["id"] == "T2" && team["allocation"] == 5 && team["wait"].toDouble() > 0);
        // 2 arrivals × (0.964 at A4 / 0.85 for its rework + 1.05 at A7) / 5 servers, with the kinds' times
        // mixed.
        COMPARE_NEAR(team["utilization"].toDouble(), 0.87365, 1e-4);
        const QJsonObject kind = found["kinds"][0].toObject();
        QVERIFY(kind["id"] == "large" && kind["percentiles"]["p80"].toDouble() > kind["mean"].toDouble());
        COMPARE_NEAR(kind["mean"].toDouble(), 7.659, 2 * kind["mean_error"].toDouble() + 0.02);
        QVERIFY(found["time_shares"]["outside"].toDouble() > 0);
    }

    void anUnstableShopHasNoAnswer()
    {
        const ProgramRun run = runProgram({"evaluate", "bad-cap.dynpert"});
        QCOMPARE(run.status, 1);
        QVERIFY2(run.errors.contains("Raise the cap to 2"), qPrintable(run.errors));
        QCOMPARE(runProgram({"evaluate", "bad-loops-cross.dynpert"}).status, 2);
    }

    void theChainSaysWhatItLeavesOut()
    {
        const ProgramRun run = runProgram({"evaluate", "shop-capped.dynpert", "--model", "chain"});
        QVERIFY2(run.status == 0 &&
                     run.errors.contains("the time in rework, the kinds, the cv of the arrivals, the cap"),
                 qPrintable(run.errors));
        QCOMPARE(runProgram({"states", "shop-capped.dynpert"}).status, 0);
    }

    void optimizeSavesTheTeamsAllocation()
    {
        const QString path = m_folder.filePath("staffed.dynpert");
        const QJsonObject found =
            runProgram({"optimize", "shop-first-come.dynpert", "--output", path, "--json"}).json();
        for (const Team& team : loadProject(path).project.teams)
            QCOMPARE(team.terms.allocation, found["allocation"][QString::fromStdString(team.id)].toDouble());
    }

    void exportsCoverTheShopAndKeepNamesAsText()
    {
        Project project = loadProject(dataPath("formats/version-2-teams.dynpert")).project;
        project.teams[0].name = "=1+1 <b>%1</b>";
        project.kinds[0].name = "%2 & more";
        project.goals[Objective::Mean] = Goal{5, 1};
        project.baseline->activities.push_back(project.activities[1]);
        const QString path = m_folder.filePath("shop.dynpert");
        saveProject(project, path);
        const auto exported = [&](const QString& name, const QString& what) {
            const ProgramRun run =
                runProgram({"export", path, m_folder.filePath(name), "--what", what, "--time-limit", "1"});
            return run.status == 0 ? QString::fromUtf8(readFile(m_folder.filePath(name))) : run.errors;
        };
        const QString activities = exported("a.csv", "activities");
        QVERIFY2(activities.contains("Team,Wait,Chance,Rework chance,Rework from,For kind light: mean time"),
                 qPrintable(activities));
        QVERIFY(exported("t.csv", "teams").contains("fitters,'=1+1 <b>%1</b>,4*x,7,5,12,2"));
        QVERIFY(exported("k.csv", "kinds").contains("light,,0.6,6,0"));
        QVERIFY(exported("n.dot", "network")
                    .contains("a4 -> a2 [style=dashed, constraint=false, label=\"15%\"]"));
        exported("r.pdf", "report");
        const QString report = textInPdf(m_folder.filePath("r.pdf"));
        for (const char* words : {"Allocation of people", "=1+1 <b>%1</b>", "%2 & more", "Kinds of project",
                                  "Rework", "At most 18 projects", "Who goes where"})
            QVERIFY2(report.contains(words), words);
        QVERIFY(!report.contains("servers"));
    }
};

TEST_SUITE(shop_command_test, ShopCommandTest, QCoreApplication)
#include "shop_command_test.moc"
