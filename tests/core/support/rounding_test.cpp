#include "core/support/rounding.h"
#include "support/projects.h"
#include "support/suite.h"

namespace dynpert::test {

class RoundingTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheNumberThatItsDigitsAreReadAs()
    {
        std::mt19937 random(1);
        for (int turn = 0; turn < 2000; ++turn) {
            const double value = uniform(random, -1, 1) * std::pow(10, uniform(random, -30, 30));
            const int digits = 1 + turn % 8;
            QVERIFY(toDigits(value, digits) == QString::number(value, 'g', digits).toDouble());
            QVERIFY(toDigits(value, digits, Rounding::Down) <= value);
            QVERIFY(toDigits(value, digits, Rounding::Up) >= value);
        }
    }

    void overlooksTheLastBits()
    {
        QVERIFY(roundedAt(3 * 0.1, -1, Rounding::Up) == 0.3);
        QVERIFY(roundedAt(0.3001, -1, Rounding::Up) == 0.4);
        QVERIFY(roundedAt(0.7 + 0.1, -1, Rounding::Down) == 0.8);
    }

    void leavesWhatHasNoDigits()
    {
        QVERIFY(toDigits(0, 3) == 0);
        QVERIFY(std::isinf(toDigits(HUGE_VAL, 3)));
        QVERIFY(roundedAt(1e300, -2) == 1e300);
    }
};

} // namespace dynpert::test

TEST_SUITE(rounding_test, dynpert::test::RoundingTest, QCoreApplication)
#include "rounding_test.moc"
