#pragma once

#include <QSplitter>

class QTableView;

namespace dynpert::ui {

/// A table and a plot side by side. The table gets the width that its contents need, as far as the plot stays
/// legible, and the plot gets the rest. Once the user has dragged the handle, it stays there.
class TableSplitter : public QSplitter {
public:
    /// One of the two panes is `table`, or holds it.
    TableSplitter(QWidget* leading, QWidget* trailing, QTableView& table);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    int neededWidth() const;
    void followContents();
    void fitTable();

    QTableView& m_table;
    int m_tablePane;
    int m_tableWidth = 0; ///< what the table asks for; 0 until it has had rows
    bool m_wasDragged = false;
};

} // namespace dynpert::ui
