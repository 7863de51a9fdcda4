#include "ui/views/goals/goal_row.h"

#include "core/optimize/new_goals.h"
#include "ui/document/allocation_commands.h"
#include "ui/views/goals/goal_slider.h"
#include "ui/widgets/fields/number_box.h"
#include "ui/widgets/notices/tone_label.h"
#include "ui/widgets/text/text.h"

#include <QCheckBox>
#include <QGridLayout>

namespace dynpert::ui {
namespace {

QString meaningOf(Objective objective)
{
    const PerObjective<QString> meanings{
        {GoalRow::tr("The cost of all activities' resources (f₁)."),
         GoalRow::tr("The mean time from a project's arrival until it is done (f₂)."),
         GoalRow::tr("The variance of that time (f₃). The smaller it is, the surer a promised date."),
         GoalRow::tr("The share of projects that are done by the deadline (f₄)."),
         GoalRow::tr("The cost of moving resources away from the baseline (f₅).")}};
    return meanings[objective];
}

QString percentagePoints(double share)
{
    constexpr double least = 0.01;
    const double points = 100 * share;
    return points < least ? u'<' + Text::number(least) : QLocale().toString(points, 'f', points < 1 ? 2 : 1);
}

QString shownFigure(Objective objective, const Forecast& forecast)
{
    const Estimate figure = forecast.estimate(objective);
    return objective == Objective::OnTime ? Text::significantChance(figure) : Text::significant(figure);
}

/// By how much `forecast` misses `target`.
QString shownMiss(Objective objective, const Forecast& forecast, double target)
{
    const double scale = objective == Objective::OnTime ? 100 : 1;
    const Estimate miss{scale * shortfall(objective, forecast.figures[objective], target),
                        scale * forecast.errors[objective]};
    QString amount = miss.value < miss.error ? u'<' + Text::number(miss.value + miss.error, 1)
                                             : Text::significant(miss, 3);
    if (objective != Objective::OnTime)
        return amount;
    return GoalRow::tr("%1 points").arg(miss.error > 0 ? amount : percentagePoints(miss.value / scale));
}

QString attainmentText(bool isHardLimit, bool isMet, bool binds, const QString& missedBy)
{
    if (isHardLimit && !isMet)
        return GoalRow::tr("✗ Hard limit, broken by %1").arg(missedBy);
    if (isHardLimit)
        return binds ? GoalRow::tr("✓ Hard limit, kept · binding") : GoalRow::tr("✓ Hard limit, kept");
    if (isMet)
        return binds ? GoalRow::tr("✓ Met · binding") : GoalRow::tr("✓ Met");
    return (binds ? GoalRow::tr("Missed by %1 · binding") : GoalRow::tr("Missed by %1")).arg(missedBy);
}

} // namespace

GoalRow::GoalRow(Objective objective, Document& document, const Results& results, QWidget* parent)
    : QWidget(parent), m_objective(objective), m_document(document), m_results(results),
      m_pursued(new QCheckBox), m_current(new ToneLabel(&Theme::current)),
      m_proposed(new ToneLabel(&Theme::proposal)),
      m_details(new QWidget), m_target{new QLabel, new GoalSlider,
                                       new NumberBox(objective == Objective::OnTime
                                                         ? NumberRule{.low = 0, .high = 100}
                                                         : NumberRule{})},
      m_weight{new QLabel(tr("Weight")), new GoalSlider, new NumberBox({.low = 0})},
      m_attainment(new ToneLabel), m_errors(new ToneLabel(&Theme::faintText))
{
    const PerObjective<QString> names{{"costGoal", "meanGoal", "varianceGoal", "onTimeGoal", "changeGoal"}};
    setObjectName(names[objective]);
    const QString name = Text::name(objective);
    const auto describe = [](QWidget* widget, const char* id, const QString& spoken, const QString& tip) {
        widget->setObjectName(id);
        widget->setAccessibleName(spoken);
        widget->setToolTip(Text::literal(tip));
    };
    const QString targetTip =
        tr("The goal b: the value to aim for. The slider spans what the project can reach.");
    const QString weightTip =
        tr("The weight c: how far this goal may give way, compared with the others. A "
           "smaller weight is stricter, and 0, at the slider's start, is a hard limit.");
    describe(m_pursued, "pursued", tr("Pursue the goal for %1").arg(name), meaningOf(objective));
    describe(m_target.slider, "targetSlider", tr("Goal for %1").arg(name), targetTip);
    describe(m_target.box, "targetBox", tr("Goal for %1").arg(name), targetTip);
    describe(m_weight.slider, "weightSlider", tr("Weight of %1").arg(name), weightTip);
    describe(m_weight.box, "weightBox", tr("Weight of %1").arg(name), weightTip);
    m_target.label->setText(objective == Objective::OnTime ? tr("At least") : tr("At most"));
    m_target.label->setToolTip(Text::literal(targetTip));
    m_weight.label->setToolTip(Text::literal(weightTip));
    m_current->setObjectName("currentFigure");
    m_current->setToolTip(tr("With the current allocation"));
    m_proposed->setObjectName("proposedFigure");
    m_proposed->setToolTip(tr("With the proposal"));
    m_attainment->setObjectName("verdict");
    m_errors->setObjectName("errors");
    m_errors->setToolTip(Text::literal(tr("How far off the two figures above may be, at 95% confidence")));
    layOutFields();

    connect(m_pursued, &QCheckBox::clicked, this, &GoalRow::setPursued);
    connectControl(m_target, &Goal::target, displayFactor(), tr("Change the goal for %1").arg(name));
    connectControl(m_weight, &Goal::weight, 1, tr("Change the weight of %1").arg(name));
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Replaced))
            m_lastGoal.reset();
        if (changes.testAnyFlags(Change::Goals | Change::Labels | Change::Baseline))
            showGoal();
    });
    connect(&results.current(), &JobBase::changed, this, &GoalRow::showFigures);
    connect(&results.proposal(), &JobBase::changed, this, &GoalRow::showFigures);
    connect(&results.objectiveRanges(), &JobBase::changed, this, [this] {
        if (m_results.objectiveRanges().isCurrent())
            rescale();
    });
    showGoal();
    showFigures();
}

