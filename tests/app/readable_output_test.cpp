#include "core/io/project_file.h"
#include "support/program.h"
#include "support/projects.h"
#include "support/suite.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <cmath>

using namespace dynpert;
using namespace dynpert::test;

namespace {

/// The cells of the first line that has the cell `first` at its start.
QStringList printedRow(const QString& output, const QString& first)
{
    static const QRegularExpression gap(QStringLiteral(" {2,}"));
    const QStringList lines = output.split(u'\n');
    for (const QString& line : lines) {
        if (line.startsWith(first + "  "))
            return line.split(gap);
    }
    return {};
}

QString printedValue(const QString& output, const QString& label)
{
    return printedRow(output, label).value(1);
}

/// An M/M/1 queue with λ = 1 and μ = 3. Its time is exponential with the rate μ − λ = 2.
Project singleServerShop()
{
    return {.arrivalRate = 1,
            .deadline = 1,
            .units = {"week", "k$", "crew"},
            .activities = {{.id = "1", .name = "Weld", .terms = {"1/3", "12500*x", 1}}}};
}

} // namespace

/// What the commands print without --json.
class ReadableOutputTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_repairShop = dataPath("../../resources/examples/repair-shop.dynpert");
    const QString m_records = dataPath("../../resources/examples/repair-shop-generated-records.csv");

    QString saved(const Project& project)
    {
        QString path = m_folder.filePath("project.dynpert");
        saveProject(project, path);
        return path;
    }

