#pragma once

#include <QTabWidget>
#include <QTableView>

namespace dynpert::test {

/// The texts that a column shows, from top to bottom.
QStringList columnOf(const QTableView& table, int column);

/// Scrolls to a cell, and clicks it.
void clickCell(QTableView& table, int row, int column = 0);

/// Throws when no tab reads `title`.
void clickTab(QTabWidget& tabs, const QString& title);

} // namespace dynpert::test
