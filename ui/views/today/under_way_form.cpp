#include "ui/views/today/under_way_form.h"

#include "ui/document/progress_commands.h"
#include "ui/editor/forms/text_box.h"
#include "ui/widgets/fields/number_box.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/text/text.h"

#include <QComboBox>
#include <QLabel>

namespace dynpert::ui {
namespace {

/// The stages that the user can choose, in the order of the combo box.
constexpr std::array offeredStages{Stage::Ahead, Stage::InHand, Stage::Done, Stage::Waived};

} // namespace

UnderWayForm::UnderWayForm(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document),
      m_name(new TextBox(
          [this](const QString& name) {
              edit(tr("Rename a project"), true,
                   [&](ProjectUnderWay& each) { each.name = name.toStdString(); });
              return QString();
          },
          this)),
      m_kind(new QComboBox), m_ageLabel(new QLabel), m_age(new NumberBox({.low = 0})),
      m_activity(new QComboBox), m_stage(new QComboBox), m_spent(new NumberBox({.low = 0}))
{
    layOutFields();
    connect(m_name, &EntryBox::runEnded, this, [this] { m_gesture = m_document.beginGesture(); });
    connect(m_kind, &QComboBox::activated, this, [this] {
        edit(tr("Set a project's kind"), false,
             [this](ProjectUnderWay& each) { each.kind = m_kind->currentData().toString().toStdString(); });
    });
    connect(m_age, &NumberBox::edited, this, [this](std::optional<double> age, bool isContinued) {
        edit(tr("Set a project's age"), isContinued,
             [age](ProjectUnderWay& each) { each.age = age.value_or(0); });
    });
    connect(m_activity, &QComboBox::activated, this, &UnderWayForm::refresh);
    connect(m_stage, &QComboBox::activated, this,
            [this](int index) { setMarkedStage(m_document, shownActivity(), offeredStages[index]); });
    connect(m_spent, &NumberBox::edited, this, [this](std::optional<double> spent, bool isContinued) {
        edit(tr("Set the time spent"), isContinued,
             [&](ProjectUnderWay& each) { each.working[shownActivity()] = spent.value_or(0); });
    });

    connect(&document, &Document::markedProjectChanged, this, &UnderWayForm::showMarkedProject);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Labels))
            listChoices();
        refresh();
    });
    connect(&document, &Document::selectionChanged, this, [this] {
        if (!m_document.markedProject() || m_document.selection().size() != 1)
            return;
        m_activity->setCurrentIndex(
            static_cast<int>(*findHolder(m_document.project(), *m_document.selection().begin())));
        refresh();
    });
    showMarkedProject();
}

void UnderWayForm::layOutFields()
{
    constexpr int shortestChoice = 8;
    const auto describe = [](QWidget* field, const char* objectName, const QString& meaning) {
        field->setObjectName(objectName);
        field->setAccessibleName(meaning);
        field->setToolTip(meaning);
    };
    describe(m_name, "underWayName", tr("The project's name"));
    describe(m_kind, "underWayKind", tr("The project's kind"));
    describe(m_age, "underWayAge", tr("The time since the project arrived"));
    describe(m_activity, "underWayActivity", tr("The activity whose stage is shown"));
    describe(m_stage, "underWayStage", tr("The project's stage at that activity"));
    describe(m_spent, "underWaySpent", tr("The time spent on it so far"));
    for (QComboBox* box : {m_kind, m_activity}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(shortestChoice);
    }
    m_stage->addItems({tr("to do"), tr("in hand for"), tr("done"), tr("skipped")});
    m_age->setWidthInDigits(7);
    m_spent->setWidthInDigits(7);
    m_ageLabel->setTextFormat(Qt::PlainText);
    QWidget* row = controlRow({m_name, m_kind, m_ageLabel, m_age, m_activity, m_stage, m_spent}, m_name);
    row->layout()->setSpacing(6);
    stackIn(*this, {row});
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void UnderWayForm::editName()
{
    m_name->setFocus();
    m_name->selectAll();
}

std::string UnderWayForm::shownActivity() const
{
    const int index = m_activity->currentIndex();
    return index < 0 ? std::string() : m_document.project().activities[index].id;
}

void UnderWayForm::edit(const QString& text, bool isContinued,
                        const std::function<void(ProjectUnderWay&)>& change)
{
    if (!isContinued)
        m_gesture = m_document.beginGesture();
    if (const std::optional<std::size_t> index = m_document.markedProject())
        m_document.edit(
            text, [&](Project& project) { change(project.today.underWay[*index]); }, m_gesture);
}

void UnderWayForm::listChoices()
{
    if (!m_document.markedProject())
        return;
    const Project& project = m_document.project();
    m_kind->clear();
    m_kind->addItem(tr("Any kind"), QString());
    for (const Kind& kind : project.kinds)
        m_kind->addItem(QString::fromStdString(kind.label()).simplified(), QString::fromStdString(kind.id));
    m_kind->setVisible(!project.kinds.empty());
    QStringList names;
    for (const Activity& activity : project.activities)
        names << QString::fromStdString(activity.label()).simplified();
    const int shown = m_activity->currentIndex();
    m_activity->clear();
    m_activity->addItems(names);
    m_activity->setCurrentIndex(std::min(std::max(shown, 0), m_activity->count() - 1));
}

void UnderWayForm::showMarkedProject()
{
    const std::optional<Progress> progress = markedProgress(m_document);
    setVisible(progress.has_value());
    if (!progress)
        return;
    m_gesture = m_document.beginGesture();
    listChoices();
    // Start at an activity in hand or, with none, at one that is ready.
    for (const Stage stage : {Stage::Ready, Stage::InHand}) {
        if (const std::vector<std::size_t> there = progress->activitiesAt(stage); !there.empty())
            m_activity->setCurrentIndex(static_cast<int>(there.front()));
    }
    refresh();
    for (EntryBox* box : std::initializer_list<EntryBox*>{m_name, m_age, m_spent})
        box->revert();
}

void UnderWayForm::refresh()
{
    const std::optional<Progress> progress = markedProgress(m_document);
    if (!progress)
        return;
    const ProjectUnderWay& underWay = m_document.project().today.underWay[*m_document.markedProject()];
    m_name->setValue(QString::fromStdString(underWay.name));
    m_kind->setCurrentIndex(m_kind->findData(QString::fromStdString(underWay.kind)));
    m_ageLabel->setText(Text::withUnit(tr("Age"), Text::unit(Objective::Mean, m_document.project().units)));
    m_age->setValue(underWay.age);
    const int activity = m_activity->currentIndex();
    Stage stage = activity < 0 ? Stage::Ahead : progress->stages[activity];
    // Whether an activity is ready follows from its predecessors, so the user cannot choose that.
    if (stage == Stage::Ready)
        stage = Stage::Ahead;
    m_stage->setCurrentIndex(
        static_cast<int>(std::ranges::find(offeredStages, stage) - offeredStages.begin()));
    m_spent->setEnabled(stage == Stage::InHand);
    m_spent->setValue(stage == Stage::InHand ? std::optional(progress->spent.at(activity)) : std::nullopt);
}

} // namespace dynpert::ui
