#include "ui/editor/table/pasted_block.h"

#include "core/model/formula.h"
#include "ui/editor/forms/formula_locale.h"
#include "ui/editor/table/entry_model.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace dynpert::ui {
namespace {

/// "meantime" for "Mean time (weeks)" and for "mean_time".
QString bareTitle(const QString& title)
{
    static const QRegularExpression unitOrNonLetter(QStringLiteral(R"(\(.*\)|\P{L})"));
    return Text::searchable(title).remove(unitOrNonLetter);
}

bool isReadableFormula(const QString& typed)
{
    try {
        const Formula formula(FormulaLocale::read(typed).stored);
        return true;
    } catch (const Refusal&) {
        return false;
    }
}

/// Whether `cell`, which has no digit, stands where a number or a formula belongs, and is neither.
bool isWordInPlaceOfNumber(const QString& cell, std::optional<Entry> entry)
{
    if (cell.isEmpty() || !entry)
        return false;
    return Entries::isNumber(*entry) || (Entries::isFormula(*entry) && !isReadableFormula(cell));
}

} // namespace

PastedBlock PastedBlock::of(std::vector<CellLine> lines, const ColumnEntries& tableColumns, Owner owner,
                            const Project& project, std::size_t rowsBelow)
{
    PastedBlock block{.columns = tableColumns, .lines = std::move(lines)};
    block.takeTitles(owner, project);
    qsizetype width = 0;
    for (const CellLine& line : block.lines)
        width = std::max(width, line.cells.size());
    block.columns.resize(std::min<std::size_t>(block.columns.size(), width));
    block.dropSpacerLines(rowsBelow);
    return block;
}

bool PastedBlock::hasColumn(Entry entry) const
{
    return std::ranges::count(columns, entry) > 0;
}

/// The table's own title, the English key, and the usual titles in planners' spreadsheets.
QStringList PastedBlock::titlesFor(Entry entry, const Project& project)
{
    QStringList titles{Entries::label(entry, project), Entries::key(entry)};
    const auto addInBothLanguages = [&](const char* list) {
        titles += QString::fromLatin1(list).split(u';') + tr(list).split(u';');
    };
    if (entry == Entry::Name) {
        //: Other titles that a pasted column may have, with semicolons between them.
        addInBothLanguages(QT_TR_NOOP("Activity;Activity name;Task;Task name"));
    } else if (entry == Entry::After) {
        //: Other titles that a pasted column may have, with semicolons between them.
        addInBothLanguages(QT_TR_NOOP("Predecessor;Predecessors;Depends on"));
    } else if (entry == Entry::MeanTime) {
        //: Other titles that a pasted column may have, with semicolons between them.
        addInBothLanguages(QT_TR_NOOP("Duration;Time"));
    } else if (entry == Entry::Amount && project.mode == Mode::Servers) {
        titles += {ResourceText::title(project.units), Entries::key(Entry::Servers)};
    }
    return titles;
}

ColumnEntries PastedBlock::entriesNamedBy(const QStringList& titles, Owner owner, const Project& project)
{
    QStringList bareTitles;
    for (const QString& title : titles)
        bareTitles.append(bareTitle(title));
    ColumnEntries entries(titles.size());
    for (int column = 0; column < EntryModel::ColumnCount; ++column) {
        const std::optional<Entry> entry = EntryModel::entryOf(column);
        if (!entry || !EntryModel::belongsTo(owner, project.mode, column))
            continue;
        for (const QString& title : titlesFor(*entry, project)) {
            if (const qsizetype cell = bareTitles.indexOf(bareTitle(title)); cell >= 0 && !entries[cell]) {
                entries[cell] = entry;
                break;
            }
        }
    }
    return entries;
}

void PastedBlock::takeTitles(Owner owner, const Project& project)
{
    static const QRegularExpression digit(QStringLiteral(R"(\p{Nd})"));
    if (lines.size() < 2 || lines.front().cells.join(u' ').contains(digit))
        return;
    const QStringList titles = lines.front().cells;
    const ColumnEntries named = entriesNamedBy(titles, owner, project);
    if (std::ranges::count_if(named, &std::optional<Entry>::has_value) >= 2) {
        hadTitles = true;
        columns = named;
        for (qsizetype cell = 0; cell < titles.size(); ++cell) {
            if (!named[cell] && !titles[cell].isEmpty())
                unknownTitles.append(titles[cell]);
        }
    } else {
        // One known word proves little, since an activity may well be called "Rework". It counts only in the
        // column that it names.
        for (qsizetype cell = 0; cell < std::min<qsizetype>(titles.size(), std::ssize(columns)); ++cell) {
            const bool namesItsColumn = named[cell] && named[cell] == columns[cell];
            hadTitles = hadTitles || namesItsColumn || isWordInPlaceOfNumber(titles[cell], columns[cell]);
        }
    }
    if (hadTitles)
        lines.erase(lines.begin());
}

/// A blank line stands for empty cells in a column such as Max, and keeps the lines after it on their rows.
/// But it makes no new row, and in a list of ids, names or times it is only a gap or the end.
void PastedBlock::dropSpacerLines(std::size_t rowsBelow)
{
    const bool listsRows = hasColumn(Entry::Id) || hasColumn(Entry::Name) || hasColumn(Entry::MeanTime);
    while (listsRows && lines.size() > 1 && lines.back().isBlank())
        lines.pop_back();
    std::vector<CellLine> kept;
    for (CellLine& line : lines) {
        const bool isGap = kept.size() >= rowsBelow || (listsRows && columns.size() > 1);
        if (!line.isBlank() || !isGap)
            kept.push_back(std::move(line));
    }
    lines = std::move(kept);
}

} // namespace dynpert::ui
