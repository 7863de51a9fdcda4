#include "support/program.h"
#include "support/suite.h"

#include <QTest>

using namespace dynpert::test;

namespace {

ProgramRun runIn(const QByteArray& locale, const QStringList& arguments)
{
    qputenv("LC_ALL", locale + ".UTF-8");
    return runProgram(arguments);
}

} // namespace

class CommandLanguageTest : public QObject {
    Q_OBJECT

private slots:
    void tablesAndErrorsFollowTheSystem_data()
    {
        QTest::addColumn<QByteArray>("locale");
        QTest::addColumn<QString>("label");
        QTest::addColumn<QString>("mean");
        QTest::addColumn<QString>("overloaded");
        QTest::newRow("German") << QByteArray("de_DE") << "Mittlere Dauer"
                                << "2,97"
                                << "ist überlastet";
        QTest::newRow("Persian") << QByteArray("fa_IR") << "میانگین زمان"
                                 << "۲٫۹۷"
                                 << "بار دارد";
        QTest::newRow("no translation") << QByteArray("fr_FR") << "Mean time"
                                        << "2,97"
                                        << "is overloaded";
    }

    void tablesAndErrorsFollowTheSystem()
    {
        QFETCH(QByteArray, locale);
        QFETCH(QString, label);
        QFETCH(QString, mean);
        QFETCH(QString, overloaded);
        const QStringList evaluate{"evaluate", "table-7.dynpert", "--station-model", "exact"};
        const QString table = runIn(locale, evaluate).output;
        QVERIFY2(table.contains(label) && table.contains(mean), qUtf8Printable(table));
        QVERIFY(runIn(locale, {"evaluate", "bad-overloaded.dynpert"}).errors.contains(overloaded));

        const ProgramRun json = runIn(locale, evaluate + QStringList{"--json"});
        QVERIFY(json.json().contains("mean"));
        QCOMPARE(json.output, runIn("C", evaluate + QStringList{"--json"}).output);
    }
};

TEST_SUITE(command_language_test, CommandLanguageTest, QCoreApplication)
#include "command_language_test.moc"
