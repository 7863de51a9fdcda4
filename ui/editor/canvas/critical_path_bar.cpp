#include "ui/editor/canvas/critical_path_bar.h"

#include "ui/widgets/notices/elided_label.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/text/text.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QGuiApplication>
#include <QHBoxLayout>

namespace dynpert::ui::canvas {

CriticalPathBar::CriticalPathBar(QAction& showsPaths, QAction& hidesRest, QWidget* parent)
    : QWidget(parent), m_showsPaths(showsPaths), m_hidesRest(hidesRest), m_leastShare(new QComboBox),
      m_remark(new ElidedLabel)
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
    hide->setObjectName(QStringLiteral("hideRestBox"));
    m_remark->setObjectName(QStringLiteral("criticalPathRemark"));
    // A click leaves the keys with the canvas.
    m_leastShare->setFocusPolicy(Qt::TabFocus);
    hide->setFocusPolicy(Qt::TabFocus);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 2, 6, 2);
    row->setSpacing(10);
    row->addWidget(m_leastShare);
    row->addWidget(hide);
    row->addWidget(m_remark, 1);

    connect(hide, &QCheckBox::clicked, &hidesRest, &QAction::setChecked);
    connect(&hidesRest, &QAction::toggled, hide, &QCheckBox::setChecked);
    // The rest can be hidden only while the paths are shown.
    connect(&hidesRest, &QAction::toggled, this, [this](bool hides) {
        if (hides)
            m_showsPaths.setChecked(true);
        refresh();
    });
    connect(&showsPaths, &QAction::toggled, this, [this](bool isOn) {
        if (!isOn)
            m_hidesRest.setChecked(false);
        refresh();
    });
    connect(m_leastShare, &QComboBox::currentIndexChanged, this, [this] {
        m_paths.reset();
        refresh();
    });
    setVisible(false);
}

void CriticalPathBar::follow(const Job<Forecast>& simulation, bool isComing)
{
    // Just after a switch of the model, the outdated result may be the chain's.
    const bool isSimulated = simulation.result() && simulation.result()->method == Method::Simulated;
    std::shared_ptr<const Forecast> latest = isSimulated ? simulation.result() : nullptr;
    // A job also reports when it starts or is outdated. The paths are found only once for each result.
    if (latest != m_simulation)
        m_paths.reset();
    m_simulation = std::move(latest);
    m_project = simulation.project();
    m_isCurrent = simulation.isCurrent();
    if (isComing)
        m_whyNone = tr("Waiting for the simulation…");
    else if (simulation.refusal().empty())
        m_whyNone = tr("The simulation is turned off, or was cancelled.");
    else
        m_whyNone = Notice::summary(simulation.refusal());
    if (m_showsPaths.isChecked())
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
    if (m_showsPaths.isChecked() && m_simulation) {
        if (!m_paths)
            m_paths = litPathsOf(*m_project, *m_simulation, m_leastShare->currentData().toDouble());
        m_paths->isCurrent = m_isCurrent;
        m_paths->hidesRest = m_hidesRest.isChecked();
        m_remark->setText(
            tr("Simulated · lit: %1 of %2")
                .arg(Text::number(m_paths->activities.size()), Text::number(m_paths->criticality.size())));
    } else {
        m_paths.reset();
        m_remark->setText(m_whyNone);
    }
    m_remark->setToolTip(Text::literal(m_remark->text()));
    if (!m_showsPaths.isChecked() && isAncestorOf(window()->focusWidget()))
        parentWidget()->setFocus();
    setVisible(m_showsPaths.isChecked());
    emit pathsChanged();
}

} // namespace dynpert::ui::canvas
