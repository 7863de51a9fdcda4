#pragma once

#include "core/model/project.h"
#include "ui/widgets/sheets/sheet_view.h"

namespace dynpert::ui {

class Document;

/// A Sheet with a row for each of some activities and teams. Each row starts with nameOf(). Its selection is
/// the document's. A column's header, or the context menu, sorts by its cells' values.
class ActivitySheet : public SheetView {
    Q_OBJECT

public:
    ActivitySheet(Document& document, const QString& objectName, const QString& accessibleName,
                  QWidget* parent = nullptr);

    /// The first cell of a row.
    static Sheet::Cell nameOf(const Project& project, std::size_t holder);

    /// Keeps the sorting, and the place that is scrolled to.
    void present(Sheet sheet);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Largest first, then smallest first. Column 0 stands for the order in which the rows were given.
    void sortBy(int column);
    void showSorted();
    void fitNames();
    std::string idAt(int row) const;
    void showSelection();
    void shareSelection();

    Document& m_document;
    Sheet m_unsorted;
    int m_sortColumn = 0;
    Qt::SortOrder m_direction = Qt::DescendingOrder;
    bool m_isSyncing = false; ///< the selection is being copied from the document, or to it
};

} // namespace dynpert::ui
