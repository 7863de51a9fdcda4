#pragma once

#include "ui/widgets/sheets/sheet.h"

#include <QTableView>

#include <functional>

namespace dynpert::ui {

/// Makes `view` a compact list of rows that cannot be edited, and that the Tab key passes through.
void makeCompact(QTableView& view);

/// Calls `onClick` with the column for each click on a head, also for a quick second one, which Qt reports as
/// a double click instead.
void connectHeadClicks(QTableView& view, const std::function<void(int)>& onClick);

/// A column's title with an arrow for the direction of sorting. QHeaderView's own indicator would widen every
/// column by its room.
QString withSortArrow(const QString& title, Qt::SortOrder direction);

/// Shows a Sheet.
class SheetView : public QTableView {
    Q_OBJECT

public:
    SheetView(const QString& objectName, const QString& accessibleName, QWidget* parent = nullptr);

    void setSheet(Sheet sheet);
    const Sheet& sheet() const;
    /// Sets the tick box in the first cell of `row`.
    void tick(int row, bool isTicked);
    /// Gives all spare room to `column`. Where room is short, the widest column of text gives way.
    void setElasticColumn(int column) { m_elasticColumn = column; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Gives each column a share of the room that their contents leave.
    void spreadColumns();
    /// Sets m_leastWidths. A long name gets its full width as far as there is room to spare, of which an
    /// elastic column keeps half.
    void fitTextColumns();
    /// `room` is what the contents leave, and is negative where they need more than there is.
    void stretchElasticColumn(int room);

    class SheetModel;
    SheetModel* m_model;
    std::vector<int> m_contentWidths;
    std::vector<int> m_leastWidths; ///< by column
    std::optional<int> m_elasticColumn;
};

} // namespace dynpert::ui
