#pragma once

#include "core/model/project.h"
#include "ui/widgets/sheets/sheet_view.h"

namespace dynpert::ui {

class Document;

/// A Sheet with a row for each of some activities and teams, which starts with nameOf(). Its selection is the
/// document's. A column's header, or the context menu, sorts by its cells' values.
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
    void arrange();
    void fitNames();
    std::string idAt(int row) const;
    void showSelection();

    Document& m_document;
    Sheet m_given;
    int m_sortColumn = 0;
    bool m_ascending = false;
    bool m_following = false; ///< the selection is being taken from the document
};

} // namespace dynpert::ui
