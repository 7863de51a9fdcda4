#include "ui/views/arcs/arc_canvas.h"

#include "ui/widgets/theme/dimming.h"

namespace dynpert::ui {

ArcCanvas::ArcCanvas(const QString& objectName, Document& document, Results& results, QWidget* parent)
    : DiagramView(objectName, tr("Activity-on-arc network"), parent), m_document(document),
      m_runner(*this, m_job, results, tr("Drawing the AoA network"), [this] {
          m_job.start(m_document.snapshot(),
                      [form = m_form](const Project& project, const Control& control, const auto&) {
                          return ArcDiagram::of(project, form, control);
                      });
      })
{
    connect(&document, &Document::changed, this, &ArcCanvas::follow);
    connect(&document, &Document::selectionChanged, this, &ArcCanvas::light);
    connect(&document, &Document::stateMarksChanged, this, &ArcCanvas::light);
    connect(&m_job, &JobBase::changed, this, &ArcCanvas::showResult);
    connect(this, &DiagramView::clicked, this,
            [this](int /*node*/, int edge, Qt::KeyboardModifiers modifiers) { select(edge, modifiers); });
}

void ArcCanvas::setForm(ArcDiagram::Form form)
{
    m_form = form;
    refit();
    m_runner.renew();
}

std::optional<Partition> ArcCanvas::markedPartition() const
{
    const std::optional<StateMarks>& marks = m_document.stateMarks();
    if (!marks || !m_job.isCurrent())
        return std::nullopt;
    std::vector<ActivityPhase> progress;
    for (const Activity& activity : m_job.project()->activities) {
        if (const auto active = marks->active.find(activity.id); active != marks->active.end())
            progress.push_back(active->second == 0 ? ActivityPhase::FirstPhase : ActivityPhase::SecondPhase);
        else
            progress.push_back(marks->finished.contains(activity.id) ? ActivityPhase::Finished
                                                                     : ActivityPhase::Waiting);
    }
    return partitionAt(m_job.result()->network, progress);
}

void ArcCanvas::showCut(Cut cut)
{
    m_cut = std::move(cut);
    light();
}

void ArcCanvas::follow(Changes changes)
{
    if (changes.testFlag(Change::Replaced) || m_document.project().activities.empty())
        m_job.clear();
    if (changes.testAnyFlags(Change::Structure | Change::Parameters | Change::Labels))
        m_runner.renew();
}

void ArcCanvas::showResult()
{
    const std::shared_ptr<const ArcDiagram>& result = m_job.result();
    const std::shared_ptr<const Diagram> drawn(result, result ? &result->diagram : nullptr);
    if (drawn != diagram())
        m_cut.clear();
    setDiagram(drawn);
    setDimmed(*this, !m_job.isCurrent());
    light();
}

void ArcCanvas::light()
{
    if (!m_job.result())
        return;
    const ArcNetwork& network = m_job.result()->network;
    const std::optional<Partition> marked = markedPartition();
    const Partition cut = marked.value_or(Partition{m_cut});
    Diagram::Lights lit{{cut.active.begin(), cut.active.end()}, {cut.dormant.begin(), cut.dormant.end()}};
    // The absorbing state has no cut: the project has reached the sink.
    if (marked && marked->active.empty())
        lit.nodes = {network.events - 1};
    for (int a = 0; a < std::ssize(network.arcs); ++a) {
        const int activity = network.arcs[a].activity;
        if (activity >= 0 && m_document.selection().contains(m_job.project()->activities[activity].id))
            lit.selected.insert(a);
    }
    setLights(std::move(lit));
}

void ArcCanvas::select(int edge, Qt::KeyboardModifiers modifiers)
{
    const bool extends = modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
    Selection selection = extends ? m_document.selection() : Selection();
    if (const int activity = edge < 0 ? -1 : m_job.result()->network.arcs[edge].activity; activity >= 0) {
        const std::string& id = m_job.project()->activities[activity].id;
        if (selection.erase(id) == 0)
            selection.insert(id);
    }
    m_document.select(std::move(selection));
}

} // namespace dynpert::ui
