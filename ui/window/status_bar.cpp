#include "ui/window/status_bar.h"

#include "core/io/wording.h"
#include "ui/widgets/notices/elided_label.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/icons.h"
#include "ui/window/method_menu.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>

namespace dynpert::ui {
namespace {

QString originOfEvaluation(const Forecast& evaluation, const ForecastOptions& options)
{
    const auto count = [](std::size_t number) { return QLocale().toString(static_cast<qulonglong>(number)); };
    if (evaluation.method == Method::Simulated)
        return StatusBar::tr("Real queues, simulated · projects: %1 · mean time ±%2 and on time ±%3 points, "
                             "at 95% confidence")
            .arg(count(evaluation.projects), Text::number(evaluation.errors[Objective::Mean], 1),
                 Text::number(100 * evaluation.errors[Objective::OnTime], 1));
    if (evaluation.method == Method::Sampled)
        return StatusBar::tr("Sampled · draws: %1 · mean time ±%2 and on time ±%3 points, at 95% confidence")
            .arg(count(evaluation.projects), Text::number(evaluation.errors[Objective::Mean], 2),
                 Text::number(100 * evaluation.errors[Objective::OnTime], 2));
    if (evaluation.method == Method::Exact)
        return StatusBar::tr("Exact for the chain · error of any probability at most %1 · states solved: %2")
            .arg(Text::number(evaluation.cdfError, 2), count(evaluation.states));
    if (!options.euler)
        return StatusBar::tr("Euler scheme");
    return StatusBar::tr(
               "Euler scheme, with no error bound · %1 steps to a horizon of %2 · states solved: %3")
        .arg(count(options.euler->steps), Text::number(options.euler->horizon), count(evaluation.states));
}

} // namespace

StatusBar::StatusBar(const Document& document, Results& results, MethodMenu* methods)
    : m_document(document), m_results(results), m_methods(methods), m_origin(new ElidedLabel),
      m_task(new QWidget), m_doing(new QLabel), m_progress(new QProgressBar),
      m_cancel(new QAction(icon("cancel"), tr("Cance&l Computing"), this)), m_methodButton(new QPushButton)
{
    setSizeGripEnabled(false);
    m_origin->setObjectName("origin");
    m_origin->setIndent(6);
    m_cancel->setObjectName("cancel");
    m_cancel->setIconText(tr("Cancel"));
    m_cancel->setShortcut(Qt::CTRL | Qt::Key_Period);
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(120, 10);
    m_methodButton->setFlat(true);
    m_methodButton->setFocusPolicy(Qt::TabFocus);
    m_methodButton->setMenu(methods);

    auto* cancel = new QToolButton;
    cancel->setAutoRaise(true);
    cancel->setDefaultAction(m_cancel);
    auto* row = new QHBoxLayout(m_task);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(m_doing);
    row->addWidget(m_progress);
    row->addWidget(cancel);
    m_task->setObjectName("task");
    addWidget(m_origin, 1);
    addPermanentWidget(m_task);
    addPermanentWidget(m_methodButton);
    m_task->hide();

    // Most work is over before a progress bar could be read.
    m_progressDelay.setSingleShot(true);
    m_progressDelay.setInterval(250);
    connect(&m_progressDelay, &QTimer::timeout, this, &StatusBar::showTask);
    connect(m_cancel, &QAction::triggered, &results, &Results::cancel);
    connect(&results, &Results::taskChanged, this, &StatusBar::followTask);
    connect(&results.current(), &JobBase::changed, this, &StatusBar::showEvaluation);
    showEvaluation();
    followTask();
}

void StatusBar::showEvaluation()
{
    m_methodButton->setText(tr("Method: %1").arg(m_methods->choice()));
    // The methods are those of the chain.
    const bool isOnChain = m_document.project().timeModel == TimeModel::Chain;
    m_methodButton->setVisible(isOnChain);
    const Job<Forecast>& job = m_results.current();
    QString text = job.result() ? originOfEvaluation(*job.result(), m_results.options()) : QString();
    ThemeColour tone = nullptr;
    if (!job.refusal().empty()) {
        text = tr("No figures. %1").arg(translated(job.refusal().front().message));
    } else if (!job.isCurrent() && !job.isRunning()) {
        text = tr("Cancelled, so the figures are outdated. Press F5 to recompute them.");
        tone = &Theme::warning;
    } else if (job.result() && !job.result()->warnings.empty()) {
        text += " · " + translated(job.result()->warnings.front().message);
        tone = &Theme::warning;
    }
    m_origin->setText(text);
    m_origin->setTone(tone);
    m_origin->setDimmed(job.isRunning() && !job.isCurrent());
    const QString explanation =
        isOnChain ? tr("The chain takes the times at different stations as independent. A network that falls "
                       "into parts is solved part by part, with fewer states than its whole chain has.")
                  : tr("The queues are simulated until the figures have the precision that is chosen under "
                       "Completion time.");
    m_origin->setToolTip(Text::literal(text + "\n\n" + explanation));
}

void StatusBar::followTask()
{
    const bool busy = m_results.isBusy();
    m_cancel->setEnabled(busy);
    if (!busy)
        m_progressDelay.stop();
    if (!busy || !m_task->isHidden())
        showTask();
    else if (!m_progressDelay.isActive())
        m_progressDelay.start();
}

void StatusBar::showTask()
{
    const std::optional<Results::Task> task = m_results.task();
    m_task->setVisible(task.has_value());
    if (!task)
        return;
    m_doing->setText(tr("%1…").arg(task->doing));
    m_progress->setMaximum(task->progress ? 100 : 0);
    m_progress->setValue(qRound(100 * task->progress.value_or(0)));
}

} // namespace dynpert::ui