private slots:
    void exactFiguresHaveUnitsPluralsAndPercentages()
    {
        // The mean is 1/2 and the variance 1/4. The share done by t is 1 − exp(−2t), so the share p is done
        // by −ln(1 − p)/2. The load is λ/μ.
        const QString output = runProgram({"evaluate", saved(singleServerShop()), "--cdf", "0.25"}).output;
        QCOMPARE(output.section(u'\n', 1),
                 "Cost                       12,500 k$\n"
                 "Mean time                  0.5 weeks\n"
                 "Variance                   0.25 weeks²\n"
                 "On time (deadline 1 week)  86.5%\n"
                 "50% done within (P50)      0.3466 weeks\n"
                 "80% done within (P80)      0.8047 weeks\n"
                 "90% done within (P90)      1.151 weeks\n"
                 "95% done within (P95)      1.498 weeks\n"
                 "99% done within (P99)      2.303 weeks\n"
                 "Done within 0.25 weeks     39.3%\n"
                 "\n"
                 "Activity  Crews  Load  Work (weeks)  Wait and work (weeks)  Cost (k$)\n"
                 "Weld          1   33%         0.333                    0.5     12,500\n");
    }

    void aUnitOfTheUsersOwnStaysAsTyped()
    {
        Project project = singleServerShop();
        project.units = {"shift %2", "", "lathes"};
        const QString output = runProgram({"evaluate", saved(project)}).output;
        QCOMPARE(printedValue(output, "Mean time"), "0.5 shift %2");
        QCOMPARE(printedRow(output, "Activity"), (QStringList{"Activity", "Lathes", "Load", "Work (shift %2)",
                                                              "Wait and work (shift %2)", "Cost"}));
    }

    void simulatedFiguresEndAtTheFirstDigitOfTheirError()
    {
        const QStringList command{"simulate", m_repairShop, "--projects", "100000"};
        const QString output = runProgram(command).output;
        const QJsonObject json = runProgram(command + QStringList{"--json"}).json();
        const QList<std::pair<QString, double>> figures{
            {"Mean time", json["mean"].toDouble()},
            {"Variance", json["variance"].toDouble()},
            {"On time", 100 * json["on_time"].toDouble()},
            {"80% done within (P80)", json["percentiles"]["p80"].toDouble()},
            {"99% done within (P99)", json["percentiles"]["p99"].toDouble()}};
        // The error has one digit that is not 0.
        static const QRegularExpression estimate(R"(^([\d.]+) ± ((?:0\.0*)?[1-9]0*)( days²?|%)$)");
        static const QRegularExpression significantDigit("[1-9]");
        for (const auto& [label, unrounded] : figures) {
            const QRegularExpressionMatch match = estimate.match(printedValue(output, label));
            QVERIFY2(match.hasMatch(), qUtf8Printable(label + " in " + output));
            const double lastPlace = match.captured(2).replace(significantDigit, "1").toDouble();
            COMPARE_NEAR(match.captured(1).toDouble(), std::round(unrounded / lastPlace) * lastPlace, 1e-9);
            QCOMPARE(match.captured(1).section(u'.', 1).size(), match.captured(2).section(u'.', 1).size());
        }
        const QString projects = QLocale(QLocale::English).toString(json["projects"].toInteger());
        QVERIFY2(projects.contains(u',') && output.contains(projects + " projects"), qUtf8Printable(output));
    }

    void decimalMarksStandUnderEachOther()
    {
        Project project{.arrivalRate = 0.001, .deadline = 500};
        project.activities = {{.id = "Cure", .terms = {"120", "0", 1}},
                              {.id = "焊接", .terms = {"12.5", "0", 1}},
                              {.id = "Sign", .terms = {"0.125", "0", 1}}};
        // Each is an M/M/1 queue, whose mean time is 1/(μ − λ). A Chinese character is two cells wide.
        QCOMPARE(runProgram({"evaluate", saved(project)}).output.section("\n\n", 1),
                 "Activity  Servers  Load     Work  Wait and work  Cost\n"
                 "Cure            1   12%  120            136         0\n"
                 "焊接            1    1%   12.5           12.7       0\n"
                 "Sign            1    0%    0.125          0.125     0\n");
    }

    void teamsHaveTheLoadAndTheUsersWordForServers()
    {
        const QString output = runProgram({"evaluate", m_repairShop, "--precision", "0.05"}).output;
        QCOMPARE(printedRow(output, "Team"),
                 (QStringList{"Team", "People", "Load", "Wait (days)", "Mean queue", "Cost ($)"}));
        // Of 3 arrivals a day, 80% are standard, and 60% of those take 0.4 days of the 2 painters: 28.8%.
        QCOMPARE(printedRow(output, "Painters").mid(1, 2), (QStringList{"2", "29%"}));
        QCOMPARE(printedValue(output, "Paint"), "Painters");
        QCOMPARE(printedValue(output, "Await parts"), "nobody: a wait");
        QVERIFY(!output.contains("Servers"));
    }

    void optimizeNamesTheGoalsAndExplainsZ()
    {
        // With 2 crews the M/M/2 time is (1/μ)/(1 − ρ²) = 12/35 at ρ = 1/6. The cost then misses its goal by
        // 0.01, and z = 0.01/0.5. With 1 crew the mean of 1/2 would miss by 0.1.
        Project project = singleServerShop();
        project.activities[0].terms = {"1/3", "x", 1, 1, 3};
        project.goals[Objective::Cost] = Goal{1.99, 7};
        project.goals[Objective::Mean] = Goal{0.4, 7};
        project.goals[Objective::OnTime] = Goal{0.5, 0};
        const QString output = runProgram({"optimize", saved(project)}).output;
        QCOMPARE(printedValue(output, "z"), "0.02");
        QCOMPARE(printedValue(output, "Binding goals"), "Cost");
        QCOMPARE(printedRow(output, "Cost"),
                 (QStringList{"Cost", "at most 1.99 k$", "50.0%", "2 k$", "missed"}));
        QCOMPARE(printedRow(output, "Mean time"),
                 (QStringList{"Mean time", "at most 0.4 weeks", "50.0%", "0.3429 weeks", "met"}));
        QCOMPARE(printedRow(output, "On time").mid(1, 2), (QStringList{"at least 50.0%", "hard limit"}));
        QCOMPARE(printedValue(output, "Weld"), "1→2");
        QVERIFY(output.contains("z is the worst miss of a goal") && !output.contains("on_time"));
    }

    void aPercentileBeyondTheHorizonIsNotKnown()
    {
        // By the horizon, 1 − exp(−2) = 86% are done.
        const QString output =
            runProgram({"evaluate", saved(singleServerShop()), "--steps", "100", "--horizon", "1"}).output;
        QVERIFY(printedValue(output, "80% done within (P80)").endsWith(" weeks"));
        QCOMPARE(printedValue(output, "90% done within (P90)"), "not known");
    }

    void statesHaveRatesPerUnit()
    {
        QCOMPARE(runProgram({"states", saved(singleServerShop())}).output.section("rates ", 1),
                 "per week.\n1. (1)    → 2 (2)\n2. (φ,φ)\n");
    }

    void aForecastWithoutDatesHasItsUnitInTheTitles()
    {
        Project project = singleServerShop();
        project.arrivalRate = 0.001;
        project.deadline = 5;
        project.activities[0].terms.meanTime = "2";
        project.activities[0].cv = 0;
        project.today.underWay = {{.name = "Boat", .age = 0.5, .working = {{"1", 0.5}}}};
        const QString output = runProgram({"forecast", saved(project)}).output;
        QCOMPARE(printedRow(output, "Under way"),
                 (QStringList{"Under way", "Due in (weeks)", "On time", "Mean time left (weeks)",
                              "P50 (weeks)", "P80 (weeks)", "P95 (weeks)"}));
        const QStringList row = printedRow(output, "Boat");
        QCOMPARE(row.value(1), "4.5");
        QCOMPARE(row.mid(3), QStringList(4, "1.5"));
    }

    void recordsNameTheirInputsInWords()
    {
        const QString output = runProgram({"records", m_repairShop, m_records}).output;
        QCOMPARE(printedRow(output, "Inspect").mid(1, 2), (QStringList{"Mean time (days)", "0.32"}));
        static const QRegularExpression rework(R"(Test run +Chance of rework +15\.0% +\d+\.\d% )");
        QVERIFY2(output.contains(rework) && output.contains("Wait before Paint (days)"),
                 qUtf8Printable(output));
        QVERIFY(!output.contains("mean_time") && !output.contains("rush"));
    }

    void anImportCountsInTheFilesUnit()
    {
        // The benchmark's longest path is that of its jobs 2 and 4, which take 8 and 4.
        const QString output = runProgram({"import", dataPath("import/small.sm"),
                                           m_folder.filePath("new.dynpert"), "--arrival-rate", "0.01"})
                                   .output;
        QCOMPARE(printedValue(output, "Longest path of mean times"), "12 periods");
        QCOMPARE(printedValue(output, "Arrivals per period"), "0.01");
    }

    void germanAndPersianHaveTheirOwnUnitsAndDigits()
    {
        const QStringList command{"evaluate", saved(singleServerShop())};
        const QString german = runProgramIn("de_DE", command).output;
        QCOMPARE(printedValue(german, "Kosten"), "12.500 k$");
        QCOMPARE(printedValue(german, "Mittlere Dauer"), "0,5 Wochen");
        QCOMPARE(printedValue(german, "Termintreue (Frist 1 Woche)").simplified(), "86,5 %");
        QCOMPARE(printedRow(german, "Vorgang").mid(1, 3),
                 (QStringList{"Trupps", "Auslastung", "Arbeit (Wochen)"}));
        const QString persian = runProgramIn("fa_IR", command).output;
        QCOMPARE(printedValue(persian, "میانگین زمان"), "۰٫۵ هفته");
        QCOMPARE(printedValue(persian, "Weld"), "۱");
    }

    void persianHasNoDirectionMarks()
    {
        // Goals that are beaten give a negative z, whose Persian sign comes with a mark. An overloaded
        // station gives an export a warning.
        Project project = singleServerShop();
        project.goals[Objective::Mean] = Goal{5, 1};
        project.activities[0].terms.max = 2;
        const QString path = saved(project);
        const QString table = m_folder.filePath("cdf.csv");
        const QList<QStringList> commands{
            {"optimize", path},
            {"simulate", path, "--projects", "20000"},
            {"states", path},
            {"forecast", m_repairShop, "--precision", "0.05"},
            {"records", m_repairShop, m_records},
            {"records", "--help"},
            {"import", dataPath("import/refit.xml"), m_folder.filePath("new.dynpert")},
            {"export", "bad-overloaded.dynpert", table, "--what", "cdf"},
            {"export", "bad-overloaded.dynpert", table, "--what", "cdf", "--json"}};
        static const QRegularExpression mark(
            R"(\p{Cf}(?<!\x{200c}))"); // the non-joiner is part of the spelling
        static const QRegularExpression persianLetter(R"(\p{Arabic})");
        for (const QStringList& command : commands) {
            const ProgramRun run = runProgramIn("fa_IR", command);
            const QString all = run.output + run.errors;
            QVERIFY2(run.status == 0 && run.output.contains(persianLetter) && !all.contains(mark),
                     qUtf8Printable(command.join(u' ') + u'\n' + all));
        }
    }
};

TEST_SUITE(readable_output_test, ReadableOutputTest, QCoreApplication)
#include "readable_output_test.moc"
