#include "ui/forms/entry_editor.h"

#include "core/io/wording.h"
#include "ui/common/number_box.h"
#include "ui/common/text.h"
#include "ui/forms/formula_box.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

FormulaBox::Preview previewOf(Entry entry, const Activity& activity, const Standing& standing)
{
    const double x = standing.x.value_or(standing.bounds.low);
    Range range = standing.bounds;
    if (!activity.terms.max)
        range.high = std::max(3 * x, range.low + 5);
    range = {std::min(range.low, x), std::max(range.high, x)};
    if (range.high <= range.low)
        range.high = range.low + 1;
    const auto fault = std::ranges::find(standing.faults, Entries::field(entry), &Problem::field);
    return {entry == Entry::Cost ? activity.terms.cost : activity.terms.meanTime,
            fault == standing.faults.end() ? QString() : translated(fault->message), range, x};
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
            if (m_rows.size() > 1)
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

void EntryEditor::follow(std::vector<int> rows, const Standing& first)
{
    m_rows = std::move(rows);
    const Project& project = m_document.project();
    const Activity& activity = project.activities[m_rows.front()];
    m_box->setAccessibleName(
        Text::withUnit(Entries::label(m_entry, project.mode), Entries::unit(m_entry, project.units)));
    m_box->setToolTip(Text::literal(Entries::help(m_entry, project.mode)));
    m_box->setPlaceholderText(first.placeholder(m_entry));
    if (auto* number = qobject_cast<NumberBox*>(m_box)) {
        number->setRule(Entries::rule(m_entry, project.mode));
        number->setStart(m_entry == Entry::Min ? first.bounds.low : first.x.value_or(1));
        number->setValue(Entries::number(m_entry, activity));
        return;
    }
    if (auto* formula = qobject_cast<FormulaBox*>(m_box))
        formula->setPreview(previewOf(m_entry, activity, first));
    static_cast<TextBox*>(m_box)->setValue(Entries::text(m_entry, activity));
}

void EntryEditor::spread()
{
    if (m_rows.size() < 2)
        return;
    if (Entries::isNumber(m_entry))
        takeNumber();
    else
        m_box->restoreRefused(m_box->text(), takeText(m_box->text()));
}

QString EntryEditor::stepName() const
{
    const Project& project = m_document.project();
    const QString label = Entries::label(m_entry, project.mode);
    return m_rows.size() == 1
               ? tr("Edit “%1”").arg(label)
               : tr("Edit “%1” of %Ln activities", nullptr, static_cast<int>(m_rows.size())).arg(label);
}

QString EntryEditor::takeText(const QString& typed)
{
    return m_typing.edit(stepName(),
                         [&](Project& project) { return Entries::setText(m_entry, project, m_rows, typed); });
}

void EntryEditor::takeNumber()
{
    m_typing.edit(stepName(), [this](Project& project) {
        for (const int row : m_rows)
            Entries::setNumber(m_entry, project.activities[row], static_cast<NumberBox*>(m_box)->value());
        return m_box->refusal();
    });
}

} // namespace dynpert::ui
