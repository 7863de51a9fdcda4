#include "ui/canvas/presenter.h"

#include <QScopedValueRollback>

namespace dynpert::ui::canvas {

Presenter::Presenter(Document& document, Results& results) : m_document(document), m_results(results)
{
    results.watch(m_layout, tr("Arranging the network"));
    connect(&document, &Document::changed, this, &Presenter::follow);
    connect(&document, &Document::marksChanged, this, &Presenter::annotate);
    connect(&document, &Document::shadingChanged, this, &Presenter::annotate);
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

void Presenter::follow(Changes changes)
{
    if (changes.testFlag(Change::Replaced))
        m_selectedLinks.clear();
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
        if (m_layout.result() && m_layout.result()->outline == outlineOf(project))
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
    const Places before = m_places;
    if (placesMayDiffer)
        m_places = findPlaces();
    m_look = lookOf(*m_shown, m_places);
    annotate();

    const std::size_t lost = std::erase_if(m_selectedLinks, [this](const Link& link) {
        return !m_scene.link(link) || m_scene.link(link)->look().isGhost();
    });
    showSelection();
    if (lost > 0)
        emit selectionChanged();
    if (m_places != before)
        emit placesChanged();
}

void Presenter::annotate()
{
    // The jobs hear of an edit first. follow() comes next, and does this then.
    if (m_shown != m_document.snapshot())
        return;
    NetworkLook network = m_look;
    if (const Job<Proposal>& job = m_results.proposal(); job.result())
        markProposal(network, *job.project(), job.result()->evaluation.allocation, job.isCurrent());
    if (const auto& problems = m_results.problems().result())
        markProblems(network, *problems);
    if (const std::optional<StateMarks>& marks = m_document.marks())
        markState(network, *marks);
    if (const std::optional<Shading>& shading = m_document.shading())
        markShares(network, *shading);
    m_scene.present(network);
}

} // namespace dynpert::ui::canvas
