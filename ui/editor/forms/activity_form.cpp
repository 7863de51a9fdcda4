#include "ui/editor/forms/activity_form.h"

#include "core/model/edits.h"
#include "core/model/team_edits.h"
#include "ui/widgets/text/text.h"
#include "ui/editor/forms/entry_editor.h"
#include "ui/editor/forms/estimate_dialog.h"
#include "ui/editor/forms/form_grid.h"
#include "ui/editor/forms/team_menu.h"
#include "ui/editor/forms/text_box.h"

#include <QCheckBox>
#include <QLabel>
#include <QToolButton>

#include <algorithm>

namespace dynpert::ui {

namespace {

/// Whether `entry` of `activity` is about servers that are its team's.
bool belongsToTeam(Entry entry, Mode mode)
{
    if (mode == Mode::Speed)
        return entry == Entry::Servers;
    return entry == Entry::Amount || entry == Entry::Min || entry == Entry::Max || entry == Entry::ChangeCost;
}

} // namespace

ActivityForm::ActivityForm(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_feed(results), m_hint(new QLabel), m_fields(new QWidget),
      m_grid(new FormGrid(m_fields)), m_milestone(new QCheckBox(tr("Milestone"))),
      m_wait(new QCheckBox(tr("Wait"))), m_unlimited(new QCheckBox(tr("Unlimited"))),
      m_estimate(new QToolButton), m_more(new QToolButton), m_forKind(new QLabel), m_load(FormGrid::word({}))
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
    layout->addWidget(m_forKind);
    layout->addWidget(m_fields);
    layout->addStretch();
    layout->setSpacing(3);
    m_forKind->setObjectName("entriesForKind");
    m_forKind->setTextFormat(Qt::PlainText);
    m_forKind->setWordWrap(true);
    makeSwitches();
    addRows();

    connect(m_milestone, &QCheckBox::clicked, this, &ActivityForm::setMilestone);
    connect(m_wait, &QCheckBox::clicked, this, &ActivityForm::setWaiting);
    connect(m_more, &QToolButton::toggled, this, &ActivityForm::refresh);
    connect(&document, &Document::shownKindChanged, this, &ActivityForm::refresh);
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
    constexpr int usualRows = 9;
    const int rowHeight = box(Entry::Name)->sizeHint().height() + m_grid->verticalSpacing();
    return QSize(m_fields->sizeHint().width(), std::max(usualRows * rowHeight, m_fields->sizeHint().height()))
        .grownBy(contentsMargins());
}

EntryBox* ActivityForm::box(Entry entry) const
{
    return m_editors.at(entry)->box();
}

void ActivityForm::makeSwitches()
{
    m_milestone->setObjectName("milestone");
    m_milestone->setAccessibleName(m_milestone->text());
    m_milestone->setToolTip(
        Text::literal(tr("A milestone takes no time and no resource. It only carries links.")));
    m_unlimited->setObjectName("unlimited");
    m_unlimited->setAccessibleName(tr("Unlimited servers"));
    m_unlimited->setToolTip(Text::literal(tr("Every project is served at once, as by an outside supplier.")));
    m_wait->setObjectName("wait");
    m_wait->setAccessibleName(tr("A wait"));
    m_wait->setToolTip(
        Text::literal(tr("A wait takes time and needs nobody: curing, a delivery, an approval.")));
    m_more->setObjectName("moreEntries");
    m_more->setText(tr("More"));
    m_more->setCheckable(true);
    m_more->setAccessibleName(tr("More entries"));
    m_more->setToolTip(tr("Show the chance and the rework"));
}

void ActivityForm::addRows()
{
    for (int index = 0; index <= static_cast<int>(Entry::Rework); ++index) {
        const auto entry = static_cast<Entry>(index);
        m_editors[entry] = new EntryEditor(m_document, entry, this);
        box(entry)->setWidthInDigits(3);
    }
    // The first boxes of the rows that hold two things line up.
    for (const Entry entry : {Entry::Id, Entry::Servers, Entry::Amount, Entry::Min, Entry::ChangeCost,
                              Entry::Chance, Entry::Rework}) {
        box(entry)->setWidthInDigits(7);
        box(entry)->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    }
    m_load->setObjectName("load");
    m_load->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_load->setToolTip(Text::literal(
        tr("The share of time that the servers are busy: arrival rate × mean time ÷ servers (ρ). At 100% or "
           "more, the queue grows without end.")));
    m_estimate->setObjectName("estimate");
    m_estimate->setText(QStringLiteral("±"));
    m_estimate->setAccessibleName(tr("Three-point estimate"));
    m_estimate->setToolTip(Text::literal(
        tr("Derive the mean time and the cv from an optimistic, a most likely and a pessimistic time.")));
    connect(m_estimate, &QToolButton::clicked, this, &ActivityForm::askForEstimate);

    m_labels[Entry::Name] = m_grid->addRow({}, {box(Entry::Name)});
    m_labels[Entry::Id] = m_grid->addRow({}, {box(Entry::Id), m_milestone});
    m_labels[Entry::After] = m_grid->addRow({}, {box(Entry::After)});
    m_labels[Entry::Team] = m_grid->addRow({}, {box(Entry::Team), makeTeamButton(m_document), m_wait});
    m_labels[Entry::MeanTime] = m_grid->addRow({}, {box(Entry::MeanTime), m_estimate});
    m_labels[Entry::Cost] = m_grid->addRow({}, {box(Entry::Cost), m_more});
    QLabel* ofProjects = FormGrid::word(tr("of projects"));
    ofProjects->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_labels[Entry::Chance] = m_grid->addRow({}, {box(Entry::Chance), ofProjects});
    m_labels[Entry::Rework] =
        m_grid->addRow({}, {box(Entry::Rework), FormGrid::word(tr("from")), box(Entry::ReworkFrom)});
    m_labels[Entry::Servers] = m_grid->addRow({}, {box(Entry::Servers), m_unlimited});
    m_labels[Entry::Amount] = m_grid->addRow({}, {box(Entry::Amount), m_load});
    m_labels[Entry::Min] = m_grid->addRow({}, {box(Entry::Min), FormGrid::word(tr("to")), box(Entry::Max)});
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
    const bool isAnother =
        (id != m_id && !isRenaming) || project.mode != m_mode || m_document.shownKind() != m_kind;
    if (isAnother)
        turnTo(id);
    m_id = id;
    m_fields->setVisible(!selection.empty());
    m_hint->setVisible(activity == nullptr);
    const Kind* kind = findById(project.kinds, m_kind);
    m_forKind->setVisible(activity && kind);
    m_forKind->setText(
        kind ? tr("Mean time, cv and chance are for “%1”.").arg(QString::fromStdString(kind->label()))
             : QString());
    for (const auto& [entry, label] : m_labels) {
        // A long unit must not squeeze the fields.
        const QString unit = fontMetrics().elidedText(Entries::unit(entry, project.units), Qt::ElideRight,
                                                      3 * fontMetrics().height());
        label->setText(entry == Entry::Min
                           ? tr("Bounds on x")
                           : Text::withUnit(Text::abridged(Entries::label(entry, project), 16), unit));
    }
    if (activity)
        showOne(static_cast<int>(activity - project.activities.data()));
    else if (selection.empty())
        m_hint->setText(tr("Select an activity to edit it here."));
    else
        showSeveral();
    if (!selection.empty())
        showRows(activity);
    if (isAnother && activity) {
        for (const auto& [entry, draft] : std::exchange(m_drafts[id], {}))
            box(entry)->restoreRefused(draft.text, draft.refusal);
    }
    markProblems();
}

void ActivityForm::showOne(int place)
{
    const Project& project = m_document.project();
    const Activity& activity = project.activities[place];
    const Team* team = findById(project.teams, activity.team);
    Standings standings(project);
    const Standing& own = standings.of(Owner::Activity, place);
    for (const auto& [entry, editor] : m_editors) {
        Rows rows{Owner::Activity, {place}, m_kind};
        if (team && !own.isMilestone && belongsToTeam(entry, project.mode))
            rows = {Owner::Team, {static_cast<int>(team - project.teams.data())}, {}};
        const Standing& standing = standings.of(rows.owner, rows.places.front());
        editor->follow(std::move(rows), standing);
        editor->box()->setEnabled(standing.uses(entry));
    }
    if (team)
        m_labels[project.mode == Mode::Servers ? Entry::Amount : Entry::Servers]->setText(
            project.mode == Mode::Servers ? tr("Team size x") : tr("Team size"));
    // It sets the mean time and the cv for all kinds.
    m_estimate->setEnabled(m_kind.empty());
    m_milestone->setChecked(own.isMilestone);
    m_wait->setChecked(activity.isWait);
    m_wait->setEnabled(!own.isMilestone);
    m_unlimited->setChecked((team ? team->servers : activity.servers) == unlimited);
    m_unlimited->setEnabled(box(Entry::Servers)->isEnabled());
    showLoad(own);
}

void ActivityForm::showSeveral()
{
    const Project& project = m_document.project();
    Rows rows;
    for (int place = 0; place < std::ssize(project.activities); ++place) {
        if (m_document.selection().contains(project.activities[place].id))
            rows.places.push_back(place);
    }
    m_hint->setText(tr(
        "%Ln activities are selected. Give them a team here, or edit them together in the Activities table.",
        nullptr, static_cast<int>(rows.places.size())));
    const std::string& team = project.activities[rows.places.front()].team;
    const bool agree =
        std::ranges::all_of(rows.places, [&](int place) { return project.activities[place].team == team; });
    m_editors[Entry::Team]->follow(std::move(rows), {});
    box(Entry::Team)->setEnabled(true);
    if (!agree) {
        static_cast<TextBox*>(box(Entry::Team))->setValue({});
        box(Entry::Team)->setPlaceholderText(tr("several"));
    }
}

/// With no `activity`, several are selected.
void ActivityForm::showRows(const Activity* activity)
{
    const bool hasFlow = activity && (activity->chance != 1 || activity->rework || !m_kind.empty());
    // A row must not go while its last digit is being typed over.
    const bool isInUse = box(Entry::Chance)->hasFocus() || box(Entry::Rework)->hasFocus() ||
                         box(Entry::ReworkFrom)->hasFocus();
    for (const auto& [entry, label] : m_labels) {
        bool isShown = activity || entry == Entry::Team;
        if (entry == Entry::Chance || entry == Entry::Rework)
            isShown = isShown && (hasFlow || isInUse || m_more->isChecked());
        else if (entry == Entry::Servers)
            isShown = isShown && m_mode == Mode::Speed;
        if (entry != Entry::Cv)
            m_grid->setRowVisible(label, isShown);
    }
    m_wait->setVisible(activity != nullptr);
    m_more->setVisible(!hasFlow);
}

void ActivityForm::turnTo(const std::string& id)
{
    for (const auto& [entry, editor] : m_editors) {
        if (!editor->box()->refusal().isEmpty() && id != m_id)
            m_drafts[m_id][entry] = {editor->box()->text(), editor->box()->refusal()};
        editor->box()->revert();
    }
    m_mode = m_document.project().mode;
    m_kind = m_document.shownKind();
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
        ProblemFeed::Mark mark;
        if (const Rows& rows = editor->rows();
            canHave && rows.places.front() < rowCountOf(rows.owner, m_document.project()))
            mark = m_feed.mark(idAt(rows.owner, m_document.project(), rows.places.front()),
                               Entries::field(entry));
        if (canHave && entry == Entry::MeanTime && mark.text.isEmpty())
            mark = m_feed.mark(m_id, Field::ByKind);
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

void ActivityForm::setWaiting(bool on)
{
    m_document.edit(on ? tr("Make a wait") : tr("Make an activity that needs someone"),
                    [&](Project& project) { setWait(project, m_id, on); });
}

void ActivityForm::setUnlimited(bool on)
{
    m_document.edit(on ? tr("Make the servers unlimited") : tr("Limit the servers"), [&](Project& project) {
        Activity& activity = *findActivity(project.activities, m_id);
        Team* team = findById(project.teams, activity.team);
        double& servers = team ? team->servers : activity.servers;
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
    const std::optional<Station> station =
        Standings(shown).of(Owner::Activity, static_cast<int>(&activity - shown.activities.data())).station;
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
        if (Entries::field(entry) == (field == Field::ByKind ? Field::MeanTime : field))
            goToField(editor->box());
    }
}

} // namespace dynpert::ui
