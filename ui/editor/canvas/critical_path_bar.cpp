#include "ui/editor/canvas/critical_path_bar.h"

#include "ui/widgets/notices/notice.h"
#include "ui/widgets/text/text.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QLabel>

namespace dynpert::ui::canvas {

CriticalPathBar::CriticalPathBar(QAction& lights, QAction& hidesRest, QWidget* parent)
    : QWidget(parent), m_lights(lights), m_hidesRest(hidesRest), m_leastShare(new QComboBox),
      m_remark(new QLabel)
{
    setObjectName(QStringLiteral("criticalPathBar"));
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    setAttribute(Qt::WA_NoMousePropagation);
    setLayoutDirection(QGuiApplication::layoutDirection());
    m_leastShare->setObjectName(QStringLiteral("leastCriticality"));
    m_leastShare->setAccessibleName(tr("How often an activity must be critical to be lit"));
    m_leastShare->setToolTip(Text::literal(
        tr("An activity is critical in a project when it lies on the longest path, so that any delay to it "
           "delays the project. The number under an activity says how often that is. Those that reach the "
           "share chosen here are lit, with the activities that join them into whole paths.")));
    constexpr std::array shares{0.5, 0.25, 0.1, 0.05, 0.01};
    for (const double share : shares)
        m_leastShare->addItem(tr("Critical in %1 of projects or more").arg(Text::wholePercent(share)), share);
    m_leastShare->setCurrentIndex(1);
    auto* hide = new QCheckBox(tr("Hide the rest"));
    hide->setObjectName(QStringLiteral("hideUncriticalBox"));
    m_remark->setObjectName(QStringLiteral("criticalPathRemark"));
    m_remark->setTextFormat(Qt::PlainText);
    m_remark->setWordWrap(true);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 2, 6, 2);
    row->setSpacing(10);
    row->addWidget(m_leastShare);
    row->addWidget(hide);
    row->addWidget(m_remark, 1);

    connect(hide, &QCheckBox::clicked, &hidesRest, &QAction::setChecked);
    connect(&hidesRest, &QAction::toggled, hide, &QCheckBox::setChecked);
    // Hiding needs the lights.
    connect(&hidesRest, &QAction::toggled, this, [this](bool hides) {
        if (hides)
            m_lights.setChecked(true);
        refresh();
    });
    connect(&lights, &QAction::toggled, this, [this](bool isOn) {
        if (!isOn)
            m_hidesRest.setChecked(false);
        refresh();
    });
    connect(m_leastShare, &QComboBox::currentIndexChanged, this, &CriticalPathBar::refresh);
    setVisible(false);
}

void CriticalPathBar::follow(const Job<Forecast>& simulation)
{
    // Just after a switch of the model, the outdated result may be the chain's.
    const bool isSimulated = simulation.result() && simulation.result()->method == Method::Simulated;
    m_simulation = isSimulated ? simulation.result() : nullptr;
    m_project = simulation.project();
    m_isCurrent = simulation.isCurrent();
    m_refusal = Notice::summary(simulation.refusal());
    if (m_lights.isChecked())
        refresh();
}

QString CriticalPathBar::caption() const
{
    if (!m_paths)
        return {};
    return tr("%1, simulated. The share under an activity says how often it is critical.")
        .arg(m_leastShare->currentText());
}

void CriticalPathBar::refresh()
{
    m_paths.reset();
    if (m_lights.isChecked() && m_simulation) {
        m_paths = litPathsOf(*m_project, *m_simulation, m_leastShare->currentData().toDouble());
        m_paths->isCurrent = m_isCurrent;
        m_paths->hidesRest = m_hidesRest.isChecked();
        m_remark->setText(
            tr("Simulated · lit: %1 of %2")
                .arg(Text::number(m_paths->activities.size()), Text::number(m_paths->criticality.size())));
    } else {
        m_remark->setText(m_refusal.isEmpty() ? tr("Waiting for the simulation…") : m_refusal);
    }
    if (!m_lights.isChecked() && isAncestorOf(window()->focusWidget()))
        parentWidget()->setFocus();
    setVisible(m_lights.isChecked());
    emit pathsChanged();
}

} // namespace dynpert::ui::canvas
