#pragma once

#include "core/import/source.h"

#include <QWidget>

#include <memory>

class QComboBox;
class QLabel;
class QTableWidget;

namespace dynpert::ui {

/// In the order of importing::Column. An import knows each of them as a title.
QStringList columnRoleNames();

/// The first rows of a table as they are in the file, under a choice of what each column holds.
class MappingEditor : public QWidget {
    Q_OBJECT

public:
    explicit MappingEditor(QWidget* parent = nullptr);

    /// `source` is a table.
    void present(std::shared_ptr<const importing::Source> source, const importing::TableChoice& choice);
    const importing::TableChoice& choice() const { return m_choice; }

signals:
    void edited();

private:
    const importing::Sheet& sheet() const { return m_source->sheets[m_choice.sheet]; }
    void remap(importing::Mapping mapping);
    void showChoice();
    void showCells();
    QComboBox* makeRoleBox(int column);
    void showRoles();

    std::shared_ptr<const importing::Source> m_source;
    importing::TableChoice m_choice;
    QLabel* m_sheetLabel;
    QComboBox* m_sheets;
    QComboBox* m_header;
    QComboBox* m_unit;
    QComboBox* m_decimalMark;
    QTableWidget* m_cells;
    std::vector<int> m_shownColumns;
};

} // namespace dynpert::ui
