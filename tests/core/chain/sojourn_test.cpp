#include "core/chain/approximations.h"
#include "core/chain/sojourn.h"
#include "support/projects.h"
#include "support/suite.h"

#include <cmath>

using namespace dynpert;

namespace {

constexpr std::array loads{0.1, 0.3, 0.5, 0.7, 0.8, 0.9, 0.98};
using TableRow = std::array<double, loads.size()>;

Station stationAt(double servers, double load)
{
    return {.arrivalRate = servers * load, .servers = servers, .meanTime = 1};
}

/// Erlang's C by the textbook's formula: the paper's and, with the sum starting at 0.
double waitingByFactorials(int servers, double busy)
{
    long double term = 1;
    long double sum = 0;
    for (int n = 0; n < servers; ++n) {
        sum += term;
        term *= busy / (n + 1.0L);
    }
    const long double waiting = term * servers / (servers - busy);
    return static_cast<double>(waiting / (sum + waiting));
}

} // namespace

class SojournTest : public QObject {
    Q_OBJECT

private slots:
    void erlangCMatchesTheFactorials()
    {
        for (const int servers : {1, 2, 7, 150, 4000}) {
            for (const double load : loads)
                COMPARE_NEAR(erlangC(servers, servers * load), waitingByFactorials(servers, servers * load),
                             1e-12);
        }
    }

    void onePhaseStations()
    {
        // One server gives the mean 1/(μ − λ) = 1/(5 − 3), and unlimited servers the work time alone.
        for (const StationModel model : {StationModel::Exact, StationModel::TwoPhase}) {
            QCOMPARE(sojourn({3, 1, 0.2}, model), (Sojourn{1, 0.5}));
            QCOMPARE(sojourn({3, unlimited, 0.25}, model), (Sojourn{1, 0.25}));
            QCOMPARE(sojourn({3, 1, 0}, model).phases, 0);
        }
    }

    void densityIsEquationA1()
    {
        const double lambda = 7;
        const double mu = 2;
        const int m = 5;
        const double weight =
            (lambda - m * mu + mu * (1 - waitingByFactorials(m, lambda / mu))) / (lambda - (m - 1) * mu);
        const Sojourn law = sojourn({lambda, m, 1 / mu}, StationModel::Exact);
        for (const double t : {0.01, 0.4, 3.0})
            COMPARE_NEAR(law.density(t),
                         weight * mu * std::exp(-mu * t) +
                             (1 - weight) * (m * mu - lambda) * std::exp((lambda - m * mu) * t),
                         1e-13);
    }

    void equalRatesGiveAnErlangLaw()
    {
        // Station 1 of the paper's example, where its equation (3) divides by zero. Both phases have the rate
        // 7.5, so the CDF is 1 − exp(−7.5t) (1 + 7.5t).
        const Sojourn law = sojourn({10, 3, 0.2}, StationModel::TwoPhase);
        COMPARE_NEAR(law.cdf(0.3), 1 - std::exp(-2.25) * 3.25, 1e-14);
    }

