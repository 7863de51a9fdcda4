#include "ui/exchange/import/mapping_editor.h"

#include "core/import/table/guess.h"

#include <QComboBox>

namespace dynpert::ui {

QStringList columnRoleNames()
{
    return {MappingEditor::tr("Not used"),      MappingEditor::tr("ID"),
            MappingEditor::tr("Name"),          MappingEditor::tr("Predecessors"),
            MappingEditor::tr("Successors"),    MappingEditor::tr("Duration"),
            MappingEditor::tr("Optimistic"),    MappingEditor::tr("Most likely"),
            MappingEditor::tr("Pessimistic"),   MappingEditor::tr("Unit"),
            MappingEditor::tr("Start"),         MappingEditor::tr("Finish"),
            MappingEditor::tr("Team"),          MappingEditor::tr("Progress"),
            MappingEditor::tr("Servers"),       MappingEditor::tr("Allocation"),
            MappingEditor::tr("Min"),           MappingEditor::tr("Max"),
            MappingEditor::tr("Cost"),          MappingEditor::tr("Cost per server"),
            MappingEditor::tr("Change cost"),   MappingEditor::tr("CV"),
            MappingEditor::tr("Link type"),     MappingEditor::tr("Lag"),
            MappingEditor::tr("Events (1-2)"),  MappingEditor::tr("From event"),
            MappingEditor::tr("To event"),      MappingEditor::tr("WBS"),
            MappingEditor::tr("Outline level"), MappingEditor::tr("Parent"),
            MappingEditor::tr("Active"),        MappingEditor::tr("Milestone"),
            MappingEditor::tr("Summary"),       MappingEditor::tr("Type"),
            MappingEditor::tr("Wait"),          MappingEditor::tr("Chance"),
            MappingEditor::tr("Rework chance"), MappingEditor::tr("Rework from"),
            MappingEditor::tr("Position X"),    MappingEditor::tr("Position Y"),
            MappingEditor::tr("Mode"),          MappingEditor::tr("For a kind")};
}

MappingEditor::MappingEditor(QWidget* parent)
    : ColumnPicker(columnRoleNames(), parent),
      m_unit(addOption(
          "unit", tr("&Durations in"),
          {tr("Automatic"), tr("Minutes"), tr("Hours"), tr("Days"), tr("Weeks"), tr("Months"), tr("Years")},
          m_choice.mapping.settings.unit)),
      m_decimalMark(addOption("decimalMark", tr("Decimal &mark"),
                              {tr("Automatic"), tr("Point (1.5)"), tr("Comma (1,5)")},
                              m_choice.mapping.settings.decimalMark)),
      m_outline(addOption("outline", tr("Summar&y rows"),
                          {tr("Automatic"), tr("None"), tr("By dotted ids"), tr("By indents"),
                           tr("By groups"), tr("By bold rows"), tr("By dates")},
                          m_choice.mapping.settings.outline))
{
    beginOptionRow();
    m_dateOrder = addOption("dateOrder", tr("O&rder of the dates"),
                            {tr("Automatic"), tr("Day first (31/12)"), tr("Month first (12/31)")},
                            m_choice.mapping.settings.dateOrder);
    m_hiddenRows =
        addOption("hiddenRows", tr("Hidde&n rows"), {tr("Automatic"), tr("Read them"), tr("Leave them out")},
                  m_choice.mapping.settings.hiddenRows);
    connect(this, &ColumnPicker::edited, this, &MappingEditor::showRelevantOptions);
}

void MappingEditor::present(std::shared_ptr<const importing::ImportSource> source,
                            const importing::TableChoice& choice)
{
    m_choice = choice;
    const importing::TableSettings& settings = m_choice.mapping.settings;
    m_unit->setCurrentIndex(indexOfChoice(settings.unit));
    m_decimalMark->setCurrentIndex(indexOfChoice(settings.decimalMark));
    m_outline->setCurrentIndex(indexOfChoice(settings.outline));
    m_dateOrder->setCurrentIndex(indexOfChoice(settings.dateOrder));
    m_hiddenRows->setCurrentIndex(indexOfChoice(settings.hiddenRows));
    showSource(std::move(source));
    showRelevantOptions();
}

void MappingEditor::showRelevantOptions()
{
    setOptionVisible(m_dateOrder, m_choice.mapping.hasDates());
    setOptionVisible(m_hiddenRows,
                     std::ranges::any_of(sheets()[m_choice.sheet].rows, &importing::SheetRow::isHidden));
}

void MappingEditor::guess(std::size_t sheet, std::optional<int> header)
{
    const importing::TableSettings settings = m_choice.mapping.settings;
    m_choice = {sheet, header ? guessMapping(sheets()[sheet], *header) : guessMapping(sheets()[sheet])};
    m_choice.mapping.settings = settings;
}

} // namespace dynpert::ui
