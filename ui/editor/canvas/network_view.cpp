#include "ui/editor/canvas/network_view.h"

#include "core/model/removal.h"
#include "ui/editor/canvas/actions.h"
#include "ui/editor/canvas/critical_path_bar.h"
#include "ui/editor/canvas/minimap.h"
#include "ui/editor/canvas/name_box.h"
#include "ui/editor/canvas/overlays.h"
#include "ui/editor/canvas/picker.h"
#include "ui/editor/canvas/pointer_tool.h"
#include "ui/widgets/text/text.h"

#include <QAction>
#include <QScopedValueRollback>

namespace dynpert::ui {
namespace {

/// At this zoom names can still be read.
constexpr double legibleZoom = 0.7;

} // namespace

NetworkView::NetworkView(Document& document, Results& results, QWidget* parent)
    : PlaneView(parent), m_document(document),
      m_presenter(std::make_unique<canvas::Presenter>(document, results)),
      m_editor(std::make_unique<canvas::Editor>(document, results, *m_presenter)),
      m_actions(std::make_unique<canvas::Actions>(*this)),
      m_minimap(new canvas::Minimap(*this, *m_presenter)), m_note(new canvas::Footnote(this)),
      m_pathBar(new canvas::CriticalPathBar(*m_actions->criticalPaths, *m_actions->hideRest, this)),
      m_legend(new canvas::Legend(network().appearance(), this)), m_nameBox(new canvas::NameBox(this)),
      m_picker(new canvas::Picker(this)),
      m_pointer(std::make_unique<canvas::PointerTool>(*this, *m_editor, *m_note))
{
    setObjectName(QStringLiteral("networkView"));
    setAccessibleName(tr("Network of activities"));
    m_presenter->scene().setAppearance(palette(), font());
    setScene(&m_presenter->scene());
    connectCriticalPaths();
    connectEditing();
    connectViewing();
    updateLegendAndActions();
    followPlaces();
    followSelection();
}

NetworkView::~NetworkView()
{
    // The document outlives the members that its signals reach through this view.
    m_document.disconnect(this);
}

const canvas::NetworkScene& NetworkView::network() const
{
    return m_presenter->scene();
}

void NetworkView::followSimulation(const Job<Forecast>& simulation, bool isComing)
{
    m_pathBar->follow(simulation, isComing);
}

QString NetworkView::caption() const
{
    return m_pathBar->caption();
}

QList<QAction*> NetworkView::editActions() const
{
    const canvas::Actions& a = *m_actions;
    return {a.cut, a.copy, a.paste, a.duplicate, a.remove, a.bridge, nullptr, a.selectAll, a.find};
}

QList<QAction*> NetworkView::networkActions() const
{
    const canvas::Actions& a = *m_actions;
    return {a.add,    a.addSuccessor, a.addPredecessor, a.addParallel, a.rename, nullptr,
            a.linkTo, a.nextLink,     a.insert,         nullptr,       a.arrange};
}

QList<QAction*> NetworkView::viewActions() const
{
    const canvas::Actions& a = *m_actions;
    return {a.zoomIn, a.zoomOut, a.actualSize,    a.fit,     a.fitSelection,
            a.snap,   nullptr,   a.criticalPaths, a.hideRest};
}

QList<QAction*> NetworkView::toolActions() const
{
    return {m_actions->add, m_actions->arrange, m_actions->fit, m_actions->criticalPaths};
}

void NetworkView::connectCriticalPaths()
{
    const canvas::Actions& a = *m_actions;
    connect(m_pathBar, &canvas::CriticalPathBar::pathsChanged, this, [this] {
        const bool hidRest = m_presenter->hidesRest();
        m_presenter->setLitPaths(m_pathBar->paths());
        followViewport();
        if (m_presenter->hidesRest() != hidRest) {
            m_menuSpot.reset();
            showWhole();
        }
    });
    connect(a.criticalPaths, &QAction::toggled, this, [this](bool isOn) {
        if (isOn)
            emit simulationWanted();
    });
    // Nothing is edited while some of the network is hidden. These connections are made first, and so run
    // before the commands do.
    const auto showRest = [this] { m_actions->hideRest->setChecked(false); };
    for (QAction* action : editActions() + networkActions()) {
        if (action && action != a.copy)
            connect(action, &QAction::triggered, this, showRest);
    }
    connect(m_editor.get(), &canvas::Editor::aboutToEdit, this, showRest);
    // A marked project's progress is edited by clicks on the nodes.
    connect(&m_document, &Document::markedProjectChanged, this, [this, showRest] {
        if (m_document.markedProject())
            showRest();
    });
    connect(a.hideRest, &QAction::toggled, this, [this](bool hides) {
        if (hides)
            m_document.markProject({});
    });
}

void NetworkView::connectEditing()
{
    const canvas::Actions& a = *m_actions;
    canvas::Editor* editor = m_editor.get();
    for (QAction* action : networkActions() + viewActions() + QList{a.find}) {
        if (action && action != a.snap)
            connect(action, &QAction::triggered, this, &NetworkView::wantsToBeSeen);
    }
    const auto on = [this](QAction* action, auto slot) { connect(action, &QAction::triggered, this, slot); };
    on(a.add, [this] { m_editor->add(spot()); });
    on(a.addSuccessor, [editor] { editor->addBeside(canvas::Side::Out); });
    on(a.addPredecessor, [editor] { editor->addBeside(canvas::Side::In); });
    on(a.addParallel, [this] { m_editor->addParallel(std::string(m_cursor)); });
    on(a.insert, [this] { m_editor->addInto(Link(*m_presenter->selectedLinks().begin()), m_menuSpot); });
    on(a.linkTo, [this] {
        m_picker->ask(tr("Link to the activity…"), m_document.snapshot(),
                      [this](const std::string& id) { m_editor->linkSelectionTo(id); });
    });
    on(a.nextLink, [editor] { editor->selectNextLink(); });
    on(a.rename, [this] { beginRenaming(m_cursor, m_document.beginGesture()); });
    on(a.remove, [editor] { editor->removeSelection(Bridging::None); });
    on(a.bridge, [editor] { editor->removeSelection(Bridging::KeepOrder); });
    on(a.cut, [editor] {
        editor->copy();
        editor->removeSelection(Bridging::None);
    });
    on(a.copy, [editor] { editor->copy(); });
    on(a.paste, [this] { m_editor->paste(spot()); });
    on(a.duplicate, [editor] { editor->duplicate(); });
    on(a.selectAll, [editor] { editor->selectAll(); });
    on(a.arrange, [editor] { editor->arrange(); });
    connect(a.snap, &QAction::toggled, editor, &canvas::Editor::setSnapping);

    connect(editor, &canvas::Editor::added, this, &NetworkView::keepAllInSight);
    connect(editor, &canvas::Editor::added, this, &NetworkView::beginRenaming);
    connect(editor, &canvas::Editor::cellsPasted, this, &NetworkView::cellsPasted);
    connect(editor, &canvas::Editor::reworkOffered, this, &NetworkView::offerRework);
    connect(editor, &canvas::Editor::refused, m_note, &canvas::Footnote::refuse);
    connect(m_pointer.get(), &canvas::PointerTool::renameRequested, a.rename, &QAction::trigger);
    connect(m_nameBox, &canvas::NameBox::renamed, this, [this](const QString& name) {
        const QScopedValueRollback renaming(m_isRenaming, true);
        m_rename(name);
    });
    connect(&m_document, &Document::changed, this, [this](Changes changes) {
        if (!m_isRenaming) {
            m_nameBox->finish();
            m_picker->finish();
        }
        if (changes.testFlag(Change::Replaced)) {
            m_note->say({});
            m_actions->criticalPaths->setChecked(false);
            showWhole();
        }
        updateLegendAndActions();
    });
    connect(m_presenter.get(), &canvas::Presenter::selectionChanged, this, &NetworkView::followSelection);
}

void NetworkView::connectViewing()
{
    const canvas::Actions& a = *m_actions;
    const auto on = [this](QAction* action, auto slot) { connect(action, &QAction::triggered, this, slot); };
    constexpr double zoomStep = 1.25;
    on(a.zoomIn, [this] { zoomTo(zoom() * zoomStep); });
    on(a.zoomOut, [this] { zoomTo(zoom() / zoomStep); });
    on(a.actualSize, [this] { zoomTo(1); });
    on(a.fit, [this] { showWhole(); });
    on(a.fitSelection, [this] {
        // What is selected may be hidden.
        if (selectionBounds().isNull())
            m_actions->hideRest->setChecked(false);
        fit(selectionBounds());
    });
    on(a.find, [this] {
        m_picker->ask(tr("Find by name or id"), m_document.snapshot(), [this](const std::string& id) {
            m_presenter->select({id});
            if (zoom() < legibleZoom || !visibleArea().contains(selectionBounds()))
                lookAt(selectionBounds().center(), zoom() < legibleZoom ? 1 : zoom());
        });
    });

    const auto revealSelection = [this] {
        if (const QRectF bounds = selectionBounds(); !bounds.isNull() && !visibleArea().contains(bounds))
            reveal(bounds);
    };
    connect(m_editor.get(), &canvas::Editor::wantsSelectionSeen, this, revealSelection);
    connect(m_presenter.get(), &canvas::Presenter::selectedElsewhere, this, [this, revealSelection] {
        m_nameBox->finish();
        if (m_document.selection().size() == 1)
            revealSelection();
    });
    connect(m_editor.get(), &canvas::Editor::arranged, this, &NetworkView::showWhole);
    connect(m_editor.get(), &canvas::Editor::aboutToEdit, this, [this] {
        m_keepsShowingWhole = false;
        m_showedAll = visibleArea().contains(content());
    });
    connect(m_pointer.get(), &canvas::PointerTool::pressed, this, [this] { m_keepsShowingWhole = false; });
    connect(m_presenter.get(), &canvas::Presenter::placesChanged, this, &NetworkView::followPlaces);
    connect(&m_document, &Document::markedProjectChanged, this, &NetworkView::updateLegendAndActions);
    connect(this, &PlaneView::resized, m_picker, &canvas::Picker::finish);
    connect(this, &PlaneView::resized, this, &NetworkView::followViewport);
    connect(this, &PlaneView::viewMoved, this, [this] {
        m_keepsShowingWhole = false;
        m_seen = visibleArea();
        m_nameBox->finish();
    });
}

void NetworkView::followViewport()
{
    m_pathBar->resize(width(), m_pathBar->sizeHint().height());
    setCoveredTop(m_pathBar->isHidden() ? 0 : m_pathBar->height());
    updateLegendAndActions();
    // Moving the view would close the name's box, and the next letters typed would run as commands.
    if (m_nameBox->isVisible())
        return;
    // Whoever saw the whole network wants to go on seeing it, as large as the viewport allows.
    const QRectF seenBefore = std::exchange(m_seen, visibleArea());
    const bool fitsBadly = zoom() < 1 || !m_seen.contains(content());
    if (m_keepsShowingWhole || (m_seen != seenBefore && seenBefore.contains(content()) && fitsBadly))
        showWhole();
}

void NetworkView::updateLegendAndActions()
{
    QString legend;
    if (const std::optional<std::size_t> marked = m_document.markedProject()) {
        constexpr int longestName = 24;
        const QString name = QString::fromStdString(m_document.project().today.underWay[*marked].name);
        legend = tr("%1: click an activity to set it in hand, done or to do. Esc ends this.")
                     .arg(Text::abridged(name.simplified(), longestName));
    }
    // The nodes do not make way for the legend, since they are about to be clicked.
    m_legend->setTitle(legend, m_pathBar->isHidden() ? 0 : m_pathBar->height());
    m_actions->enableFor(m_document.project().activities.size(), m_document.selection().size(),
                         m_presenter->selectedLinks().size());
}

void NetworkView::followPlaces()
{
    const bool hasRework = std::ranges::any_of(m_document.project().activities,
                                               [](const Activity& each) { return each.rework.has_value(); });
    setContent(canvas::extentOf(m_presenter->shownPlaces())
                   .adjusted(0, 0, 0, hasRework ? canvas::reworkLanePitch : 0));
    // An undone arrangement, for one, may leave nothing in sight.
    const bool isOutOfSight = !content().isNull() && !visibleArea().intersects(content());
    if (m_keepsShowingWhole || isOutOfSight || m_presenter->hidesRest())
        showWhole();
    m_minimap->redraw();
}

void NetworkView::followSelection()
{
    const Selection& selection = m_document.selection();
    if (!selection.empty() && !selection.contains(m_cursor))
        m_cursor = *selection.begin();
    m_actions->enableFor(m_document.project().activities.size(), selection.size(),
                         m_presenter->selectedLinks().size());
    const canvas::NodeItem* node = selection.empty() ? nullptr : network().node(m_cursor);
    setAccessibleDescription(node ? m_presenter->describe(*node) : QString());
}

void NetworkView::showWhole()
{
    fit(content());
    m_keepsShowingWhole = true;
}

void NetworkView::keepAllInSight()
{
    const double fitting = zoomFitting(content());
    if (!m_showedAll || visibleArea().contains(content()) || fitting < legibleZoom)
        return;
    if (fitting >= zoom())
        reveal(content());
    else
        fit(content());
}

QRectF NetworkView::selectionBounds() const
{
    Ids ids = m_document.selection();
    for (const Link& link : m_presenter->selectedLinks())
        ids.insert({link.from, link.to});
    canvas::Places places;
    for (const std::string& id : ids) {
        if (const auto found = m_presenter->shownPlaces().find(id); found != m_presenter->shownPlaces().end())
            places.insert(*found);
    }
    return canvas::extentOf(places);
}

QPointF NetworkView::spot() const
{
    const QPoint pointer = viewport()->mapFromGlobal(QCursor::pos());
    if (m_menuSpot)
        return *m_menuSpot;
    return viewport()->underMouse() && viewport()->rect().contains(pointer) ? mapToScene(pointer)
                                                                            : visibleArea().center();
}

void NetworkView::beginRenaming(const std::string& id, Gesture gesture)
{
    m_keepsShowingWhole = false;
    const QRectF box = canvas::boxAround(m_presenter->places().at(id));
    // From afar the name's box would hide the node that it names.
    if (zoom() < canvas::overviewZoom)
        zoomTo(legibleZoom, mapFromScene(box.center()));
    reveal(box);
    m_rename = [this, id, gesture](const QString& name) { m_editor->rename(id, name, gesture); };
    const QRectF line(box.left() + 5, box.top(), box.width() - 10, box.height() / 2 - 2);
    m_nameBox->open(QString::fromStdString(findById(m_document.project().activities, id)->name),
                    mapFromScene(line).boundingRect());
}

void NetworkView::drawBackground(QPainter* painter, const QRectF& rect)
{
    PlaneView::drawBackground(painter, rect);
    m_presenter->scene().paint(*painter, rect, canvas::Medium::Screen);
    if (!m_presenter->places().empty())
        return;
    painter->save();
    painter->resetTransform();
    painter->setFont(font());
    canvas::paintHint(*painter, viewport()->rect(), network().appearance(),
                      tr("Double-click to add the first activity"),
                      tr("Then drag from its right edge to add the one that follows.\n"
                         "By keyboard: A adds an activity, S a successor, and L a link."));
    painter->restore();
}

void NetworkView::changeEvent(QEvent* event)
{
    PlaneView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        m_presenter->scene().setAppearance(palette(), font());
        m_minimap->redraw();
    }
}

} // namespace dynpert::ui
