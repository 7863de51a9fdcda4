#include "ui/editor/forms/entry_editor.h"

#include "core/io/wording.h"
#include "core/model/kinds.h"
#include "ui/widgets/fields/number_box.h"
#include "ui/widgets/text/text.h"
#include "ui/editor/forms/formula_box.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

FormulaBox::Preview previewOf(Entry entry, const Project& project, const Rows& rows, const Standing& standing)
{
    const int place = rows.places.front();
    std::string formula;
    if (rows.owner == Owner::Team)
        formula = project.teams[place].terms.cost;
    else if (entry == Entry::Cost)
        formula = project.activities[place].terms.cost;
    else
        formula = entriesFor(project.activities[place], rows.kind).meanTime;
    const double x = standing.x.value_or(standing.bounds.low);
    Range range = standing.bounds;
    if (!Entries::number(Entry::Max, project, rows))
        range.high = std::max(3 * x, range.low + 5);
    range = {std::min(range.low, x), std::max(range.high, x)};
    if (range.high <= range.low)
        range.high = range.low + 1;
    const auto fault = std::ranges::find(
        standing.faults, rows.isForKind(entry) ? Field::ByKind : Entries::field(entry), &Problem::field);
    return {formula, fault == standing.faults.end() ? QString() : translated(fault->message), range, x};
}

/// Where the arrow keys start from in an empty box.
double startOf(Entry entry, const Project& project, const Standing& standing)
{
    switch (entry) {
    case Entry::Min:
        return standing.bounds.low;
    case Entry::Chance:
        return 100;
    case Entry::Rework:
    case Entry::Cv:
        return 1;
    case Entry::Deadline:
        return project.deadline;
    default:
        return standing.x.value_or(1);
    }
}

} // namespace

EntryEditor::EntryEditor(Document& document, Entry entry, QWidget* boxParent)
    : m_document(document), m_entry(entry), m_typing(document)
{
    const auto taker = [this](const QString& typed) { return takeText(typed); };
    if (Entries::isNumber(entry)) {
        auto* number = new NumberBox({}, boxParent);
        connect(number, &NumberBox::edited, this, &EntryEditor::takeNumber);
        // Typing the first row's value again is no edit to the box, but it is to the other rows.
        connect(number, &NumberBox::textEdited, this, [this] {
            if (m_rows.places.size() > 1)
                takeNumber();
        });
        m_box = number;
    } else if (Entries::isFormula(entry)) {
        m_box = new FormulaBox(taker, boxParent);
    } else {
        m_box = new TextBox(taker, boxParent);
    }
    m_box->setObjectName(Entries::key(entry));
    setParent(m_box);
    connect(m_box, &EntryBox::runEnded, this, [this] { m_typing.end(); });
}

void EntryEditor::follow(Rows rows, const Standing& first)
{
    m_rows = std::move(rows);
    const Project& project = m_document.project();

    m_box->setAccessibleName(
        Text::withUnit(Entries::label(m_entry, project), Entries::unit(m_entry, project.units)));
    m_box->setToolTip(Text::literal(Entries::help(m_entry, m_rows.owner, project.mode)));
    m_box->setPlaceholderText(first.placeholder(m_entry, project, m_rows));
    if (auto* number = qobject_cast<NumberBox*>(m_box)) {
        number->setRule(Entries::rule(m_entry, project.mode, m_rows));
        number->setStart(startOf(m_entry, project, first));
        number->setValue(Entries::number(m_entry, project, m_rows));
        return;
    }
    if (auto* formula = qobject_cast<FormulaBox*>(m_box))
        formula->setPreview(previewOf(m_entry, project, m_rows, first));
    static_cast<TextBox*>(m_box)->setValue(Entries::text(m_entry, project, m_rows));
}

void EntryEditor::spread()
{
    if (m_rows.places.size() < 2)
        return;
    if (Entries::isNumber(m_entry))
        takeNumber();
    else
        m_box->restoreRefused(m_box->text(), takeText(m_box->text()));
}

QString EntryEditor::stepName() const
{
    const Project& project = m_document.project();
    const QString label = Entries::label(m_entry, project);
    return m_rows.places.size() == 1 || m_rows.owner != Owner::Activity
               ? tr("Edit “%1”").arg(label)
               : tr("Edit “%1” of %Ln activities", nullptr, static_cast<int>(m_rows.places.size()))
                     .arg(label);
}

QString EntryEditor::takeText(const QString& typed)
{
    return m_typing.edit(stepName(),
                         [&](Project& project) { return Entries::setText(m_entry, project, m_rows, typed); });
}

void EntryEditor::takeNumber()
{
    m_typing.edit(stepName(), [this](Project& project) {
        Entries::setNumber(m_entry, project, m_rows, static_cast<NumberBox*>(m_box)->value());
        return m_box->refusal();
    });
}

} // namespace dynpert::ui