void GoalRow::layOutFields()
{
    QFont bold;
    bold.setBold(true);
    m_pursued->setFont(bold);
    m_proposed->setFont(bold);
    // Long units and verdicts give way, so that the panel keeps its width.
    m_pursued->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_attainment->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* heading = new QHBoxLayout;
    heading->setSpacing(4);
    heading->addWidget(m_pursued, 1);
    heading->addWidget(m_current);
    heading->addWidget(m_proposed);

    auto* grid = new QGridLayout(m_details);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(8);
    grid->setVerticalSpacing(1);
    int labelWidth = 0;
    for (const QString& text : {tr("At least"), tr("At most"), tr("Weight")})
        labelWidth = std::max(labelWidth, fontMetrics().horizontalAdvance(text));
    grid->setColumnMinimumWidth(0, labelWidth + 2);
    grid->setColumnStretch(1, 1);
    int row = 0;
    for (const NumberControl& control : {m_target, m_weight}) {
        control.label->setBuddy(control.box);
        control.box->setWidthInDigits(8);
        control.box->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        grid->addWidget(control.label, row, 0);
        grid->addWidget(control.slider, row, 1);
        grid->addWidget(control.box, row, 2);
        ++row;
    }

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(heading);
    column->addWidget(m_details);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_attainment, 1);
    foot->addWidget(m_errors, 0, Qt::AlignTrailing);
    column->addLayout(foot);
}

void GoalRow::connectControl(const NumberControl& control, double Goal::*part, double boxFactor,
                             const QString& undoText)
{
    const auto set = [this, part, undoText](double value, bool continued) {
        if (!continued)
            m_gesture = m_document.beginGesture();
        const auto change = [&](Project& project) {
            if (std::optional<Goal>& goal = project.goals[m_objective])
                (*goal).*part = value;
        };
        m_document.edit(undoText, change, m_gesture);
    };
    connect(control.slider, &GoalSlider::edited, this, set);
    connect(control.box, &NumberBox::edited, this,
            [this, set, boxFactor](std::optional<double> value, bool continued) {
                set(value.value_or(0) / boxFactor, continued);
                // A half-typed number may have stretched the sliders, so their ranges are reset.
                rescale();
            });
}

void GoalRow::setPursued(bool pursued)
{
    const Job<Forecast>& current = m_results.current();
    const double now = current.result() ? current.result()->figures[m_objective] : 1;
    const QString undoText = pursued ? tr("Pursue the goal for %1") : tr("Drop the goal for %1");
    m_document.edit(undoText.arg(Text::name(m_objective)), [&](Project& project) {
        std::optional<Goal> goal;
        if (pursued)
            goal =
                m_lastGoal ? *m_lastGoal : initialGoal(project, m_objective, currentRanges(m_results), now);
        project.goals[m_objective] = goal;
    });
}

void GoalRow::rescale()
{
    const Goals& goals = m_document.project().goals;
    const std::optional<Goal>& goal = goals[m_objective];
    if (!goal)
        return;
    const std::shared_ptr<const ObjectiveRanges>& ranges = m_results.objectiveRanges().result();
    m_target.slider->setScale(
        goalScale(m_objective, ranges ? std::optional(*ranges) : std::nullopt, goal->target));

    double typical = goal->weight > 0 ? goal->weight : 1;
    const Goals suggested = ranges ? suggestGoals(*ranges, false) : Goals();
    // In powers of ten, so that the handles stay where they are through small changes.
    const double scale = std::pow(10, std::round(std::log10(weightScale(goals, suggested))));
    if (suggested[m_objective] && suggested[m_objective]->weight > 0)
        typical = scale * suggested[m_objective]->weight;
    else if (m_objective == Objective::Change && m_document.project().baseline)
        typical = initialChangeGoal(m_document.project(), currentRanges(m_results)).weight;
    m_weight.slider->setScale(weightSliderScale(typical, goal->weight));
}