    void tableA1()
    {
        // The paper's Table A-1 as printed: the mean number of projects at the station, which by Little's law
        // is λ times the mean sojourn, for each of `loads`.
        struct Row {
            double servers;
            TableRow exact;
            TableRow twoPhase;
            TableRow percentError;
        };
        const std::vector<Row> printed{{3,
                                        {0.30, 0.93, 1.74, 3.25, 4.99, 10.05, 50.10},
                                        {0.21, 0.73, 1.50, 3.03, 4.80, 9.90, 49.98},
                                        {29.73, 21.66, 13.63, 6.63, 3.78, 1.53, 0.24}},
                                       {5,
                                        {0.50, 1.51, 2.63, 4.38, 6.22, 11.36, 51.47},
                                        {0.41, 1.33, 2.50, 4.43, 6.40, 11.70, 51.94},
                                        {17.78, 11.94, 4.96, 1.18, 2.95, 2.97, 0.92}},
                                       {10,
                                        {1.00, 3.00, 5.04, 7.52, 9.64, 15.02, 55.28},
                                        {0.91, 2.83, 5.00, 7.93, 10.40, 16.20, 56.84},
                                        {8.89, 5.73, 0.72, 5.53, 7.92, 7.87, 2.82}},
                                       {15,
                                        {1.50, 4.50, 7.51, 10.83, 13.28, 18.92, 59.36},
                                        {1.41, 4.33, 7.50, 11.43, 14.40, 20.70, 61.74},
                                        {5.93, 3.81, 0.15, 5.58, 8.46, 9.39, 4.02}},
                                       {20,
                                        {2.00, 6.00, 10.00, 14.22, 17.02, 22.96, 63.57},
                                        {1.91, 5.83, 10.00, 14.93, 18.40, 25.20, 66.64},
                                        {4.45, 2.86, 0.04, 5.03, 8.08, 9.77, 4.83}},
                                       {25,
                                        {2.50, 7.50, 12.50, 17.65, 20.84, 27.07, 67.87},
                                        {2.41, 7.33, 12.50, 18.43, 22.40, 29.70, 71.54},
                                        {3.56, 2.29, 0.01, 4.45, 7.5, 9.71, 5.41}}};
        for (const Row& row : printed) {
            for (std::size_t i = 0; i < loads.size(); ++i) {
                const Station station = stationAt(row.servers, loads[i]);
                const LawComparison laws = compareLaws(station);
                COMPARE_NEAR(station.arrivalRate * laws.exact, row.exact[i], 0.005);
                COMPARE_NEAR(station.arrivalRate * laws.twoPhase, row.twoPhase[i], 0.005);
                COMPARE_NEAR(100 * std::abs(laws.twoPhase / laws.exact - 1), row.percentError[i], 0.011);
            }
        }
    }

    void tableA2()
    {
        // The paper's Table A-2 as printed: for each number of servers and each of `loads`, the largest
        // distance between the exact CDF and the two-phase one.
        const std::vector<std::pair<double, TableRow>> printed{
            {3, {0.132, 0.105, 0.082, 0.087, 0.079, 0.055, 0.016}},
            {5, {0.073, 0.054, 0.080, 0.099, 0.095, 0.073, 0.024}},
            {10, {0.034, 0.030, 0.061, 0.093, 0.099, 0.087, 0.035}},
            {15, {0.022, 0.021, 0.047, 0.081, 0.093, 0.089, 0.041}},
            {20, {0.016, 0.017, 0.038, 0.070, 0.086, 0.088, 0.045}},
            {25, {0.013, 0.014, 0.031, 0.062, 0.079, 0.086, 0.048}},
            {30, {0.011, 0.012, 0.027, 0.055, 0.073, 0.083, 0.049}},
            {50, {0.006, 0.007, 0.017, 0.037, 0.055, 0.072, 0.052}}};
        // The paper cuts its figures off after three decimals, and leaves out the one for 5 servers at a load
        // of 0.8. The 0.095 there is a regression value from this program.
        for (const auto& [servers, row] : printed) {
            for (std::size_t i = 0; i < loads.size(); ++i)
                COMPARE_NEAR(compareLaws(stationAt(servers, loads[i])).largestDifference, row[i] + 0.0005,
                             0.00056);
        }
    }

    void approximateMeansAreCloseWhereTheyShouldBe()
    {
        // Sakasegawa's is exact for one server, and Halfin and Whitt's in the limit of many.
        const LawComparison one = compareLaws(stationAt(1, 0.7));
        COMPARE_NEAR(one.sakasegawa, 1 / 0.3, 1e-12);
        const LawComparison many = compareLaws(stationAt(40'000, 0.995));
        COMPARE_NEAR((many.halfinWhitt - 1) / (many.exact - 1), 1, 0.005);
        for (const double servers : {3, 5, 10, 15, 20, 25}) {
            for (const double load : loads) {
                const LawComparison laws = compareLaws(stationAt(servers, load));
                COMPARE_NEAR(laws.sakasegawa / laws.exact, 1, 0.03);
                COMPARE_NEAR(laws.halfinWhitt / laws.exact, 1, 0.05);
            }
        }
    }
};

TEST_SUITE(sojourn_test, SojournTest, QCoreApplication)
#include "sojourn_test.moc"
