#include "ui/views/arcs/arc_view.h"

#include "ui/views/arcs/arc_canvas.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/text/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

namespace dynpert::ui {

ArcView::ArcView(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document),
      m_canvas(new ArcCanvas(QStringLiteral("arcDiagram"), document, results)), m_cuts(new QComboBox),
      m_summary(remarkLabel(QStringLiteral("arcSummary"))), m_notice(new Notice)
{
    setObjectName(QStringLiteral("arcView"));
    m_canvas->setAlwaysShowsAll(true);
    auto* phases = new QCheckBox(tr("Phases"));
    phases->setObjectName(QStringLiteral("phases"));
    phases->setAccessibleName(tr("Show the phase-expanded network"));
    phases->setToolTip(tr("Show each station with several servers as its two exponential phases"));
    m_cuts->setObjectName(QStringLiteral("cuts"));
    m_cuts->setAccessibleName(tr("Uniformly directed cut"));
    m_cuts->setToolTip(tr("Light a uniformly directed cut"));
    m_cuts->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_cuts->setMinimumContentsLength(13);
    stackIn(*this, {controlRow({phases, m_cuts, m_summary, actionButtons(*m_canvas)}, m_summary), m_notice,
                    m_canvas});

    connect(phases, &QCheckBox::toggled, this, [this](bool withPhases) { m_canvas->setForm({withPhases}); });
    connect(m_cuts, &QComboBox::activated, this, &ArcView::chooseCut);
    connect(&m_canvas->job(), &JobBase::changed, this, [this] {
        m_notice->follow(m_canvas->job());
        listCuts();
        describe();
    });
    connect(&document, &Document::stateMarksChanged, this, [this] {
        if (m_document.stateMarks()) {
            m_cuts->setCurrentIndex(0);
            m_canvas->showCut({});
        }
        describe();
    });
}

void ArcView::listCuts()
{
    if (std::exchange(m_listed, m_canvas->job().result()) == m_listed)
        return;
    m_cuts->clear();
    if (!m_listed)
        return;
    const int count = static_cast<int>(m_listed->cuts.size());
    if (m_listed->hasMoreCuts)
        m_cuts->addItem(tr("%Ln of the cuts", nullptr, count));
    else
        m_cuts->addItem(count == 1 ? tr("1 cut") : tr("%Ln cuts", nullptr, count));
    for (const Cut& cut : m_listed->cuts)
        m_cuts->addItem(Text::leftToRight(Text::abridged(m_listed->label({cut}), 80)));
}

void ArcView::chooseCut(int row)
{
    if (row > 0)
        m_document.setStateMarks({});
    m_canvas->showCut(row > 0 ? m_listed->cuts[row - 1] : Cut());
    describe();
}

void ArcView::describe()
{
    QString text;
    if (const std::optional<Partition> marked = m_canvas->markedPartition()) {
        text = marked->active.empty() ? tr("The selected state has no cut: the project is done.")
                                      : tr("The selected state's cut is %1; a star marks a dormant arc.")
                                            .arg(Text::abridged(m_listed->label(*marked), 40));
    } else if (m_cuts->currentIndex() > 0) {
        constexpr std::size_t most = 32;
        QStringList labels;
        for (const Partition& partition :
             admissiblePartitions(m_listed->network, m_listed->cuts[m_cuts->currentIndex() - 1], most))
            labels << m_listed->label(partition);
        text = labels.isEmpty() ? tr("No admissible 2-partition: a project passes this cut in no time.")
                                : tr("Admissible 2-partitions: %1").arg(labels.join(u' '));
    } else if (m_listed) {
        const ArcNetwork& network = m_listed->network;
        text = tr("Events: %1 · Arcs: %2 · Dummies among them: %3")
                   .arg(Text::number(network.events), Text::number(network.arcs.size()),
                        Text::number(network.dummies()));
    }
    m_summary->setText(Text::abridged(text, 120));
    m_summary->setToolTip(Text::literal(Text::abridged(text, 1000)));
}

} // namespace dynpert::ui
