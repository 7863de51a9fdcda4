#include "ui/import/mapping_editor.h"

#include <QComboBox>

namespace dynpert::ui {

QStringList columnRoleNames()
{
    return {MappingEditor::tr("Not used"),
            MappingEditor::tr("ID"),
            MappingEditor::tr("Name"),
            MappingEditor::tr("Predecessors"),
            MappingEditor::tr("Successors"),
            MappingEditor::tr("Duration"),
            MappingEditor::tr("Optimistic"),
            MappingEditor::tr("Most likely"),
            MappingEditor::tr("Pessimistic"),
            MappingEditor::tr("Servers"),
            MappingEditor::tr("Allocation"),
            MappingEditor::tr("Min"),
            MappingEditor::tr("Max"),
            MappingEditor::tr("Cost"),
            MappingEditor::tr("Cost per server"),
            MappingEditor::tr("Change cost"),
            MappingEditor::tr("CV"),
            MappingEditor::tr("WBS"),
            MappingEditor::tr("Outline level"),
            MappingEditor::tr("Position X"),
            MappingEditor::tr("Position Y"),
            MappingEditor::tr("Mode")};
}

MappingEditor::MappingEditor(QWidget* parent)
    : ColumnPicker(columnRoleNames(), parent),
      m_unit(addOption(
          "unit", tr("&Durations in"),
          {tr("Automatic"), tr("Minutes"), tr("Hours"), tr("Days"), tr("Weeks"), tr("Months"), tr("Years")},
          m_choice.mapping.unit)),
      m_decimalMark(addOption("decimalMark", tr("Decimal &mark"),
                              {tr("Automatic"), tr("Point (1.5)"), tr("Comma (1,5)")},
                              m_choice.mapping.decimalMark))
{
}

void MappingEditor::present(std::shared_ptr<const importing::Source> source,
                            const importing::TableChoice& choice)
{
    m_choice = choice;
    m_unit->setCurrentIndex(indexOfChoice(m_choice.mapping.unit));
    m_decimalMark->setCurrentIndex(indexOfChoice(m_choice.mapping.decimalMark));
    showSource(std::move(source));
}

void MappingEditor::guess(std::size_t sheet, std::optional<int> header)
{
    importing::Mapping guessed =
        header ? guessMapping(sheets()[sheet], *header) : guessMapping(sheets()[sheet]);
    m_choice.sheet = sheet;
    m_choice.mapping.header = guessed.header;
    m_choice.mapping.columns = std::move(guessed.columns);
}

} // namespace dynpert::ui
