#include "support/program.h"
#include "support/suite.h"

#include <QTest>

using namespace dynpert::test;

class CommandLanguageTest : public QObject {
    Q_OBJECT

private slots:
    void tablesAndErrorsFollowTheSystem_data()
    {
        QTest::addColumn<QString>("locale");
        QTest::addColumn<QString>("label");
        QTest::addColumn<QString>("mean");
        QTest::addColumn<QString>("overloaded");
        // The SciPy script tests/bench/baseline.py gives a mean of 2.97908 with exact stations.
        QTest::newRow("German") << "de_DE"
                                << "Mittlere Dauer"
                                << "2,979"
                                << "ist überlastet";
        QTest::newRow("Persian") << "fa_IR"
                                 << "میانگین زمان"
                                 << "۲٫۹۷۹"
                                 << "بار دارد";
        QTest::newRow("no translation") << "fr_FR"
                                        << "Mean time"
                                        << "2,979"
                                        << "is overloaded";
    }

    void tablesAndErrorsFollowTheSystem()
    {
        QFETCH(QString, locale);
        QFETCH(QString, label);
        QFETCH(QString, mean);
        QFETCH(QString, overloaded);
        const QStringList evaluate{"evaluate", "table-7.dynpert", "--station-model", "exact"};
        const QString table = runProgramIn(locale, evaluate).output;
        QVERIFY2(table.contains(label) && table.contains(mean), qUtf8Printable(table));
        QVERIFY(runProgramIn(locale, {"evaluate", "bad-overloaded.dynpert"}).errors.contains(overloaded));

        const ProgramRun json = runProgramIn(locale, evaluate + QStringList{"--json"});
        QVERIFY(json.json().contains("mean"));
        QCOMPARE(json.output, runProgram(evaluate + QStringList{"--json"}).output);
    }
};

TEST_SUITE(command_language_test, CommandLanguageTest, QCoreApplication)
#include "command_language_test.moc"
