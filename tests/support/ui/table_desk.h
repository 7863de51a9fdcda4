#pragma once

#include "support/ui/desk.h"
#include "ui/editor/table/entry_model.h"

#include <QAbstractItemModelTester>
#include <QTableView>

namespace dynpert::test {

/// Survey, Design, Site work and an activity with the id "a,b" and no name, one after the other.
Project fourActivitiesInLine();

/// The text that a spreadsheet copies for `count` activities, with a line of titles. Each has an id, a name,
/// a mean time and a cost, and comes after the activity on the *next* line. With `teamCount` above 0, they
/// are dealt out to that many teams in turn.
QString spreadsheetOf(int count, int teamCount = 0);

/// A desk with one EntryTable, used with the mouse and the keyboard.
class TableDesk : public Desk {
public:
    using Column = ui::EntryModel::Column;

    explicit TableDesk(Project project = fourActivitiesInLine(), ui::Owner owner = ui::Owner::Activity);

    void click(int row, Column column, Qt::KeyboardModifiers modifiers = {}) const;
    /// Clicks a cell, types `text`, and presses Enter.
    void enter(int row, Column column, const QString& text) const;
    /// Presses Ctrl+V with `text` on the clipboard, and waits until it is pasted or refused.
    void paste(const QString& text) const;
    /// Clicks the head of `column`, and waits until its title changes, as it does with each new order.
    void sortBy(Column column) const;

    QString cell(int row, Column column) const;
    /// The texts of a column from top to bottom, with a space between them.
    QString texts(Column column) const;
    QString title(Column column) const;
    /// The line of text under the table.
    QString advice() const;

    /// For a benchmark: the checks visit every cell after each change.
    void stopCheckingTheModel() { m_tester.reset(); }

    QTableView* view = nullptr;

private:
    std::unique_ptr<QAbstractItemModelTester> m_tester;
};

} // namespace dynpert::test
