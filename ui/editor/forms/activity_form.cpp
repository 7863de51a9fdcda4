#include "ui/editor/forms/activity_form.h"

#include "core/model/edits.h"
#include "core/model/team_edits.h"
#include "ui/editor/forms/entry_editor.h"
#include "ui/editor/forms/estimate_dialog.h"
#include "ui/editor/forms/form_grid.h"
#include "ui/editor/forms/team_menu.h"
#include "ui/editor/forms/text_box.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

#include <QCheckBox>
#include <QLabel>
#include <QToolButton>

#include <algorithm>

namespace dynpert::ui {

namespace {

constexpr std::array activityEntries{Entry::Id,         Entry::Name,     Entry::After,   Entry::Team,
                                     Entry::ReworkFrom, Entry::MeanTime, Entry::Cost,    Entry::Amount,
                                     Entry::Min,        Entry::Max,      Entry::Servers, Entry::ChangeCost,
                                     Entry::Cv,         Entry::Chance,   Entry::Rework};

/// Whether `entry` is about the servers, so that for an activity in a team it is the team's.
bool belongsToTeam(Entry entry, Mode mode)
{
    if (mode == Mode::Speed)
        return entry == Entry::Servers;
    return entry == Entry::Amount || entry == Entry::Min || entry == Entry::Max || entry == Entry::ChangeCost;
}

} // namespace

ActivityForm::ActivityForm(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_feed(results.problemFeed()), m_hint(new QLabel),
      m_fields(new QWidget), m_grid(new FormGrid(m_fields)), m_milestone(new QCheckBox(tr("Milestone"))),
      m_wait(new QCheckBox(tr("Wait"))), m_unlimited(new QCheckBox(tr("Unlimited"))),
      m_estimate(new QToolButton), m_more(new QToolButton), m_forKind(new QLabel),
      m_timeUnit(FormGrid::fixedLabel({})), m_costUnit(FormGrid::fixedLabel({})), m_load(new TrailingLabel)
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
    describeButtons();
    addRows();

    connect(m_milestone, &QCheckBox::clicked, this, &ActivityForm::setMilestone);
    connect(m_estimate, &QToolButton::clicked, this, &ActivityForm::askForEstimate);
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

void ActivityForm::describeButtons()
{
    m_milestone->setObjectName("milestone");
    m_milestone->setAccessibleName(m_milestone->text());
    m_milestone->setToolTip(
        Text::literal(tr("A milestone takes no time and no resource. It only carries links.")));
    m_unlimited->setObjectName("unlimited");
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
    m_estimate->setObjectName("estimate");
    m_estimate->setText(QStringLiteral("±"));
    m_estimate->setAccessibleName(tr("Three-point estimate"));
    m_estimate->setToolTip(Text::literal(
        tr("Derive the mean time and the cv from an optimistic, a most likely and a pessimistic time.")));
}

void ActivityForm::addRows()
{
    constexpr int leastDigits = 5;
    constexpr int leadingBoxDigits = 7;
    for (const Entry entry : activityEntries) {
        m_editors[entry] = new EntryEditor(m_document, entry, this);
        box(entry)->setWidthInDigits(leastDigits);
        box(entry)->setMinimumWidth(box(entry)->sizeHint().width());
    }
    // The first boxes of the rows that hold two things line up.
    for (const Entry entry : {Entry::Id, Entry::Servers, Entry::Amount, Entry::Min, Entry::ChangeCost,
                              Entry::Chance, Entry::Rework}) {
        box(entry)->setWidthInDigits(leadingBoxDigits);
        box(entry)->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    }
    m_load->setObjectName("load");
    m_timeUnit->setObjectName("meanTimeUnit");

    m_labels[Entry::Name] = m_grid->addRow({}, {box(Entry::Name)});
    m_labels[Entry::Id] = m_grid->addRow({}, {box(Entry::Id), m_milestone});
    m_labels[Entry::After] = m_grid->addRow({}, {box(Entry::After)});
    m_labels[Entry::Team] = m_grid->addRow({}, {box(Entry::Team), makeTeamButton(m_document), m_wait});
    m_labels[Entry::MeanTime] = m_grid->addRow({}, {box(Entry::MeanTime), m_timeUnit, m_estimate});
    m_labels[Entry::Cost] = m_grid->addRow({}, {box(Entry::Cost), m_costUnit, m_more});
    m_labels[Entry::Chance] = m_grid->addRow({}, {box(Entry::Chance), new TrailingLabel(tr("of projects"))});
    m_labels[Entry::Rework] =
        m_grid->addRow({}, {box(Entry::Rework), FormGrid::fixedLabel(tr("from")), box(Entry::ReworkFrom)});
    m_labels[Entry::Servers] = m_grid->addRow({}, {box(Entry::Servers), m_unlimited});
    m_labels[Entry::Amount] = m_grid->addRow({}, {box(Entry::Amount), m_load});
    m_labels[Entry::Min] =
        m_grid->addRow({}, {box(Entry::Min), FormGrid::fixedLabel(tr("to")), box(Entry::Max)});
    m_labels[Entry::Cv] = FormGrid::fixedLabel({});
    m_labels[Entry::ChangeCost] =
        m_grid->addRow({}, {box(Entry::ChangeCost), m_labels[Entry::Cv], box(Entry::Cv)});
}

void ActivityForm::refresh()
{
    const Project& project = m_document.project();
    const Selection& selection = m_document.selection();
    const Activity* activity =
        selection.size() == 1 ? findById(project.activities, *selection.begin()) : nullptr;
    const std::string id = activity ? activity->id : std::string();
    const bool isRenaming = m_editors[Entry::Id]->typing().isEditing();
    const bool showsAnother =
        (id != m_id && !isRenaming) || project.mode != m_mode || m_document.shownKind() != m_kind;
    if (showsAnother)
        switchTo(id);
    m_id = id;
    m_fields->setVisible(!selection.empty());
    m_hint->setVisible(activity == nullptr);
    const Kind* kind = findById(project.kinds, m_kind);
    m_forKind->setVisible(activity && kind);
    m_forKind->setText(
        kind ? tr("Mean time, cv and chance are for “%1”.").arg(QString::fromStdString(kind->label()))
             : QString());
    showLabels();
    if (activity)
        showOne(static_cast<int>(activity - project.activities.data()));
    else if (selection.empty())
        m_hint->setText(tr("Select an activity to edit it here."));
    else
        showSeveral();
    if (!selection.empty())
        showUsedRows(activity);
    if (showsAnother && activity) {
        for (const auto& [entry, draft] : std::exchange(m_drafts[id], {}))
            box(entry)->restoreRefused(draft.text, draft.refusal);
    }
    markProblems();
}

void ActivityForm::showLabels()
{
    const Project& project = m_document.project();
    for (const auto& [entry, label] : m_labels) {
        if (entry == Entry::Min)
            label->setText(tr("Bounds on x"));
        else if (Entries::isPercentage(entry))
            label->setText(Entries::labelWithUnit(entry, project));
        else
            label->setText(FormGrid::ownWord(Entries::label(entry, project)));
    }
    // These units follow their boxes. In the labels, they would take their width from every row.
    for (const auto& [entry, label] :
         {std::pair(Entry::MeanTime, m_timeUnit), std::pair(Entry::Cost, m_costUnit)}) {
        label->setText(FormGrid::ownWord(Entries::unit(entry, project.units)));
        label->setHidden(label->text().isEmpty());
    }
    m_load->setToolTip(Text::literal(Entries::loadHelp(project.units)));
    m_unlimited->setAccessibleName(tr("Unlimited %1").arg(ResourceText::plural(project.units)));
}

void ActivityForm::showOne(int place)
{
    const Project& project = m_document.project();
    const Activity& activity = project.activities[place];
    const Team* team = findById(project.teams, activity.team);
    StationSummaries summaries(project);
    const StationSummary& own = summaries.of(Owner::Activity, place);
    for (const auto& [entry, editor] : m_editors) {
        EntryTarget target{Owner::Activity, {place}, m_kind};
        if (team && !own.isMilestone && belongsToTeam(entry, project.mode))
            target = {Owner::Team, {static_cast<int>(team - project.teams.data())}, {}};
        const StationSummary& summary = summaries.of(target.owner, target.places.front());
        editor->follow(std::move(target), summary);
        editor->box()->setEnabled(summary.uses(entry));
    }
    if (team && project.mode == Mode::Servers)
        m_labels[Entry::Amount]->setText(tr("Team size x"));
    else if (team)
        m_labels[Entry::Servers]->setText(tr("Team size"));
    // An estimate sets the mean time and the cv for all kinds, so it is not offered for one kind.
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
    EntryTarget target;
    for (int place = 0; place < std::ssize(project.activities); ++place) {
        if (m_document.selection().contains(project.activities[place].id))
            target.places.push_back(place);
    }
    m_hint->setText(tr(
        "%Ln activities are selected. Give them a team here, or edit them together in the Activities table.",
        nullptr, static_cast<int>(target.places.size())));
    const std::string& team = project.activities[target.places.front()].team;
    const bool haveSameTeam =
        std::ranges::all_of(target.places, [&](int place) { return project.activities[place].team == team; });
    m_editors[Entry::Team]->follow(std::move(target), {});
    box(Entry::Team)->setEnabled(true);
    if (!haveSameTeam) {
        static_cast<TextBox*>(box(Entry::Team))->setValue({});
        box(Entry::Team)->setPlaceholderText(tr("several"));
    }
}

/// With no `activity`, several are selected.
void ActivityForm::showUsedRows(const Activity* activity)
{
    const bool usesChanceOrRework =
        activity && (activity->chance != 1 || activity->rework || !m_kind.empty());
    // A row must not go while its last digit is being typed over.
    const bool isTypedIn = box(Entry::Chance)->hasFocus() || box(Entry::Rework)->hasFocus() ||
                           box(Entry::ReworkFrom)->hasFocus();
    for (const auto& [entry, label] : m_labels) {
        bool isShown = activity || entry == Entry::Team;
        if (entry == Entry::Chance || entry == Entry::Rework)
            isShown = isShown && (usesChanceOrRework || isTypedIn || m_more->isChecked());
        else if (entry == Entry::Servers)
            isShown = isShown && m_mode == Mode::Speed;
        // The cv shares the row of the change cost.
        if (entry != Entry::Cv)
            m_grid->setRowVisible(label, isShown);
    }
    m_wait->setVisible(activity != nullptr);
    m_more->setVisible(!usesChanceOrRework);
}

/// Keeps the refused text of the activity shown so far as drafts, and clears the boxes of it.
void ActivityForm::switchTo(const std::string& id)
{
    for (const auto& [entry, editor] : m_editors) {
        if (!editor->box()->refusal().isEmpty() && id != m_id)
            m_drafts[m_id][entry] = {editor->box()->text(), editor->box()->refusal()};
        editor->box()->revert();
    }
    m_mode = m_document.project().mode;
    m_kind = m_document.shownKind();
}

void ActivityForm::showLoad(const StationSummary& summary)
{
    const std::optional<Station>& station = summary.station;
    if (!station || station->isMilestone())
        m_load->setWholeText({});
    else if (station->servers == unlimited)
        m_load->setWholeText(tr("no queue"));
    else
        m_load->setWholeText(tr("load %1").arg(Text::percent(station->load())));
}

void ActivityForm::markProblems()
{
    const Project& project = m_document.project();
    for (const auto& [entry, editor] : m_editors) {
        const EntryTarget& target = editor->target();
        ProblemFeed::Mark mark;
        if (!m_id.empty() && entry != Entry::Name &&
            target.places.front() < rowCountOf(target.owner, project)) {
            mark = m_feed.mark(idAt(target.owner, project, target.places.front()), Entries::field(entry));
            if (entry == Entry::MeanTime && mark.text.isEmpty())
                mark = m_feed.mark(m_id, Field::ByKind);
        }
        editor->box()->setProblem(mark.text, mark.isError);
    }
}

void ActivityForm::setMilestone(bool on)
{
    m_document.edit(on ? tr("Make a milestone") : tr("Make an activity that takes time"),
                    [&](Project& project) {
                        std::string& time = findById(project.activities, m_id)->terms.meanTime;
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
    const QString undoText = on ? tr("Make the %1 unlimited") : tr("Limit the %1");
    m_document.edit(undoText.arg(ResourceText::plural(m_document.project().units)), [&](Project& project) {
        Activity& activity = *findById(project.activities, m_id);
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
    const Activity& activity = *findById(shown.activities, m_id);
    const std::optional<Station> station =
        StationSummaries(shown)
            .of(Owner::Activity, static_cast<int>(&activity - shown.activities.data()))
            .station;
    auto* dialog = new EstimateDialog(activity, station ? std::optional(station->meanTime) : std::nullopt,
                                      shown.units, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, id = m_id] {
        m_document.edit(tr("Apply a three-point estimate"), [&](Project& project) {
            if (Activity* estimated = findById(project.activities, id))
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
