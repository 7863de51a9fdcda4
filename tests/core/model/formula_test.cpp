#include "core/model/formula.h"
#include "support/projects.h"
#include "support/suite.h"

namespace dynpert::test {
namespace {

/// A random formula, and its value at `x` worked out while it is written.
std::pair<std::string, double> randomFormula(std::mt19937& random, int depth, double x)
{
    if (depth == 0) {
        const double number = static_cast<double>(1 + random() % 12) / 4;
        return random() % 2 == 0 ? std::pair(std::string("x"), x) : std::pair(plainNumber(number), number);
    }
    const auto [a, u] = randomFormula(random, static_cast<int>(random() % depth), x);
    const auto [b, v] = randomFormula(random, depth - 1, x);
    const std::array<std::pair<std::string, double>, 10> forms{{
        {'(' + a + " + " + b + ')', u + v},
        {'(' + a + "-" + b + ')', u - v},
        {'(' + a + "*" + b + ')', u * v},
        {"((" + a + ")(" + b + "))", u * v},
        {'(' + a + "/(1 + " + b + "^2))", u / (1 + v * v)},
        {"(-" + b + ')', -v},
        {"min(" + a + ", " + b + ')', std::min(u, v)},
        {"max(" + a + ',' + b + ",1)", std::max({u, v, 1.0})},
        {"(2sqrt(1 + " + b + "^2))", 2 * std::sqrt(1 + v * v)},
        {"log(2 + exp(-" + b + "^2))", std::log(2 + std::exp(-v * v))},
    }};
    return forms[random() % forms.size()];
}

} // namespace

class FormulaTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatPeopleType_data()
    {
        QTest::addColumn<double>("atThree");
        const std::vector<std::pair<const char*, double>> rows{
            {"1/5", 0.2},       {" .5 ", 0.5},       {"1e-3", 0.001},     {"2E2x", 600},
            {"2x + 1", 7},      {"2 X", 6},          {"2(x + 1)", 8},     {"(x+1)(x-1)", 8},
            {"x(x+1)", 12},     {"2x^2", 18},        {"-x^2", -9},        {"-2^2", -4},
            {"2^3^2", 512},     {"2^-x", 0.125},     {"x^-1*6", 2},       {"x**2", 9},
            {"3 × x² − 1", 26}, {"6 ÷ x", 2},        {"12/x/2", 2},       {"1 - x - 1", -3},
            {"2*-x", -6},       {"1 - -x", 4},       {"+x", 3},           {"2exp(0)", 2},
            {"LN(exp(x))", 3},  {"log(exp(2))", 2},  {"sqrt (x + 1)", 2}, {"min(x, 2, 5)", 2},
            {"max(1,5*x)", 15}, {"1/(2x)", 1.0 / 6}, {"1/2*x", 1.5},      {"x\u00A0+\t1\n", 4},
            {"x^0", 1},         {"max(-1, -x)", -1}, {"1/2 + 2x", 6.5},   {"x - x", 0}};
        for (const auto& [text, value] : rows)
            QTest::newRow(qPrintable(QString(text).simplified())) << value;
    }

    void readsWhatPeopleType()
    {
        QFETCH(double, atThree);
        COMPARE_NEAR(Formula(QTest::currentDataTag())(3), atThree, 1e-12);
    }

    void refusesWithTheCause_data()
    {
        QTest::addColumn<QString>("cause");
        const std::vector<std::pair<const char*, const char*>> rows{
            {"x=3", "“=”"},        {"x==3", "“=”"},        {"x+=1", "“=”"},       {"1,5*x", "comma"},
            {"x,5", "comma"},      {"(1,5)*x", "comma"},   {"exp(1,5)", "comma"}, {"min((1,5),x)", "comma"},
            {"1/2x", "two ways"},  {"2^3x", "two ways"},   {"1 000", "operator"}, {"x2", "operator"},
            {"1.2.3", "operator"}, {"0x10", "operator"},   {"2*y", "“y”"},        {"sin(x)", "“sin”"},
            {"_pi", "“_pi”"},      {"nan", "“nan”"},       {"x>1", "“>”"},        {"x?1:2", "“?”"},
            {"5%", "“%”"},         {"3€", "“€”"},          {"1;2", "“;”"},        {"sqrt x", "brackets"},
            {"(x", "not closed"},  {"x)", "not opened"},   {"x+", "ends"},        {"*x", "missing"},
            {"min()", "missing"},  {"min(x,)", "missing"}, {"1e999", "1e999"},    {".", "not a number"},
            {" ", "empty"},        {"--x", "two signs"}};
        for (const auto& [text, cause] : rows)
            QTest::newRow(text) << cause;
    }

    void refusesWithTheCause()
    {
        QFETCH(QString, cause);
        const QString refusal = refusalOf([] { Formula{QTest::currentDataTag()}(1); });
        QVERIFY2(refusal.contains(cause), qPrintable(refusal));
    }

    void tellsWhetherItUsesX()
    {
        QVERIFY(!Formula("exp(1) + max(1, 2)").usesX());
        QVERIFY(Formula("max(x, 1)").usesX());
        QVERIFY(Formula("exp(X)").usesX());
    }

    void isUndefinedWhereAnyPartIs()
    {
        for (const char* text : {"sqrt(-x)", "min(1, log(-x))", "max(log(-x), 1)", "1/(x - 1)"})
            QVERIFY2(!std::isfinite(Formula(text)(1)), text);
    }

    void takesAThousandCharactersAndNoMore()
    {
        std::string sum = "x ";
        for (int i = 0; i < 499; ++i)
            sum += "−x";
        QCOMPARE(Formula(sum)(1), -498.0);
        QVERIFY(refusalOf([&] { Formula(sum + ' ')(1); }).contains("1001"));
        QCOMPARE(Formula(std::string(499, '(') + 'x' + std::string(499, ')'))(2), 2.0);
    }

    void agreesWithDirectArithmetic()
    {
        std::mt19937 random(1);
        for (int trial = 0; trial < 3000; ++trial) {
            const double x = uniform(random, -3, 3);
            const auto [text, value] = randomFormula(random, 4, x);
            QVERIFY2(std::abs(Formula(text)(x) - value) <= 1e-9 * (1 + std::abs(value)), text.c_str());
        }
    }

    void messagesKeepUsersTextAsText()
    {
        QCOMPARE(Message::tr("%1 and %2, 100%")
                     .arg(std::string("%2"))
                     .arg(1.5)
                     .at(Message::tr("Row %1").arg(7))
                     .english(),
                 "Row 7: %2 and 1.5, 100%");
    }
};

} // namespace dynpert::test

TEST_SUITE(formula_test, dynpert::test::FormulaTest, QCoreApplication)
#include "formula_test.moc"
