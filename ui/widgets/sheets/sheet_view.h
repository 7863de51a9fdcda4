#pragma once

#include "ui/widgets/sheets/sheet.h"

#include <QTableView>

namespace dynpert::ui {

/// Makes `view` a compact list of rows that cannot be edited, and that the Tab key passes through.
void makeCompact(QTableView& view);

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

    void stretchElasticColumn(int room);

    class Cells;
    Cells* m_cells;
    std::vector<int> m_leastWidths;
    std::optional<int> m_elasticColumn;
};

} // namespace dynpert::ui
