#include "core/support/estimate.h"
#include "core/support/random.h"
#include "support/projects.h"
#include "support/suite.h"

#include <set>

using namespace dynpert;
using namespace dynpert::test;

class RandomTest : public QObject {
    Q_OBJECT

private slots:
    void isPhiloxWithSevenRounds()
    {
        // Random123's known-answer vector for a key and a counter of 0 starts 5f6fb709 0d893f64.
        QCOMPARE(RandomStream(0, 0).bits(), 0x0d893f645f6fb709U);
    }

    void aBlockHoldsTheNumbersOfItsIndices()
    {
        const RandomStream stream(3, 4, 5);
        const RandomStream::Block block = stream.uniforms(7);
        for (std::uint32_t i = 0; i < RandomStream::blockSize; ++i)
            QCOMPARE(block[i], stream.uniform(7 * RandomStream::blockSize + i));
    }

    void everyIdHasItsOwnStream()
    {
        std::set<std::uint64_t> names;
        for (int id = 0; id < 10'000; ++id)
            names.insert(streamName(std::to_string(id)));
        QCOMPARE(names.size(), 10'000U);
    }

    void controlsAgreeWithLeastSquares()
    {
        // y = 3 + 2c + e, where e = ±1 is orthogonal to c and to 1. The intercept of that regression is 3,
        // with the variance 24/22 · (1/24 + c̄²/Scc). Student's 97.5% point for 22 degrees of freedom
        // is 2.0739.
        PerGroup control;
        PerGroup values;
        for (std::size_t group = 0; group < groupCount; ++group) {
            control[group] = group < groupCount / 2 ? 1.5 : -0.5;
            values[group] = 3 + 2 * control[group] + (group % 2 == 0 ? 1 : -1);
        }
        const Estimate found = ControlVariates({control, control, PerGroup{}}).mean(values);
        COMPARE_NEAR(found.value, 3, 1e-12);
        COMPARE_NEAR(found.error, 2.0739 * std::sqrt(24.0 / 22 * (1.0 / 24 + 0.25 / 24)), 1e-4);
        // Without the control, the mean is 3 + 2c̄ with c̄ = 0.5.
        COMPARE_NEAR(meanOfGroups(values).value, 4, 1e-12);
    }

    void anUnseenOutcomeHasWilsonsInterval()
    {
        // Wilson's upper bound for 0 of n is z²/(n + z²), and z² = 1.96² = 3.8415. At 1/2 both arms are
        // equal.
        COMPARE_NEAR(wilsonHalfWidth(1, 0, 10'000), 3.8415 / 10'003.8415, 1e-6);
        COMPARE_NEAR(wilsonHalfWidth(0.5, 0.01, 10'000), 0.01, 1e-12);
    }
};

TEST_SUITE(random_test, RandomTest, QCoreApplication)
#include "random_test.moc"
