#include "support/suite.h"
#include "ui/editor/forms/formula_locale.h"
#include "ui/editor/forms/predecessor_text.h"
#include "ui/widgets/text/number_text.h"

#include <QTest>

using namespace dynpert;
using namespace dynpert::ui;

class TypedTextTest : public QObject {
    Q_OBJECT

    static void addRow(const char* locale, const char* typed, const char* meant)
    {
        QTest::addRow("%s %s", locale, typed) << QLocale(locale) << QString(typed) << QString(meant);
    }

    static void addColumns()
    {
        QTest::addColumn<QLocale>("locale");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("meant"); // empty where it must be refused
    }

private slots:
    void numbers_data()
    {
        addColumns();
        addRow("fa_IR", "۳/۵", "3.5");
        addRow("fa_IR", "٣/٥", "3.5");
        addRow("fa_IR", "0/16", "0.16");
        addRow("fa_IR", "۱/۲۵۰", "1.25");
        addRow("fa_IR", "۱٬۲۵۰", "1250");
        addRow("fa_IR", "3/5", "");
        addRow("fa_IR", "۱۴۰۵/۱۰/۱", "");
        addRow("de_DE", "1.250,50", "1250.5");
        addRow("de_DE", "1.250", "");
        addRow("en_US", "1,250.50", "1250.5");
        addRow("en_US", "1,250", "");
    }

    void numbers()
    {
        QFETCH(QLocale, locale);
        QFETCH(QString, typed);
        const NumberText::Reading reading = NumberText::read(typed, {}, locale);
        QTEST(NumberText::write(reading.value, QLocale::c()), "meant");
        QCOMPARE(reading.error.isEmpty(), reading.value.has_value());
    }

    void formulas_data()
    {
        addColumns();
        addRow("fa_IR", "۰/۳۵", "0.35");
        addRow("fa_IR", "۲/۵/x", "2.5/x");
        addRow("fa_IR", "x/۲/۵", "x/2.5");
        addRow("fa_IR", "۱ / ۳", "1 / 3");
        addRow("fa_IR", "۳/x", "3/x");
        addRow("fa_IR", "1/3", "1/3");
        addRow("fa_IR", "10/4", "10/4");
        addRow("de_DE", "1.250,50x + 2.000.000", "1250.50x + 2000000");
        addRow("de_DE", "1.250x", "");
        addRow("en_US", "1,250.50*x", "1250.50*x");
        addRow("en_US", "max(1,250.5)", "max(1,250.5)");
    }

    void formulas()
    {
        QFETCH(QLocale, locale);
        QFETCH(QString, typed);
        const FormulaLocale::Reading reading = FormulaLocale::read(typed, locale);
        QTEST(QString::fromStdString(reading.stored), "meant");
        QCOMPARE(reading.error.isEmpty(), !reading.stored.empty());
    }

    void predecessorsInAnySpelling()
    {
        const Project project{.activities = {{.id = "1", .name = "رنگ‌کاری"},
                                             {.id = "2", .name = "Prüfung"},
                                             {.id = "3"}}};
        for (const char* typed : {"۱، ۲", "۱ ۲", "رنگ كاري; prufung"})
            QCOMPARE(PredecessorText::read(typed, ActivityFinder(project.activities)).places,
                     (std::vector{0, 1}));
    }
};

TEST_SUITE(typed_text_test, TypedTextTest, QCoreApplication)
#include "typed_text_test.moc"
