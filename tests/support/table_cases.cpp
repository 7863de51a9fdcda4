#include "support/table_cases.h"

#include "support/imports.h"
#include "support/projects.h"

#include <QTest>

namespace dynpert::test {

void addTableCaseColumns()
{
    QTest::addColumn<QString>("table");
    QTest::addColumn<QString>("network");
    QTest::addColumn<QString>("note");
}

void tableCase(const char* name, const char* table, const char* network, const char* note)
{
    QTest::newRow(name) << table << network << note;
}

void checkTableCase()
{
    QFETCH(QString, table);
    QFETCH(QString, note);
    importing::ProjectDraft draft;
    QCOMPARE(refusalOf([&] { draft = draftOfBytes(table.toUtf8(), "plan.txt"); }), "");
    QTEST(networkOf(draft.project), "network");
    QVERIFY2(notesOf(draft).contains(note), qUtf8Printable(notesOf(draft)));
}

} // namespace dynpert::test
