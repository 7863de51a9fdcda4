#include "ui/exchange/records/record_mapping_editor.h"

#include <QComboBox>

namespace dynpert::ui {

RecordMappingEditor::RecordMappingEditor(QWidget* parent)
    : ColumnPicker({tr("Not used"), tr("Project"), tr("Activity"), tr("Start"), tr("End"), tr("Kind"),
                    tr("Arrival"), tr("Time of day")},
                   parent),
      m_dateOrder(addOption("dateOrder", tr("&Order of the dates"),
                            {tr("Automatic"), tr("Day first (31/12)"), tr("Month first (12/31)")},
                            m_mapping.dateOrder))
{
}

void RecordMappingEditor::present(std::shared_ptr<const importing::ImportSource> source,
                                  const importing::RecordMapping& mapping, Snapshot project)
{
    m_mapping = mapping;
    m_project = std::move(project);
    m_dateOrder->setCurrentIndex(indexOfChoice(m_mapping.dateOrder));
    showSource(std::move(source));
}

void RecordMappingEditor::askForDateOrder()
{
    m_dateOrder->setFocus();
}

void RecordMappingEditor::guess(std::size_t sheet, std::optional<int> header)
{
    const std::optional<DateOrder> order = m_mapping.dateOrder;
    m_mapping = guessRecordMapping(sheets(), *m_project, sheet, header);
    m_mapping.dateOrder = order;
}

} // namespace dynpert::ui
