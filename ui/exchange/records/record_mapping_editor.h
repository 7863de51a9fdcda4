#pragma once

#include "core/import/records/record_columns.h"
#include "ui/document/document.h"
#include "ui/exchange/import/column_picker.h"

namespace dynpert::ui {

/// Chooses what the columns of a table of records hold.
class RecordMappingEditor : public ColumnPicker {
    Q_OBJECT

public:
    explicit RecordMappingEditor(QWidget* parent = nullptr);

    /// A null `source` releases the last table.
    void present(std::shared_ptr<const importing::ImportSource> source,
                 const importing::RecordMapping& mapping, Snapshot project);
    const importing::RecordMapping& mapping() const { return m_mapping; }
    /// Moves the focus to the choice of day or month first.
    void askForDateOrder();

private:
    Place place() const override { return {m_mapping.sheet, m_mapping.header}; }
    void guess(std::size_t sheet, std::optional<int> header) override;
    int roleOf(int column) const override { return static_cast<int>(m_mapping.columns[column]); }
    void assign(int column, int role) override
    {
        m_mapping.assign(column, static_cast<importing::RecordRole>(role));
    }

    importing::RecordMapping m_mapping;
    Snapshot m_project;
    QComboBox* m_dateOrder;
};

} // namespace dynpert::ui
