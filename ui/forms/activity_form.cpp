#include "ui/forms/activity_form.h"

#include "core/model/edits.h"
#include "ui/common/text.h"
#include "ui/forms/entry_editor.h"
#include "ui/forms/estimate_dialog.h"
#include "ui/forms/form_grid.h"

#include <QCheckBox>
#include <QLabel>
#include <QToolButton>

#include <algorithm>

namespace dynpert::ui {

ActivityForm::ActivityForm(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_feed(results), m_hint(new QLabel), m_fields(new QWidget),
      m_grid(new FormGrid(m_fields)), m_milestone(new QCheckBox(tr("Milestone"))),
      m_unlimited(new QCheckBox(tr("Unlimited"))), m_load(FormGrid::word({}))
{
    setObjectName("activityForm");
    setAccessibleName(tr("Selected activity"));
    m_hint->setObjectName("activityHint");
    m_hint->setWordWrap(true);
    m_hint->setAlignment(Qt::AlignTop | Qt::AlignLeading);
    m_hint->setForegroundRole(QPalette::PlaceholderText);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_hint);
    layout->addWidget(m_fields);
    addRows();

    connect(m_milestone, &QCheckBox::clicked, this, &ActivityForm::setMilestone);
    connect(m_unlimited, &QCheckBox::clicked, this, &ActivityForm::setUnlimited);
    connect(&document, &Document::selectionChanged, this, &ActivityForm::refresh);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Replaced)) {
            m_drafts.clear();
            m_formerTimes.clear();
            m_formerServers.clear();
        }
        if (changes != Change::Positions)
            refresh();
    });
    connect(&m_feed, &ProblemFeed::changed, this, &ActivityForm::markProblems);
    refresh();
}

QSize ActivityForm::sizeHint() const
{
    return m_fields->sizeHint().grownBy(contentsMargins());
}

EntryBox* ActivityForm::box(Entry entry) const
{
    return m_editors.at(entry)->box();
}

void ActivityForm::addRows()
{
    for (int index = 0; index <= static_cast<int>(Entry::Cv); ++index) {
        const auto entry = static_cast<Entry>(index);
        m_editors[entry] = new EntryEditor(m_document, entry, this);
        box(entry)->setWidthInDigits(3);
    }
    // The first boxes of the rows that hold two things line up.
    for (const Entry entry : {Entry::Id, Entry::Servers, Entry::Amount, Entry::Min, Entry::ChangeCost}) {
        box(entry)->setWidthInDigits(7);
        box(entry)->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    }
    m_milestone->setObjectName("milestone");
    m_milestone->setAccessibleName(m_milestone->text());
    m_milestone->setToolTip(
        Text::literal(tr("A milestone takes no time and no resource. It only carries links.")));
    m_unlimited->setObjectName("unlimited");
    m_unlimited->setAccessibleName(tr("Unlimited servers"));
    m_unlimited->setToolTip(Text::literal(tr("Every project is served at once, as by an outside supplier.")));
    m_load->setObjectName("load");
    m_load->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_load->setToolTip(Text::literal(
        tr("The share of time that the servers are busy: arrival rate × mean time ÷ servers (ρ). At 100% or "
           "more, the queue grows without end.")));
    auto* estimate = new QToolButton;
    estimate->setObjectName("estimate");
    estimate->setText(QStringLiteral("±"));
    estimate->setAccessibleName(tr("Three-point estimate"));
    estimate->setToolTip(Text::literal(
        tr("Derive the mean time and the cv from an optimistic, a most likely and a pessimistic time.")));
    connect(estimate, &QToolButton::clicked, this, &ActivityForm::askForEstimate);

    m_labels[Entry::Name] = m_grid->addRow({}, {box(Entry::Name)});
    m_labels[Entry::Id] = m_grid->addRow({}, {box(Entry::Id), m_milestone});
    m_labels[Entry::After] = m_grid->addRow({}, {box(Entry::After)});
    m_labels[Entry::MeanTime] = m_grid->addRow({}, {box(Entry::MeanTime), estimate});
    m_labels[Entry::Cost] = m_grid->addRow({}, {box(Entry::Cost)});
    m_labels[Entry::Servers] = m_grid->addRow({}, {box(Entry::Servers), m_unlimited});
    m_labels[Entry::Amount] = m_grid->addRow({}, {box(Entry::Amount), m_load});
    m_grid->addRow(tr("Bounds on x"), {box(Entry::Min), FormGrid::word(tr("to")), box(Entry::Max)});
    m_labels[Entry::Cv] = FormGrid::word({});
    m_labels[Entry::ChangeCost] =
        m_grid->addRow({}, {box(Entry::ChangeCost), m_labels[Entry::Cv], box(Entry::Cv)});
}

