#include "ui/editor/canvas/presenter.h"

#include "core/model/flow_edits.h"
#include "ui/document/progress_commands.h"
#include "ui/editor/canvas/node_text.h"

#include <QScopedValueRollback>

namespace dynpert::ui::canvas {

Presenter::Presenter(Document& document, Results& results) : m_document(document), m_results(results)
{
    results.watch(m_layout, tr("Arranging the network"));
    connect(&m_drawing, &JobBase::changed, this, &Presenter::adoptLook);
    connect(&document, &Document::changed, this, &Presenter::follow);
    connect(&document, &Document::shownKindChanged, this, [this] { rebuild(false); });
    connect(&document, &Document::stateMarksChanged, this, &Presenter::annotate);
    connect(&document, &Document::markedProjectChanged, this, &Presenter::annotate);
    connect(&results.proposal(), &JobBase::changed, this, &Presenter::annotate);
    connect(&results.problems(), &JobBase::changed, this, &Presenter::annotate);
    connect(&results, &Results::restarted, this, [this] { rebuild(true); });
    connect(&m_layout, &JobBase::changed, this, [this] {
        if (m_layout.isCurrent() && !m_layout.isRunning() && isUnplaced(m_document.project()))
            rebuild(true);
    });
    connect(&document, &Document::selectionChanged, this, [this] {
        if (m_selecting)
            return;
        m_selectedLinks.clear();
        showSelection();
        emit selectionChanged();
        emit selectedElsewhere();
    });
    rebuild(true);
}

void Presenter::select(const Selection& activities, const LinkSet& links)
{
    const QScopedValueRollback selecting(m_selecting, true);
    m_selectedLinks = links;
    m_document.select(activities);
    showSelection();
    emit selectionChanged();
}

void Presenter::showSelection()
{
    m_scene.showSelection(m_document.selection(), m_selectedLinks);
}

void Presenter::setLitPaths(std::optional<LitPaths> paths)
{
    if (paths == m_lit)
        return;
    const bool willHide = paths && paths->hidesRest;
    const bool showsSameItems =
        willHide == hidesRest() &&
        (!willHide || (paths->activities == m_lit->activities && paths->links == m_lit->links));
    m_lit = std::move(paths);
    // A rebuild would cancel a drag, and simulations end at any moment.
    if (showsSameItems) {
        annotate();
        lightLinks();
    } else {
        // The jobs hear of an edit before follow() does, so the places may be behind.
        rebuild(m_shown != m_document.snapshot());
    }
}

void Presenter::lightLinks()
{
    m_scene.lightLinks(m_lit ? &m_lit->links : nullptr);
}

void Presenter::follow(Changes changes)
{
    if (changes.testFlag(Change::Replaced)) {
        emit aboutToRebuild();
        m_selectedLinks.clear();
        m_lit.reset();
        m_litOnlyPlaces.reset();
        present({});
    }
    if (changes.testAnyFlags(~Changes(Change::Goals))) {
        rebuild(changes.testAnyFlags(placeChanges));
    } else {
        m_shown = m_document.snapshot();
        annotate();
    }
}

Places Presenter::findPlaces()
{
    const Project& project = m_document.project();
    if (isUnplaced(project)) {
        if (m_layout.result() && m_layout.result()->topology == topologyOf(project))
            return m_layout.result()->places;
        m_layout.start(m_document.snapshot(), [](const Project& unplaced, const Control& control,
                                                 const auto&) { return arrangementOf(unplaced, control); });
    }
    return quickPlaces(project);
}

void Presenter::rebuild(bool placesMayDiffer)
{
    emit aboutToRebuild();
    m_shown = m_document.snapshot();
    bool moved = false;
    if (placesMayDiffer) {
        const Places before = std::exchange(m_places, findPlaces());
        moved = m_places != before;
    }
    const std::optional<Places> litOnlyBefore = std::exchange(m_litOnlyPlaces, {});
    if (m_lit && m_lit->hidesRest)
        m_litOnlyPlaces = placesOfLitOnly(*m_shown, *m_lit);
    moved = moved || m_litOnlyPlaces != litOnlyBefore;
    m_scene.setShowsPorts(!hidesRest());
    // Reading every formula and routing every link of more than this would take longer than a frame.
    constexpr std::size_t mostAtOnce = 300;
    if (m_places.size() <= mostAtOnce) {
        m_drawing.clear();
        present(lookOf(*m_shown, m_places, m_document.shownKind()));
    } else {
        m_drawing.start(m_shown, [places = m_places, kind = m_document.shownKind()](
                                     const Project& project, const Control& control, const auto&) {
            return lookOf(project, places, kind, control);
        });
        if (moved)
            m_scene.moveNodesTo(shownPlaces());
    }

    const auto isGone = [this](const Link& link) {
        return !(hasLink(*m_shown, link) || hasRework(*m_shown, link)) || !m_places.contains(link.from);
    };
    if (const std::size_t dropped = std::erase_if(m_selectedLinks, isGone); dropped > 0) {
        // A deleted link of the baseline stays in the scene, as a ghost.
        showSelection();
        emit selectionChanged();
    }
    if (moved)
        emit placesChanged();
}

void Presenter::adoptLook()
{
    if (m_drawing.isCurrent() && !m_drawing.isRunning() && m_drawing.result()) {
        emit aboutToRebuild();
        present(*m_drawing.result());
    }
}

void Presenter::present(const NetworkLook& network)
{
    m_nodes = network.nodes;
    const NetworkLook marked{markedNodes(), network.links};
    if (m_litOnlyPlaces)
        m_scene.present(litOnly(marked, *m_lit, *m_litOnlyPlaces));
    else
        m_scene.present(marked);
    lightLinks();
    showSelection();
}

void Presenter::annotate()
{
    // The jobs hear of an edit, and report it here, before follow() does. follow() then annotates the new
    // network.
    if (m_shown != m_document.snapshot() || !isInStep())
        return;
    m_scene.annotate(m_litOnlyPlaces ? litOnly({markedNodes()}, *m_lit, *m_litOnlyPlaces).nodes
                                     : markedNodes());
}

NodeLooks Presenter::markedNodes() const
{
    NodeLooks nodes = m_nodes;
    if (const Job<Proposal>& job = m_results.proposal(); job.result())
        markProposal(nodes, *job.project(), job.result()->forecast.allocation, job.isCurrent());
    if (const auto& problems = m_results.problems().result(); problems && !problems->empty())
        markProblems(nodes, *problems);
    if (const std::optional<StateMarks>& marks = m_document.stateMarks())
        markState(nodes, *marks);
    if (const std::optional<Progress> progress = markedProgress(m_document))
        markProgress(nodes, *progress);
    if (m_lit)
        markCriticality(nodes, *m_lit);
    return nodes;
}

QString Presenter::describe(const NodeItem& node) const
{
    const auto& problems = m_results.problems().result();
    const Problems none;
    return NodeText::description(node.look(), problems ? *problems : none);
}

} // namespace dynpert::ui::canvas