void GoalRow::focusGoal()
{
    if (m_details->isHidden())
        m_pursued->setFocus();
    else
        m_target.box->setFocus();
}

void GoalRow::showGoal()
{
    const Project& project = m_document.project();
    const std::optional<Goal>& goal = project.goals[m_objective];
    const QString unit =
        m_objective == Objective::OnTime ? locale().percent() : Text::unit(m_objective, project.units);
    m_pursued->setText(Text::withUnit(Text::name(m_objective), unit).replace(u'&', "&&"));
    m_pursued->setChecked(goal.has_value());
    const bool appears = goal && (m_details->isHidden() || !m_lastGoal);
    m_details->setVisible(goal.has_value());
    m_attainment->setVisible(goal.has_value());
    if (!goal)
        return;
    m_lastGoal = goal;
    m_target.slider->setNumber(goal->target);
    m_weight.slider->setNumber(goal->weight);
    // A box that already gives this target is left alone, or rounding would rewrite a typed 57 as 56.99….
    if (!m_target.box->value() || *m_target.box->value() / displayFactor() != goal->target)
        m_target.box->setValue(goal->target * displayFactor());
    m_weight.box->setValue(goal->weight);
    if (appears)
        rescale();
    showAttainment();
}

void GoalRow::showFigures()
{
    const Job<Forecast>& current = m_results.current();
    const Job<Proposal>& proposal = m_results.proposal();
    GoalSlider::Marks marks{.outdated = proposal.result() && !proposal.isCurrent()};
    if (current.result())
        marks.current = current.result()->figures[m_objective];
    if (proposal.result())
        marks.proposed = proposal.result()->forecast.figures[m_objective];
    // The direction mark puts the arrow between the two figures.
    const QString arrow = isRightToLeft() ? QStringLiteral("\u200f←") : QStringLiteral("→");
    m_current->setText(marks.current ? shownFigure(m_objective, *current.result()) : QStringLiteral("–"));
    m_current->setDimmed(!current.isCurrent());
    m_proposed->setText(marks.proposed ? QStringLiteral("%1 %2").arg(
                                             arrow, shownFigure(m_objective, proposal.result()->forecast))
                                       : QString());
    m_proposed->setDimmed(!proposal.isCurrent());
    QStringList errors;
    for (const Forecast* forecast :
         {current.result().get(), proposal.result() ? &proposal.result()->forecast : nullptr}) {
        if (forecast && forecast->errors[m_objective] > 0)
            errors << Text::margin(displayFactor() * forecast->errors[m_objective]);
    }
    m_errors->setText(errors.join(u' ' + arrow + u' '));
    m_errors->setVisible(!errors.isEmpty());
    if (!current.isCurrent() && !current.isRunning())
        marks.current.reset();
    m_target.slider->setMarks(marks);
    showAttainment();
}

void GoalRow::showAttainment()
{
    const Job<Proposal>& job = m_results.proposal();
    const std::optional<Goal> goal = job.result() ? goalsInUse(*job.project())[m_objective] : std::nullopt;
    m_attainment->setDimmed(!job.isCurrent());
    if (!goal) {
        const bool isLimit = m_lastGoal && m_lastGoal->weight == 0;
        m_attainment->setText(isLimit ? tr("Hard limit") : QString());
        m_attainment->setToolTip({});
        m_attainment->setTone(&Theme::faintText);
        m_attainment->setDimmed(false);
        return;
    }
    const Attainment& attained = job.result()->attainment;
    const bool met = attained.met[m_objective];
    const bool binds = attained.binding[m_objective];
    const QString by = shownMiss(m_objective, job.result()->forecast, goal->target);
    m_attainment->setText(attainmentText(goal->weight == 0, met, binds, by));
    if (met)
        m_attainment->setTone(&Theme::good);
    else
        m_attainment->setTone(binds ? &Theme::warning : &Theme::faintText);
    const QString share = tr("Its share of all weights is %1.").arg(Text::number(goal->weight, 3));
    const QString role =
        binds ? tr("This goal is binding: it is what keeps z from being lower. Ease it, and the other goals "
                   "can improve.")
              : tr("This goal does not bind: easing it would not lower z for this allocation.");
    m_attainment->setToolTip(Text::literal(role + u' ' + share));
}

} // namespace dynpert::ui