void ActivityForm::refresh()
{
    const Project& project = m_document.project();
    const Selection& selection = m_document.selection();
    const Activity* activity =
        selection.size() == 1 ? findActivity(project.activities, *selection.begin()) : nullptr;
    const std::string id = activity ? activity->id : std::string();
    const bool isRenaming = m_editors[Entry::Id]->typing().isEditing();
    const bool isAnother = (id != m_id && !isRenaming) || project.mode != m_mode;
    if (isAnother)
        turnTo(id);
    m_id = id;
    m_fields->setVisible(activity != nullptr);
    m_hint->setVisible(activity == nullptr);
    if (!activity) {
        m_hint->setText(selection.empty()
                            ? tr("Select an activity to edit it here.")
                            : tr("%Ln activities are selected. Edit them together in the Activities table.",
                                 nullptr, static_cast<int>(selection.size())));
        return;
    }

    const Standing standing(project, *activity);
    for (const auto& [entry, editor] : m_editors) {
        editor->follow({static_cast<int>(activity - project.activities.data())}, standing);
        editor->box()->setEnabled(standing.uses(entry));
    }
    for (const auto& [entry, label] : m_labels) {
        // A long unit must not squeeze the fields.
        const QString unit = fontMetrics().elidedText(Entries::unit(entry, project.units), Qt::ElideRight,
                                                      3 * fontMetrics().height());
        label->setText(Text::withUnit(Entries::label(entry, project.mode), unit));
    }
    m_grid->setRowVisible(m_labels[Entry::Servers], project.mode == Mode::Speed);
    m_milestone->setChecked(standing.isMilestone);
    m_unlimited->setChecked(activity->servers == unlimited);
    m_unlimited->setEnabled(!standing.isMilestone);
    showLoad(standing);
    if (isAnother) {
        for (const auto& [entry, draft] : std::exchange(m_drafts[id], {}))
            box(entry)->restoreRefused(draft.text, draft.refusal);
    }
    markProblems();
}

void ActivityForm::turnTo(const std::string& id)
{
    for (const auto& [entry, editor] : m_editors) {
        if (!editor->box()->refusal().isEmpty() && id != m_id)
            m_drafts[m_id][entry] = {editor->box()->text(), editor->box()->refusal()};
        editor->box()->revert();
    }
    m_mode = m_document.project().mode;
}

void ActivityForm::showLoad(const Standing& standing)
{
    const std::optional<Station>& station = standing.station;
    if (!station || station->isMilestone())
        m_load->clear();
    else if (station->servers == unlimited)
        m_load->setText(tr("no queue"));
    else
        m_load->setText(tr("load %1").arg(Text::percent(station->load())));
}

void ActivityForm::markProblems()
{
    for (const auto& [entry, editor] : m_editors) {
        const bool canHave = !m_id.empty() && entry != Entry::Name;
        const ProblemFeed::Mark mark =
            canHave ? m_feed.mark(m_id, Entries::field(entry)) : ProblemFeed::Mark();
        editor->box()->setProblem(mark.text, mark.isError);
    }
}

void ActivityForm::setMilestone(bool on)
{
    m_document.edit(on ? tr("Make a milestone") : tr("Make an activity that takes time"),
                    [&](Project& project) {
                        std::string& time = findActivity(project.activities, m_id)->terms.meanTime;
                        std::string& former = m_formerTimes[{m_id, project.mode}];
                        if (on)
                            former = std::exchange(time, "0");
                        else
                            time = former.empty() ? defaultTerms(project).meanTime : former;
                    });
}

void ActivityForm::setUnlimited(bool on)
{
    m_document.edit(on ? tr("Make the servers unlimited") : tr("Limit the servers"), [&](Project& project) {
        double& servers = findActivity(project.activities, m_id)->servers;
        if (on)
            m_formerServers[m_id] = std::exchange(servers, unlimited);
        else
            servers = std::max(1.0, m_formerServers[m_id]);
    });
}

void ActivityForm::askForEstimate()
{
    const Project& shown = m_document.project();
    const Activity& activity = *findActivity(shown.activities, m_id);
    const std::optional<Station> station = Standing(shown, activity).station;
    auto* dialog = new EstimateDialog(activity, station ? std::optional(station->meanTime) : std::nullopt,
                                      shown.units, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, id = m_id] {
        m_document.edit(tr("Apply a three-point estimate"), [&](Project& project) {
            if (Activity* estimated = findActivity(project.activities, id))
                applyEstimate(project, *estimated, dialog->estimate().value());
        });
    });
    dialog->open();
}

void ActivityForm::showPlace(const QString& activity, Field field)
{
    if (m_id.empty() || activity.toStdString() != m_id || field == Field::None)
        return;
    for (const auto& [entry, editor] : m_editors) {
        if (Entries::field(entry) == field)
            goToField(editor->box());
    }
}

} // namespace dynpert::ui
