#include "ui/exchange/import/network_preview.h"

#include "ui/exchange/import/import_report.h"
#include "ui/exchange/import/source_dialog.h"
#include "ui/widgets/diagram/diagram_view.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/dimming.h"

#include <QLabel>

#include <numeric>

namespace dynpert::ui {
namespace {

/// A larger network would take seconds to lay out, and nothing in it could be made out.
constexpr std::size_t mostDrawnActivities = 2'000;
constexpr std::size_t mostDrawnLinks = 10'000;

Diagram::Node previewNodeOf(const Activity& activity, const Units& units)
{
    constexpr int longestName = 14;
    const double time = importing::plannedTime(activity);
    QString text = ImportReport::shortName(activity, longestName);
    if (time == 0)
        text.prepend(QStringLiteral("◆ "));
    else if (!activity.isWait)
        text += u'\n' + Text::number(time, ImportReport::timeDigits);
    return {text,
            QString::fromStdString(activity.label()) + u'\n' + Text::figure(Objective::Mean, time, units)};
}

} // namespace

NetworkPreview::NetworkPreview(QWidget* parent)
    : QWidget(parent), m_length(remarkLabel("longestPath")), m_caption(remarkLabel("pathCaption")),
      m_view(new DiagramView("importedNetwork", tr("The imported network")))
{
    QFont bold = font();
    bold.setBold(true);
    m_length->setFont(bold);
    m_length->setMinimumHeight(SourceDialog::paneTitleHeight);
    m_view->setFrameShape(QFrame::StyledPanel);
    m_view->setAlwaysShowsAll(true);
    auto* head = new QHBoxLayout;
    head->addWidget(m_length, 1);
    head->addWidget(actionButtons(*m_view));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    m_caption->setContentsMargins(0, 3, 0, 0);
    layout->addLayout(head);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_caption);
    connect(&m_drawing, &JobBase::changed, this, &NetworkPreview::showDrawing);
}

void NetworkPreview::present(const std::shared_ptr<const importing::ProjectDraft>& draft)
{
    if (!draft) {
        m_length->setText(tr("No network yet"));
        m_drawing.clear();
        showDrawing();
        return;
    }
    const QString length = Text::figure(Objective::Mean, draft->longestPath.length, draft->project.units);
    m_length->setText(tr("Longest path: %1, by mean times and without queueing").arg(length));
    m_drawing.start(
        std::make_shared<const Project>(),
        [draft](const Project&, const Control& control, const auto&) { return drawingOf(*draft, control); });
}

NetworkPreview::Drawing NetworkPreview::drawingOf(const importing::ProjectDraft& draft,
                                                  const Control& control)
{
    const std::vector<Activity>& activities = draft.project.activities;
    const std::vector<int>& path = draft.longestPath.activities;
    Drawing drawing{.diagram = {.roundNodes = false}, .caption = ImportReport::longestPath(draft)};
    std::vector<int> drawn(activities.size());
    std::iota(drawn.begin(), drawn.end(), 0);
    const bool isWhole =
        drawn.size() <= mostDrawnActivities && importing::linkCount(draft.project) <= mostDrawnLinks;
    if (!isWhole) {
        drawn.assign(path.begin(), path.begin() + std::min(path.size(), mostDrawnActivities));
        drawing.caption = tr("The network is too large to draw here, so only its longest path is shown.");
    }
    std::vector<int> nodeOf(activities.size(), -1);
    for (const int a : drawn) {
        nodeOf[a] = static_cast<int>(drawing.diagram.nodes.size());
        drawing.diagram.nodes.push_back(previewNodeOf(activities[a], draft.project.units));
    }
    std::vector<int> beforeOnPath(activities.size(),
                                  -1); // by activity: the one before it on the longest path
    for (std::size_t step = 0; step < path.size() && nodeOf[path[step]] >= 0; ++step) {
        drawing.longestPath.nodes.insert(nodeOf[path[step]]);
        beforeOnPath[path[step]] = step > 0 ? path[step - 1] : -1;
    }
    const AdjacencyLists predecessors = predecessorsOf(activities);
    for (const int a : drawn) {
        for (const int before : predecessors[a]) {
            if (before == beforeOnPath[a])
                drawing.longestPath.active.insert(static_cast<int>(drawing.diagram.edges.size()));
            if (isWhole || before == beforeOnPath[a])
                drawing.diagram.edges.push_back({nodeOf[before], nodeOf[a]});
        }
    }
    drawing.diagram.arrange(control);
    return drawing;
}

void NetworkPreview::showDrawing()
{
    const std::shared_ptr<const Drawing>& drawing = m_drawing.result();
    m_view->setDiagram(drawing ? std::shared_ptr<const Diagram>(drawing, &drawing->diagram) : nullptr);
    if (drawing)
        m_view->setLights(drawing->longestPath);
    m_caption->setText(drawing ? drawing->caption : QString());
    m_caption->setVisible(drawing != nullptr);
    setDimmed(*m_view, !m_drawing.isCurrent());
}

} // namespace dynpert::ui
