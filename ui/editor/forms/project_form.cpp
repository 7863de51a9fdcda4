#include "ui/editor/forms/project_form.h"

#include "core/model/mode_switch.h"
#include "ui/editor/forms/entry.h"
#include "ui/editor/forms/form_grid.h"
#include "ui/editor/forms/text_box.h"
#include "ui/editor/forms/typing_run.h"
#include "ui/widgets/fields/number_box.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/text/time_unit.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>
#include <QWheelEvent>

namespace dynpert::ui {
namespace {

/// Scrolling past the form must not switch the mode.
class ChoiceBox final : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

void describeControl(QWidget* control, const char* key, const QString& name, const QString& help)
{
    control->setObjectName(key);
    control->setAccessibleName(name);
    control->setToolTip(Text::literal(help));
}

} // namespace

ProjectForm::ProjectForm(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_feed(results.problemFeed()), m_grid(new FormGrid(this))
{
    setObjectName("projectForm");
    setAccessibleName(tr("Project"));
    addMainRows();
    addUnitsRow();
    addQueueRows();
    addTableButtons();
    addOptimiserRows();
    connect(&document, &Document::changed, this, [this](Changes changes) {
        refresh();
        if (changes.testFlag(Change::Replaced)) {
            for (EntryBox* box : findChildren<EntryBox*>())
                box->revert();
        }
    });
    connect(&m_feed, &ProblemFeed::changed, this, &ProjectForm::markProblems);
    refresh();
    markProblems();
}

template <typename Number>
NumberBox* ProjectForm::numberBox(Field field, Number Project::*member, const NumberRule& rule,
                                  const Wording& wording)
{
    auto* box = new NumberBox(rule, this);
    describeControl(box, wording.key, wording.name, wording.help);
    connect(box, &NumberBox::edited, this,
            [this, member, undoText = tr("Edit “%1”").arg(wording.name),
             gesture = Gesture::None](std::optional<double> value, bool continued) mutable {
                if (!continued)
                    gesture = m_document.beginGesture();
                const auto change = [&](Project& project) {
                    if constexpr (std::is_same_v<Number, double>)
                        project.*member = value.value_or(project.*member);
                    else
                        project.*member = value;
                };
                m_document.edit(undoText, change, gesture);
            });
    m_numbers[field] = box;
    return box;
}

TextBox* ProjectForm::textBox(const std::function<std::string&(Project&)>& member, const Wording& wording)
{
    const auto typing = std::make_shared<TypingRun>(m_document);
    const auto store = [typing, member, undoText = tr("Edit “%1”").arg(wording.name)](const QString& typed) {
        return typing->edit(undoText, [&](Project& project) {
            member(project) = typed.trimmed().toStdString();
            return QString();
        });
    };
    auto* box = new TextBox(store, this);
    describeControl(box, wording.key, wording.name, wording.help);
    connect(box, &EntryBox::runEnded, this, [typing] { typing->end(); });
    return box;
}

QComboBox* ProjectForm::choiceBox(const QStringList& choices,
                                  const std::function<void(Project&, int)>& choose, const Wording& wording)
{
    auto* box = new ChoiceBox;
    describeControl(box, wording.key, wording.name, wording.help);
    box->addItems(choices);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    connect(box, &QComboBox::activated, this,
            [this, choose, undoText = tr("Edit “%1”").arg(wording.name)](int choice) {
                m_document.edit(undoText, [&](Project& project) { choose(project, choice); });
            });
    return box;
}

void ProjectForm::addMainRows()
{
    m_name = textBox([](Project& p) -> std::string& { return p.name; },
                     {"projectName", tr("Project name"), tr("What this kind of project is called.")});
    m_grid->addRow(tr("Name"), {m_name});

    const NumberRule positive{.low = 0, .aboveLow = true};
    m_rateUnit = new TrailingLabel;
    m_grid->addRow(tr("Arrivals"),
                   {numberBox(Field::ArrivalRate, &Project::arrivalRate, positive,
                              {"arrivalRate", tr("Arrival rate"),
                               tr("How many projects arrive in one unit of time, on average (λ).")}),
                    m_rateUnit});
    m_deadlineUnit = new TrailingLabel;
    m_grid->addRow(tr("Deadline"),
                   {numberBox(Field::Deadline, &Project::deadline, positive,
                              {"deadline", tr("Deadline"),
                               tr("The time from its arrival within which a project is on time (u).")}),
                    m_deadlineUnit});
    m_budgetUnit = new TrailingLabel;
    NumberBox* budget = numberBox(Field::Budget, &Project::budget, {.low = 0, .optional = true},
                                  {"budget", tr("Budget"),
                                   tr("The most resource that all activities together may get (M or J). "
                                      "It limits the sum of the allocations, not the cost.")});
    budget->setPlaceholderText(tr("no limit"));
    m_grid->addRow(tr("Budget"), {budget, m_budgetUnit});

    // showUnits() words what names the resource: the first mode, and the help of these two boxes.
    m_mode = choiceBox({QString(), tr("Resources buy speed")},
                       [](Project& p, int choice) { switchMode(p, static_cast<Mode>(choice)); },
                       {"mode", tr("Mode"), {}});
    m_grid->addRow(tr("Mode"), {m_mode});
    m_stationModel =
        choiceBox({tr("Exact M/M/m"), tr("Two-phase (paper)")},
                  [](Project& p, int choice) { p.stationModel = static_cast<StationModel>(choice); },
                  {"stationModel", tr("Station model"), {}});
    m_grid->addRow(tr("Stations"), {m_stationModel});
}

void ProjectForm::addUnitsRow()
{
    m_timeUnit = textBox([](Project& p) -> std::string& { return p.units.time; },
                         {"timeUnit", tr("Unit of time"),
                          tr("The unit of time, such as “week”. It is a label: no figure is converted.")});
    m_timeUnit->setPlaceholderText(tr("time"));
    m_costUnit = textBox([](Project& p) -> std::string& { return p.units.cost; },
                         {"costUnit", tr("Unit of cost"),
                          tr("The unit of cost, such as “k€”. It is a label: no figure is converted.")});
    m_costUnit->setPlaceholderText(tr("cost"));
    m_more = new QToolButton;
    describeControl(m_more, "moreSettings", tr("More settings"),
                    tr("Show the rule, the cap, the teams, the kinds and the finer settings"));
    m_more->setCheckable(true);
    m_more->setText(tr("More"));
    m_grid->addRow(tr("Units"), {m_timeUnit, m_costUnit, m_more});
    connect(m_more, &QToolButton::toggled, this, &ProjectForm::showOptionalRows);
    // Queued, so that the rows have their place by then, which may be below the panel's edge.
    connect(m_more, &QToolButton::clicked, this, &ProjectForm::scrollToOptionalRows, Qt::QueuedConnection);
}

void ProjectForm::addOptimiserRows()
{
    constexpr double highestLeastLoad = 0.999; // no station is stable at a load of 1
    QLabel* margin = m_grid->addRow(
        tr("Margin ε"),
        {numberBox(
             Field::Epsilon, &Project::epsilon, {.low = 0, .optional = true},
             {"epsilon", tr("Stability margin"),
              tr("The least by which the optimiser keeps each station's capacity above the arrival rate.")}),
         new TrailingLabel});
    QLabel* leastLoad = m_grid->addRow(
        tr("Least load"),
        {numberBox(Field::MinUtilization, &Project::minUtilization,
                   {.low = 0, .high = highestLeastLoad, .optional = true},
                   {"leastLoad", tr("Least load"),
                    tr("The least load (ρ) that the optimiser may leave a station with, as a share from 0 to "
                       "below 1.")}),
         new TrailingLabel});
    m_numbers[Field::Epsilon]->setStep(0.001);
    m_numbers[Field::MinUtilization]->setStep(0.05);
    for (QLabel* row : {margin, leastLoad})
        m_optionalRows.push_back({row});
}

void ProjectForm::scrollToOptionalRows()
{
    if (!m_more->isChecked())
        return;
    // The last and then the first, so that as many as fit come into sight.
    goToField(m_numbers[Field::MinUtilization]);
    goToField(m_rule);
}

void ProjectForm::addQueueRows()
{
    QStringList rules;
    for (const Rule rule : allRules)
        rules << Text::name(rule);
    m_rule =
        choiceBox(rules, [](Project& p, int choice) { p.rule = static_cast<Rule>(choice); },
                  {"rule", tr("Rule"), tr("Which waiting work is taken next, among that of one priority.")});
    for (const Rule rule : allRules)
        m_rule->setItemData(static_cast<int>(rule), Text::meaning(rule), Qt::ToolTipRole);
    m_optionalRows.push_back(
        {m_grid->addRow(tr("Rule"), {m_rule}), [](const Project& p) { return p.rule != Rule::FirstCome; }});

    NumberBox* cap = numberBox(
        Field::Cap, &Project::cap, {.low = 1, .high = limits::cap, .whole = true, .optional = true},
        {"cap", tr("Cap"),
         tr("The most projects in process. The others wait outside, and that counts in their time.")});
    cap->setPlaceholderText(tr("no limit"));
    cap->setStep(1);
    m_optionalRows.push_back({m_grid->addRow(tr("Cap"), {cap, new TrailingLabel(tr("projects"))}),
                              [cap](const Project& p) { return p.cap || cap->hasFocus(); }});

    NumberBox* cv = numberBox(Field::ArrivalCv, &Project::arrivalCv, {.low = 0, .high = largestEnteredCv},
                              {"arrivalCv", tr("cv of the arrivals"),
                               tr("How irregular the gaps between arrivals are: 0 is regular, 1 is at random "
                                  "(Poisson), and more is in bursts.")});
    cv->setStep(0.1);
    m_optionalRows.push_back({m_grid->addRow(tr("Arrival cv"), {cv, new TrailingLabel}),
                              [cv](const Project& p) { return p.arrivalCv != 1 || cv->hasFocus(); }});

    m_resource = textBox([](Project& p) -> std::string& { return p.units.resource; },
                         {"resourceName", tr("Name of the resource"),
                          tr("What the servers are called, in the plural: people, crews, machines.")});
    m_resource->setPlaceholderText(ResourceText::plural({}));
    m_optionalRows.push_back({m_grid->addRow(tr("Resource"), {m_resource})});
}

void ProjectForm::addTableButtons()
{
    const auto makeButton = [this](const Wording& wording, void (ProjectForm::*request)()) {
        auto* button = new QPushButton(wording.name);
        describeControl(button, wording.key, wording.name, wording.help);
        connect(button, &QPushButton::clicked, this, request);
        return button;
    };
    QPushButton* teams =
        makeButton({"showTeams", tr("Teams"), tr("Teams do several activities, and share one queue.")},
                   &ProjectForm::teamsRequested);
    QPushButton* kinds = makeButton(
        {"showKinds", tr("Kinds"), tr("Kinds of project differ in their times, deadlines or priority.")},
        &ProjectForm::kindsRequested);
    m_optionalRows.push_back({m_grid->addRow(tr("Tables"), {teams, kinds})});
}

void ProjectForm::showOptionalRows()
{
    for (const auto& [row, isUsed] : m_optionalRows)
        m_grid->setRowVisible(row, m_more->isChecked() || (isUsed && isUsed(m_document.project())));
}

void ProjectForm::refresh()
{
    const Project& project = m_document.project();
    m_name->setValue(QString::fromStdString(project.name));
    m_timeUnit->setValue(QString::fromStdString(project.units.time));
    m_costUnit->setValue(QString::fromStdString(project.units.cost));
    m_resource->setValue(QString::fromStdString(project.units.resource));
    m_rule->setCurrentIndex(static_cast<int>(project.rule));
    m_numbers[Field::Cap]->setValue(project.cap);
    m_numbers[Field::ArrivalCv]->setValue(project.arrivalCv);
    showOptionalRows();
    showUnits();
    m_mode->setCurrentIndex(static_cast<int>(project.mode));
    m_stationModel->setCurrentIndex(static_cast<int>(project.stationModel));
    m_numbers[Field::ArrivalRate]->setValue(project.arrivalRate);
    m_numbers[Field::Deadline]->setValue(project.deadline);
    m_numbers[Field::Budget]->setValue(project.budget);
    m_numbers[Field::Epsilon]->setValue(project.epsilon);
    m_numbers[Field::MinUtilization]->setValue(project.minUtilization);

    // The two empty boxes show what holds in a project that sets neither.
    const Project defaults{.timeModel = project.timeModel,
                           .stationModel = project.stationModel,
                           .arrivalRate = project.arrivalRate};
    for (const auto& [field, value] : {std::pair(Field::Epsilon, stabilityMargin(defaults)),
                                       std::pair(Field::MinUtilization, loadFloor(defaults))}) {
        m_numbers[field]->setPlaceholderText(NumberText::write(value));
        m_numbers[field]->setStart(value);
    }
}

void ProjectForm::showUnits()
{
    const Project& project = m_document.project();
    const QString timeUnit = FormGrid::ownWord(TimeUnitText::singular(project.units.time));
    const QString timeUnits = FormGrid::ownWord(TimeUnitText::plural(project.units.time));
    const QString servers = ResourceText::plural(project.units);
    m_rateUnit->setWholeText(timeUnit.isEmpty() ? tr("per time unit") : tr("per %1").arg(timeUnit));
    m_deadlineUnit->setWholeText(project.deadline == 1 ? timeUnit : timeUnits);
    m_budgetUnit->setWholeText(project.mode == Mode::Servers ? FormGrid::ownWord(servers) : tr("resource"));
    m_mode->setItemText(static_cast<int>(Mode::Servers), tr("Resources are %1").arg(servers));
    m_mode->setToolTip(Text::literal(
        tr("What an activity's allocation x buys: more %1, or a shorter mean time at a fixed number of %1. "
           "Switching keeps what you entered for each mode.")
            .arg(servers)));
    m_stationModel->setToolTip(Text::literal(
        tr("The distribution of the time spent at a station with several %1: the exact one, or the paper's "
           "approximation, which is poor at low load.")
            .arg(servers)));
}

void ProjectForm::markProblems()
{
    for (const auto& [field, box] : m_numbers) {
        const ProblemFeed::Mark mark = m_feed.mark({}, field);
        box->setProblem(mark.text, mark.isError);
    }
}

void ProjectForm::showPlace(const QString& /*activity*/, Field field)
{
    const auto found = m_numbers.find(field);
    QWidget* place = field == Field::Rule ? m_rule : nullptr;
    if (found != m_numbers.end())
        place = found->second;
    if (!place)
        return;
    if (!place->isVisibleTo(this))
        m_more->setChecked(true);
    goToField(place);
}

} // namespace dynpert::ui
