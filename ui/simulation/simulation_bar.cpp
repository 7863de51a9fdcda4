#include "ui/simulation/simulation_bar.h"

#include "ui/common/action_button.h"
#include "ui/common/notice.h"
#include "ui/common/text.h"
#include "ui/common/tone_label.h"
#include "ui/common/view_layout.h"
#include "ui/simulation/simulation_text.h"
#include "ui/simulation/simulator.h"

#include <QComboBox>

namespace dynpert::ui {

SimulationBar::SimulationBar(const Document& document, const Results& results, Simulator& simulator,
                             QAction* refine, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results), m_simulator(simulator),
      m_verdict(new ToneLabel), m_precision(new QComboBox), m_notice(new Notice)
{
    setObjectName(QStringLiteral("simulationBar"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_verdict->setObjectName(QStringLiteral("verdict"));
    m_verdict->setWordWrap(true);
    m_verdict->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_verdict->setToolTip(Text::literal(tr(
        "The model takes the times at different stations as independent, and every cv as 1. The simulation "
        "runs the queues themselves, with the current allocation.")));
    m_precision->setObjectName(QStringLiteral("precision"));
    m_precision->setAccessibleName(tr("Precision of the simulation"));
    m_precision->setToolTip(tr("Simulate until the mean is known this well, at 95% confidence"));
    for (const double precision : Simulator::precisions)
        m_precision->addItem(precision > 0 ? tr("Simulate to ±%1%").arg(Text::number(100 * precision))
                                           : tr("No simulation"),
                             precision);
    stackIn(*this, {m_notice, controlRow({m_verdict, m_precision, actionButton(refine)}, m_verdict)});

    connect(m_precision, &QComboBox::activated, this,
            [this, &simulator] { simulator.setPrecision(m_precision->currentData().toDouble()); });
    connect(&simulator, &Simulator::precisionChanged, this, &SimulationBar::refresh);
    connect(&simulator.job(), &JobBase::changed, this, &SimulationBar::refresh);
    connect(&results.current(), &JobBase::changed, this, &SimulationBar::refresh);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Labels))
            refresh();
    });
    refresh();
}

void SimulationBar::refresh()
{
    const Job<Forecast>& simulated = m_simulator.job();
    const Job<Forecast>& modelled = m_results.current();
    m_precision->setCurrentIndex(m_precision->findData(m_simulator.precision()));

    // A verdict compares two results of one project. Until both are there, the last one stays.
    const bool isCurrent = simulated.isCurrent() && modelled.isCurrent();
    if (isCurrent)
        m_verdict->setText(
            SimulationText::verdict(*modelled.result(), *simulated.result(), m_document.project().units) +
            u'\n' + SimulationText::method(*simulated.result()));
    else if (m_simulator.isHeldBack())
        m_verdict->setText(
            tr("Simulating a project this large can take minutes. Choose a precision to start."));
    else if (m_simulator.precision() == 0)
        m_verdict->setText(tr("The simulation is off."));
    else if (!simulated.result())
        m_verdict->setText(m_simulator.isDue() ? tr("Simulating the queues…") : tr("Not simulated."));
    m_verdict->setDimmed(!isCurrent);

    // What stops the chain too is said once, above the plot.
    if (!m_simulator.isDue()) {
        const Forecast* result = simulated.result().get();
        const Problems& problems = result && simulated.isCurrent() ? result->warnings : simulated.refusal();
        m_notice->setText(modelled.refusal().empty() ? Notice::summary(problems) : QString(),
                          Notice::Tone::Warning);
    }
}

} // namespace dynpert::ui
