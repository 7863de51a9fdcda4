#include "ui/views/simulation/comparison_bar.h"

#include "ui/views/simulation/model_comparison.h"
#include "ui/views/simulation/simulation_text.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/notices/tone_label.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/text/text.h"

#include <QComboBox>

#include <span>

namespace dynpert::ui {

ComparisonBar::ComparisonBar(const Document& document, const Results& results, ModelComparison& comparison,
                             QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results), m_comparison(comparison),
      m_verdict(new ToneLabel), m_precision(new QComboBox), m_notice(new Notice)
{
    setObjectName(QStringLiteral("comparisonBar"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_verdict->setObjectName(QStringLiteral("verdict"));
    m_verdict->setWordWrap(true);
    m_verdict->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_verdict->setToolTip(Text::literal(tr(
        "The chain takes the times at different stations as independent, and every cv as 1. The simulation "
        "runs the queues themselves, with the current allocation.")));
    m_precision->setObjectName(QStringLiteral("precision"));
    m_precision->setAccessibleName(tr("Precision of the simulation"));
    m_precision->setToolTip(tr("Simulate until the mean is known this well, at 95% confidence"));
    stackIn(*this, {m_notice, controlRow({m_verdict, m_precision}, m_verdict)});

    connect(m_precision, &QComboBox::activated, this,
            [this, &comparison] { comparison.setPrecision(m_precision->currentData().toDouble()); });
    connect(&comparison, &ModelComparison::precisionChanged, this, &ComparisonBar::refresh);
    connect(&comparison.job(), &JobBase::changed, this, &ComparisonBar::refresh);
    connect(&results.current(), &JobBase::changed, this, &ComparisonBar::refresh);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Labels))
            refresh();
    });
    refresh();
}

void ComparisonBar::listPrecisions()
{
    // On the queues the simulation cannot be turned off.
    const int offered =
        static_cast<int>(ModelComparison::precisions.size()) - (m_comparison.simulates() ? 0 : 1);
    if (m_precision->count() != offered) {
        m_precision->clear();
        for (const double precision : std::span(ModelComparison::precisions).first(offered))
            m_precision->addItem(precision > 0 ? tr("Simulate to ±%1%").arg(Text::number(100 * precision))
                                               : tr("No simulation"),
                                 precision);
    }
    m_precision->setCurrentIndex(m_precision->findData(m_comparison.precision()));
}

void ComparisonBar::refresh()
{
    const Job<Forecast>& other = m_comparison.job();
    const Job<Forecast>& own = m_results.current();
    listPrecisions();

    // A verdict compares two results of one project. Until both are there, the last one stays.
    const bool isCurrent = other.isCurrent() && own.isCurrent();
    if (isCurrent) {
        QStringList lines{
            SimulationText::verdict(*own.result(), *other.result(), m_document.project().units)};
        // The method of the project's own model is told above the plot.
        lines << (m_comparison.simulates()
                      ? SimulationText::method(*other.result())
                      : tr("Dotted curve: %1").arg(Text::method(other.result()->method)));
        m_verdict->setText(lines.join(u'\n'));
    } else if (m_comparison.waitsToBeAsked()) {
        m_verdict->setText(
            tr("Simulating a project this large can take minutes. Choose a precision to start."));
    } else if (m_comparison.precision() == 0) {
        m_verdict->setText(tr("The simulation is off."));
    } else if (!other.result()) {
        m_verdict->setText(m_comparison.isDue() ? tr("Comparing the chain with the real queues…")
                                                : tr("Not compared."));
    }
    m_verdict->setDimmed(!isCurrent);

    // A problem that stops both models is told once, above the plot. Warnings of what the chain leaves out
    // are dropped, since the verdict shows their effect.
    if (!m_comparison.isDue() || !own.refusal().empty()) {
        Problems problems = other.isCurrent() ? other.result()->warnings : other.refusal();
        std::erase_if(problems, [](const Problem& problem) { return problem.field == Field::Model; });
        m_notice->setText(own.refusal().empty() ? Notice::summary(problems) : QString(),
                          Notice::Tone::Warning);
    }
}

} // namespace dynpert::ui
