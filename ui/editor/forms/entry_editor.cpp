#include "ui/editor/forms/entry_editor.h"

#include "core/io/wording.h"
#include "core/model/holder_checks.h"
#include "ui/editor/forms/formula_box.h"
#include "ui/widgets/fields/number_box.h"
#include "ui/widgets/text/text.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

/// Why the project cannot use the formula `entry` of the first of `target`; empty when it can. The problems
/// list says the same later, but only after its job has checked the whole project.
QString formulaFault(Entry entry, const Project& project, const EntryTarget& target)
{
    const int place = target.places.front();
    Problems faults;
    if (target.owner == Owner::Team)
        checkTeam(project, project.teams[place], {}, faults);
    else
        checkActivity(project, project.activities[place], ReworkLoops(project).passesByKind(project, place),
                      faults);
    const Field field = target.isForKind(entry) ? Field::ByKind : Entries::field(entry);
    const auto fault = std::ranges::find(faults, field, &Problem::field);
    return fault == faults.end() ? QString() : translated(fault->message);
}

FormulaBox::Preview previewOf(Entry entry, const Project& project, const EntryTarget& target,
                              const StationSummary& summary)
{
    // With no maximum, the sketch goes far enough beyond x to show how the curve bends.
    constexpr double openRangeFactor = 3;
    constexpr double narrowestOpenRange = 5;
    const double x = summary.x.value_or(summary.bounds.low);
    Range range = summary.bounds;
    if (!Entries::number(Entry::Max, project, target))
        range.high = std::max(openRangeFactor * x, range.low + narrowestOpenRange);
    range = {std::min(range.low, x), std::max(range.high, x)};
    if (range.high <= range.low)
        range.high = range.low + 1;
    return {formulaOf(entry, project, target), formulaFault(entry, project, target), range, x};
}

/// Where the arrow keys start from in an empty box.
double steppingStartOf(Entry entry, const Project& project, const StationSummary& summary)
{
    switch (entry) {
    case Entry::Min:
        return summary.bounds.low;
    case Entry::Chance:
        return 100;
    case Entry::Rework:
    case Entry::Cv:
        return 1;
    case Entry::Deadline:
        return project.deadline;
    default:
        return summary.x.value_or(1);
    }
}

} // namespace

EntryEditor::EntryEditor(Document& document, Entry entry, QWidget* boxParent)
    : m_document(document), m_entry(entry), m_typing(document)
{
    const auto store = [this](const QString& typed) { return storeText(typed); };
    if (Entries::isNumber(entry)) {
        auto* number = new NumberBox({}, boxParent);
        connect(number, &NumberBox::edited, this, &EntryEditor::storeNumber);
        // The box reports no edit when the value that it shows is typed again. With several selected, the
        // others must still get that value.
        connect(number, &NumberBox::textEdited, this, [this] {
            if (m_target.places.size() > 1)
                storeNumber();
        });
        m_box = number;
    } else if (Entries::isFormula(entry)) {
        m_box = new FormulaBox(store, boxParent);
    } else {
        m_box = new TextBox(store, boxParent);
    }
    m_box->setObjectName(Entries::key(entry));
    setParent(m_box);
    connect(m_box, &EntryBox::runEnded, this, [this] { m_typing.end(); });
}

void EntryEditor::follow(EntryTarget target, const StationSummary& summary)
{
    m_target = std::move(target);
    const Project& project = m_document.project();

    m_box->setAccessibleName(Entries::labelWithUnit(m_entry, project));
    m_box->setToolTip(Text::literal(Entries::help(m_entry, m_target.owner, project)));
    m_box->setPlaceholderText(summary.placeholder(m_entry, project, m_target));
    if (auto* number = qobject_cast<NumberBox*>(m_box)) {
        number->setRule(Entries::rule(m_entry, project.mode, m_target));
        number->setStart(steppingStartOf(m_entry, project, summary));
        number->setValue(Entries::number(m_entry, project, m_target));
        return;
    }
    if (auto* formula = qobject_cast<FormulaBox*>(m_box))
        formula->setPreview(previewOf(m_entry, project, m_target, summary));
    static_cast<TextBox*>(m_box)->setValue(Entries::text(m_entry, project, m_target));
}

void EntryEditor::applyToAll()
{
    if (m_target.places.size() < 2)
        return;
    if (Entries::isNumber(m_entry))
        storeNumber();
    else
        m_box->restoreRefused(m_box->text(), storeText(m_box->text()));
}

QString EntryEditor::undoText() const
{
    const Project& project = m_document.project();
    const QString label = Entries::label(m_entry, project);
    if (m_target.places.size() == 1 || m_target.owner != Owner::Activity)
        return tr("Edit “%1”").arg(label);
    return tr("Edit “%1” of %Ln activities", nullptr, static_cast<int>(m_target.places.size())).arg(label);
}

QString EntryEditor::storeText(const QString& typed)
{
    return m_typing.edit(
        undoText(), [&](Project& project) { return Entries::setText(m_entry, project, m_target, typed); });
}

void EntryEditor::storeNumber()
{
    m_typing.edit(undoText(), [this](Project& project) {
        Entries::setNumber(m_entry, project, m_target, static_cast<NumberBox*>(m_box)->value());
        return m_box->refusal();
    });
}

} // namespace dynpert::ui
