#include "core/import/number_format.h"
#include "core/import/readers.h"
#include "core/io/cell_text.h"
#include "support/imports.h"
#include "support/projects.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::importing;
using namespace dynpert::test;

namespace {

/// A workbook of one sheet. Bars separate the cells of a row, and the row's attributes follow an "@". A cell
/// that begins with "<" is its own XML after the reference. Style 1 is [h]:mm, style 2 is indented, and style
/// 3 is bold.
ImportSource workbookOf(const QStringList& rows, const QString& before = {}, const QString& after = {})
{
    QString sheet = "<worksheet>" + before + "<sheetData>";
    for (int number = 1; number <= rows.size(); ++number) {
        sheet += QStringLiteral("<row r='%1' %2>").arg(number).arg(rows[number - 1].section(u'@', 1));
        const QStringList cells = rows[number - 1].section(u'@', 0, 0).split(u'|');
        for (int column = 0; column < cells.size(); ++column) {
            const QString& text = cells[column];
            sheet += "<c r='" + columnLetters(column) + QString::number(number) + "' " +
                     (text.startsWith(u'<') ? text.mid(1) : "t='str'><v>" + text + "</v>") + "</c>";
        }
        sheet += "</row>";
    }
    const QHash<QString, QString> parts{
        {"_rels/.rels", "<r><r Type='x/officeDocument' Target='book.xml'/></r>"},
        {"_rels/book.xml.rels",
         "<r><r Id='s' Type='x/worksheet' Target='sheet.xml'/><r Type='x/styles' Target='styles.xml'/></r>"},
        {"book.xml",
         "<workbook><workbookPr date1904='1'/><sheets><sheet name='Plan' id='s'/></sheets></workbook>"},
        {"styles.xml", "<s><fonts><font/><font><b/></font></fonts><cellXfs><xf/><xf "
                       "numFmtId='46'/><xf><alignment indent='1'/></xf><xf fontId='1'/></cellXfs></s>"},
        {"sheet.xml", sheet + "</sheetData>" + after + "</worksheet>"}};
    return {SourceFormat::Workbook,
            readWorkbookParts([&](const QString& path) { return parts[path].toUtf8(); })};
}

ProjectDraft draftOfWorkbook(const ImportSource& source, const TableSettings& settings = {})
{
    TableChoice choice = guessChoice(source);
    choice.mapping.settings = settings;
    return draftOf(source, choice);
}

QString merging(const QStringList& ranges)
{
    return "<mergeCells><mergeCell ref='" + ranges.join("'/><mergeCell ref='") + "'/></mergeCells>";
}

} // namespace

class WorkbookImportTest : public QObject {
    Q_OBJECT

private slots:
    void readsUnitsInNumberFormats()
    {
        constexpr int customId = 164; // the first that is not built in
        const QList<std::pair<QString, QString>> units{{R"(0\ \h)", "h"},
                                                       {R"(0.0\ \d\a\y\s)", "days"},
                                                       {R"(General" wks")", "wks"},
                                                       {"#,##0.0 days", "days"},
                                                       {R"(0 "working days")", "working days"},
                                                       {R"([=1]0" day";0" days")", "day"},
                                                       {R"([Red]0_)\ \S\t\d\.)", "Std"},
                                                       {R"(0.00\ [$€-407])", ""},
                                                       {"0.00E+00", ""},
                                                       {"General", ""}};
        for (const auto& [code, unit] : units) {
            QVERIFY2(!numberFormatOf(customId, code).isDate, qUtf8Printable(code));
            QCOMPARE(numberFormatOf(customId, code).unit, unit);
        }
        for (const char* clock : {"[h]:mm", "[mm]:ss.00", R"([hh]" h "mm)", "h:mm"})
            QVERIFY2(numberFormatOf(customId, clock).isClock, clock);
        for (const char* date : {"d/m/yyyy h:mm", "[$-409]mmm-yy", "h:mm AM/PM"})
            QVERIFY2(numberFormatOf(customId, date).isDate && !numberFormatOf(customId, date).isClock, date);
    }

