#include "support/ui/tables.h"

#include <QTabBar>
#include <QTest>

#include <stdexcept>

namespace dynpert::test {

QStringList columnOf(const QTableView& table, int column)
{
    QStringList texts;
    for (int row = 0; row < table.model()->rowCount(); ++row)
        texts << table.model()->index(row, column).data().toString();
    return texts;
}

void clickCell(QTableView& table, int row, int column)
{
    const QModelIndex cell = table.model()->index(row, column);
    table.scrollTo(cell);
    const QRect inSight = table.visualRect(cell) & table.viewport()->rect();
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, inSight.center());
}

void clickTab(QTabWidget& tabs, const QString& title)
{
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (tabs.tabText(tab) == title) {
            QTest::mouseClick(tabs.tabBar(), Qt::LeftButton, {}, tabs.tabBar()->tabRect(tab).center());
            QCoreApplication::processEvents();
            return;
        }
    }
    throw std::out_of_range("no tab reads " + title.toStdString());
}

} // namespace dynpert::test
