#include "core/io/time_units.h"
#include "core/io/wording.h"
#include "support/suite.h"

#include <QTest>

using namespace dynpert;

class TimeUnitsTest : public QObject {
    Q_OBJECT

private slots:
    void aTimeTakesItsUnitInTheRightNumber_data()
    {
        QTest::addColumn<double>("time");
        QTest::addColumn<QString>("unit");
        QTest::newRow("12 days") << 12.0 << "day";
        QTest::newRow("0.5 weeks") << 0.5 << "Week";
        QTest::newRow("1 year") << 1.0 << "years";
        QTest::newRow("1 hour") << 1 + 1e-9 << "hour";
        QTest::newRow("99 periods") << 99.0 << "period";
        QTest::newRow("3 shift %1") << 3.0 << "shift %1";
        QTest::newRow("1 unit of time") << 1.0 << "";
        QTest::newRow("2 units of time") << 2.0 << "";
    }

    void aTimeTakesItsUnitInTheRightNumber()
    {
        QFETCH(double, time);
        QFETCH(QString, unit);
        const Message sentence = Message::tr("It takes %1.").arg({timeWithUnit(time, unit.toStdString())});
        QCOMPARE(translated(sentence), "It takes " + QString(QTest::currentDataTag()) + u'.');
    }
};

TEST_SUITE(time_units_test, TimeUnitsTest, QCoreApplication)
#include "time_units_test.moc"
