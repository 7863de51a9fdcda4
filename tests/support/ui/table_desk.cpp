#include "support/ui/table_desk.h"

#include "support/ui/tables.h"
#include "ui/editor/table/entry_table.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QTest>

#include <stdexcept>

namespace dynpert::test {
namespace {

void waitForTable(const std::function<bool()>& isDone)
{
    if (!QTest::qWaitFor(isDone, 120'000))
        throw std::runtime_error("The table did not answer");
}

} // namespace

Project fourActivitiesInLine()
{
    return {.deadline = 9,
            .activities = {{.id = "1", .name = "Survey", .terms = {"0.5", "x", 1}},
                           {.id = "2", .name = "Design", .after = {"1"}, .terms = {"1.5", "x", 2}},
                           {.id = "3", .name = "Site work", .after = {"2"}, .terms = {"0.8", "x", 1}},
                           {.id = "a,b", .after = {"3"}, .terms = {"0.4", "x"}}}};
}

QString spreadsheetOf(int count, int teamCount)
{
    QString text = QStringLiteral("Id\tName\tAfter\tMean time\tCost\tTeam\r\n");
    for (int line = 1; line <= count; ++line) {
        const QString after = line < count ? QStringLiteral("T%1").arg(line + 1) : QString();
        const QString team = teamCount > 0 ? QStringLiteral("Crew %1").arg(line % teamCount) : QString();
        text += QStringLiteral("T%1\tTask %1\t%2\t0.%3\t2x\t%4\r\n")
                    .arg(QString::number(line), after, QString::number(line % 9 + 1), team);
    }
    return text;
}

TableDesk::TableDesk(Project project, ui::Owner owner) : Desk(std::move(project))
{
    auto* table = new ui::EntryTable(document, results, owner);
    layout()->addWidget(table);
    view = table->findChild<QTableView*>();
    m_tester = std::make_unique<QAbstractItemModelTester>(view->model());
}

void TableDesk::click(int row, Column column, Qt::KeyboardModifiers modifiers) const
{
    const QModelIndex index = view->model()->index(row, column);
    view->scrollTo(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, view->visualRect(index).center());
}

void TableDesk::enter(int row, Column column, const QString& text) const
{
    click(row, column);
    typeText(text);
    pressKey(Qt::Key_Return);
}

void TableDesk::paste(const QString& text) const
{
    findChild<QLabel*>()->clear();
    QApplication::clipboard()->setText(text);
    QTest::keyClick(view, Qt::Key_V, Qt::ControlModifier);
    waitForTable([this] { return advice().startsWith("Pasted") || advice().startsWith("Not changed"); });
}

void TableDesk::sortBy(Column column) const
{
    const QString before = title(column);
    view->scrollTo(view->model()->index(0, column));
    const QHeaderView* header = view->horizontalHeader();
    const QPoint middle(header->sectionViewportPosition(column) + header->sectionSize(column) / 2,
                        header->height() / 2);
    QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, middle);
    waitForTable([&] { return title(column) != before; });
}

QString TableDesk::cell(int row, Column column) const
{
    return view->model()->index(row, column).data().toString();
}

QString TableDesk::texts(Column column) const
{
    return columnOf(*view, column).join(u' ');
}

QString TableDesk::title(Column column) const
{
    return view->model()->headerData(column, Qt::Horizontal).toString();
}

QString TableDesk::advice() const
{
    return findChild<QLabel*>()->text();
}

} // namespace dynpert::test