    /// A clock's value is in days of 24 hours: 1.25 is 30 hours, and 0.020833 is half an hour.
    void readsClocksNoiseAndEscapes()
    {
        const ProjectDraft draft = draftOfWorkbook(
            workbookOf({"ID|Name|After|Duration",
                        "<><v>1.1</v>|<t='str'><f>X1</f><v>Dig_x000A_deep</v>||<s='1'><v>1.25</v>",
                        "<><v>1.2000000000000002</v>|b|1.1|<s='1'><v>2.0833333333333332E-2</v>",
                        "<><v>1.3000000000000003</v>|c|<t='str'><v>1.1_x000D__x000A_1.2</v>|1 h"}));
        QCOMPARE(networkOf(draft.project), "1.1=30 1.2=0.5<1.1 1.3=1<1.1,1.2");
        QCOMPARE(draft.project.activities[0].name, "Dig deep");
        QCOMPARE(draft.project.units.time, "hour");
    }

    void findsSummariesByIndentsAndGroups()
    {
        const QString in = "@outlineLevel='1'";
        const QString indented = "|<s='2' t='str'><v>x</v>|";
        const QList<QStringList> tables{
            {"ID|Name|Time|After", "1|Hull|9", "2" + indented + "4", "3" + indented + "5|2", "4|c|1|1"},
            {"ID|Name|Time|After", "1|Hull|9", "2|a|4" + in, "3|b|5|2" + in, "4|c|1|1"},
            {"ID|Name|Time|After", "2|a|4" + in, "3|b|5|2" + in, "1|Hull|9", "4|c|1|1"}};
        for (const QStringList& table : tables) {
            for (const char* setting : {"", "<sheetPr><outlinePr summaryBelow='0'/></sheetPr>"})
                QCOMPARE(networkOf(draftOfWorkbook(workbookOf(table, setting)).project), "2=4 3=5<2 4=1<3");
        }
        const QString bold = "|<s='3' t='str'><v>x</v>|";
        const ImportSource phases = workbookOf({"ID|Name|Time", "1" + bold + "9", "2|a|4", "3|b|5"});
        QCOMPARE(networkOf(draftOfWorkbook(phases).project), "2=4 3=5");
        const ImportSource critical = workbookOf({"ID|Name|Time", "1" + bold + "12", "2|a|4", "3|b|5"});
        QCOMPARE(networkOf(draftOfWorkbook(critical).project), "1=12 2=4 3=5");
        QCOMPARE(networkOf(draftOfWorkbook(critical, {.outline = OutlineSign::Bold}).project), "2=4 3=5");
        // A group under a heading belongs to that heading, and not to the long task below it.
        const ImportSource headed = workbookOf(
            {"ID|Name|Time", "|Hull", "1|a|4" + in, "2|b|5" + in, "3|c|20", "|Deck", "4|d|1" + in});
        QCOMPARE(networkOf(draftOfWorkbook(headed).project), "1=4 2=5 3=20 4=1");
    }

    void readsMergedCellsForEachRow()
    {
        const ProjectDraft draft =
            draftOfWorkbook(workbookOf({"ID|Task|After|Estimates", "|||a|m|b", "A|x||1|1|1", "B|y|A|2|2|2",
                                        "C|z||3|3|3", "D|w|B|4|4|4", "||C"},
                                       {},
                                       merging({"A1:A2", "B1:B2", "C1:C2", "D1:F1", "C4:C5", "A6:A7", "B6:B7",
                                                "D6:D7", "E6:E7", "F6:F7"})));
        QCOMPARE(draft.longestPath.length, 8); // A, C and D: 1 + 3 + 4
        QCOMPARE(draft.project.activities.size(), 4);
        QVERIFY((draft.project.activities[2].after == std::vector<std::string>{"A"}));
        QVERIFY((draft.project.activities[3].after == std::vector<std::string>{"B", "C"}));
        QVERIFY(notesOf(draft).contains("each of them. C5 (A)"));
    }

    void tellsOfHiddenRowsAndSkipsThemIfAsked()
    {
        const ImportSource source =
            workbookOf({"ID|Name|Time|After", "1|a|4", "2|Old|9|1@hidden='1'", "3|c|1|1 2"});
        QCOMPARE(networkOf(draftOfWorkbook(source).project), "1=4 2=9<1 3=1<1,2");
        QVERIFY(notesOf(draftOfWorkbook(source)).contains("Hidden rows are read like the others. Old [2]"));
        QCOMPARE(networkOf(draftOfWorkbook(source, {.hiddenRows = HiddenRows::Skip}).project), "1=4 3=1<1");
    }
};

TEST_SUITE(workbook_import_test, WorkbookImportTest, QCoreApplication)
#include "workbook_import_test.moc"
