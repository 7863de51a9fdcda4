#pragma once

#include "ui/exchange/import/column_picker.h"

namespace dynpert::ui {

/// The names of the roles, in the order of importing::ColumnRole. An import also knows each name as a
/// column's title.
QStringList columnRoleNames();

/// Chooses what the columns of a table of activities hold.
class MappingEditor : public ColumnPicker {
    Q_OBJECT

public:
    explicit MappingEditor(QWidget* parent = nullptr);

    /// `source` is a table.
    void present(std::shared_ptr<const importing::ImportSource> source, const importing::TableChoice& choice);
    const importing::TableChoice& choice() const { return m_choice; }

private:
    Place place() const override { return {m_choice.sheet, m_choice.mapping.header}; }
    void guess(std::size_t sheet, std::optional<int> header) override;
    int roleOf(int column) const override { return static_cast<int>(m_choice.mapping.columns[column]); }
    void assign(int column, int role) override
    {
        m_choice.mapping.assign(column, static_cast<importing::ColumnRole>(role));
    }

    void showRelevantOptions();

    importing::TableChoice m_choice;
    QComboBox* m_unit;
    QComboBox* m_decimalMark;
    QComboBox* m_outline;
    QComboBox* m_dateOrder = nullptr;
    QComboBox* m_hiddenRows = nullptr;
};

} // namespace dynpert::ui
