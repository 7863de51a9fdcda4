#pragma once

#include "ui/common/sheet.h"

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

private:
    class Cells;
    Cells* m_cells;
};

} // namespace dynpert::ui
