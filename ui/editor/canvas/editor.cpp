#include "ui/editor/canvas/editor.h"

#include "core/io/project_file.h"
#include "core/io/wording.h"
#include "core/model/copying.h"
#include "core/model/flow_edits.h"
#include "ui/editor/canvas/occupancy.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace dynpert::ui::canvas {
namespace {

/// A project file of the copied activities.
const QLatin1String clipboardFormat("application/x-dynpert");

Occupancy occupancyOf(const Places& places)
{
    Occupancy taken;
    for (const auto& [id, centre] : places)
        taken.add(centre);
    return taken;
}

Ids neighboursOf(const Project& project, const std::string& id, Side side)
{
    Ids found;
    const Activity& middle = *findById(project.activities, id);
    for (const Activity& other : project.activities) {
        if (side == Side::In ? std::ranges::count(middle.after, other.id) > 0
                             : std::ranges::count(other.after, id) > 0)
            found.insert(other.id);
    }
    return found;
}

} // namespace

Editor::Editor(Document& document, Results& results, Presenter& presenter)
    : m_document(document), m_presenter(presenter)
{
    results.watch(m_layout, tr("Arranging the network"));
    connect(&m_layout, &JobBase::changed, this, &Editor::adoptArrangement);
    connect(&document, &Document::selectionChanged, this, [this] { m_nudging = Gesture::None; });
    // A later edit wins over an arrangement that is still being worked out.
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (m_layout.isRunning() && changes.testAnyFlags(placeChanges))
            m_layout.clear();
    });
}

bool Editor::edit(const QString& text, const std::function<void(Project&)>& change, Gesture gesture)
{
    emit aboutToEdit();
    try {
        m_document.edit(
            text,
            [&](Project& project) {
                fixPlaces(project, m_presenter.places());
                change(project);
            },
            gesture);
        return true;
    } catch (const Refusal& refusal) {
        emit refused(translated(refusal.problems()));
        return false;
    }
}

QPointF Editor::placeOf(const std::string& id) const
{
    return m_presenter.places().at(id);
}

void Editor::addWith(const QString& text, QPointF point,
                     const std::function<void(Project&, const std::string&)>& join)
{
    const Gesture gesture = m_document.beginGesture();
    std::string id;
    const auto change = [&](Project& project) {
        id = addActivity(project, toPosition(point));
        join(project, id);
    };
    if (!edit(text, change, gesture))
        return;
    m_presenter.select({id});
    emit added(id, gesture);
}

void Editor::add(QPointF point, const Ids& before, const Ids& after)
{
    addWith(tr("Add activity"), occupancyOf(m_presenter.places()).freeSpot(aligned(point)),
            [&](Project& project, const std::string& id) {
                project.activities.back().after.assign(before.begin(), before.end());
                for (Activity& activity : project.activities) {
                    if (after.contains(activity.id))
                        activity.after.push_back(id);
                }
            });
}

void Editor::addBeside(Side side)
{
    const Selection selection = m_document.selection();
    std::vector<QPointF> centres;
    for (const std::string& id : selection)
        centres.push_back(placeOf(id));
    add(beside(centres, side), side == Side::Out ? selection : Ids(), side == Side::In ? selection : Ids());
}

void Editor::addParallel(const std::string& id)
{
    const Project& project = m_document.project();
    add(placeOf(id), neighboursOf(project, id, Side::In), neighboursOf(project, id, Side::Out));
}

void Editor::addInto(const Link& link, std::optional<QPointF> point)
{
    // Nothing can stand in an arrow of rework. Its chance is in the form of its check.
    if (!hasLink(m_document.project(), link)) {
        m_presenter.select({link.from});
        return;
    }
    addWith(tr("Insert activity"), aligned(point.value_or((placeOf(link.from) + placeOf(link.to)) / 2)),
            [&](Project& project, const std::string& id) {
                if (!insertIntoLink(project, id, link))
                    throw Refusal(
                        Message::tr("This link is part of a cycle. Delete one of the cycle's links first."));
                makeRoom(project, id, link);
            });
}

void Editor::rename(const std::string& id, const QString& name, Gesture gesture)
{
    const auto change = [&](Project& project) {
        if (Activity* activity = findById(project.activities, id))
            activity->name = name.trimmed().toStdString();
    };
    m_document.edit(tr("Rename activity"), change, gesture);
}

void Editor::move(const Ids& ids, QPointF offset, const std::optional<Link>& into, Gesture gesture)
{
    if (offset.isNull() && !into)
        return;
    const auto change = [&](Project& project) {
        for (Activity& activity : project.activities) {
            if (ids.contains(activity.id))
                activity.position = toPosition(placeOf(activity.id) + offset);
        }
        if (into && insertIntoLink(project, *ids.begin(), *into))
            makeRoom(project, *ids.begin(), *into);
    };
    const QString moving = ids.size() == 1 ? tr("Move activity") : tr("Move activities");
    edit(into ? tr("Insert activity") : moving, change, gesture);
    if (into)
        emit wantsSelectionSeen();
}

void Editor::nudge(QPointF steps)
{
    if (m_document.selection().empty())
        return;
    if (m_nudging == Gesture::None)
        m_nudging = m_document.beginGesture();
    move(Ids(m_document.selection()), steps * gridStep, {}, m_nudging);
    emit wantsSelectionSeen();
}

void Editor::link(const Link& link)
{
    edit(tr("Link activities"), [&](Project& project) { addLink(project, link); });
}

void Editor::makeRework(const Link& back)
{
    if (edit(tr("Add rework"), [&](Project& project) { setRework(project, back); }))
        m_presenter.select({back.from});
}

void Editor::linkSelectionTo(const std::string& id)
{
    const Selection& selection = m_document.selection();
    if (selection.size() == 1 && canBeRework(m_document.project(), {*selection.begin(), id})) {
        emit reworkOffered({*selection.begin(), id});
        return;
    }
    const auto change = [&](Project& project) {
        for (const std::string& from : m_document.selection()) {
            if (!addLink(project, {from, id}))
                throw Refusal(*linkObstacle(project, {from, id}));
        }
    };
    if (!edit(tr("Link activities"), change))
        return;
    m_presenter.select({id});
    emit wantsSelectionSeen();
}

void Editor::relink(const Link& before, const Link& after)
{
    if (before == after)
        return;
    if (edit(tr("Re-attach link"), [&](Project& project) { dynpert::relink(project, before, after); }))
        m_presenter.select({}, {after});
}

void Editor::unlink(const Link& link)
{
    edit(tr("Delete link"), [&](Project& project) { removeLink(project, link); });
}

void Editor::selectNextLink()
{
    if (!m_document.selection().empty())
        m_linkOwner = *m_document.selection().begin();
    const LinkSet& selected = m_presenter.selectedLinks();
    if (!selected.empty() && selected.begin()->from != m_linkOwner && selected.begin()->to != m_linkOwner)
        m_linkOwner = selected.begin()->from;
    const Project& project = m_document.project();
    if (!findById(project.activities, m_linkOwner))
        return;
    std::vector<Link> links;
    for (const std::string& id : neighboursOf(project, m_linkOwner, Side::Out))
        links.push_back({m_linkOwner, id});
    for (const std::string& id : neighboursOf(project, m_linkOwner, Side::In))
        links.push_back({id, m_linkOwner});
    if (const std::optional<Rework>& rework = findById(project.activities, m_linkOwner)->rework)
        links.push_back({m_linkOwner, rework->from.empty() ? m_linkOwner : rework->from});
    const auto next = selected.empty() ? 0 : std::ranges::find(links, *selected.begin()) - links.begin() + 1;
    if (next < std::ssize(links))
        m_presenter.select({}, {links[next]});
    else
        m_presenter.select({m_linkOwner});
}

void Editor::selectAll()
{
    Selection all;
    for (const Activity& activity : m_document.project().activities)
        all.insert(activity.id);
    m_presenter.select(all);
}

void Editor::removeSelection(Bridging bridging)
{
    const Selection activities = m_document.selection();
    const LinkSet links = m_presenter.selectedLinks();
    const QString ofLinks = links.size() == 1 ? tr("Delete link") : tr("Delete links");
    const QString ofActivities = activities.size() == 1 ? tr("Delete activity") : tr("Delete activities");
    edit(activities.empty() ? ofLinks : ofActivities, [&](Project& project) {
        for (const Link& link : links) {
            if (!hasLink(project, link) && hasRework(project, link))
                findById(project.activities, link.from)->rework.reset();
            removeLink(project, link);
        }
        removeActivities(project, activities, bridging);
        if (!project.baseline)
            return;
        // A ghost stays where its activity stood last, which need not be where it was pinned.
        for (Activity& pinned : project.baseline->activities) {
            if (activities.contains(pinned.id))
                pinned.position = toPosition(placeOf(pinned.id));
        }
    });
}

void Editor::restore(const std::string& id)
{
    const auto change = [&](Project& project) {
        restoreActivity(project, id);
        findById(project.activities, id)->position = toPosition(placeOf(id));
    };
    if (edit(tr("Restore activity"), change))
        m_presenter.select({id});
}

void Editor::copy() const
{
    Project copied = excerpt(m_document.project(), m_document.selection());
    fixPlaces(copied, m_presenter.places());
    QStringList names;
    for (const Activity& activity : copied.activities)
        names += QString::fromStdString(activity.label());
    auto* data = new QMimeData;
    data->setData(clipboardFormat, serializeProject(copied));
    data->setText(names.join(u'\n'));
    QGuiApplication::clipboard()->setMimeData(data);
}

void Editor::paste(QPointF centre)
{
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (!data || !data->hasFormat(clipboardFormat)) {
        if (data && data->text().contains(u'\t'))
            emit cellsPasted();
        else
            emit refused(tr("The clipboard holds no activities. Copy some on a canvas first."));
        return;
    }
    try {
        Project copied = parseProject(data->data(clipboardFormat)).project;
        const Places places = quickPlaces(copied);
        fixPlaces(copied, places);
        place(tr("Paste"), std::move(copied), snapped(centre - extentOf(places).center()));
    } catch (const Refusal& refusal) {
        emit refused(translated(refusal.problems()));
    }
}

void Editor::duplicate()
{
    Project copied = excerpt(m_document.project(), m_document.selection());
    fixPlaces(copied, m_presenter.places());
    place(tr("Duplicate"), std::move(copied), {0, rowPitch});
}

void Editor::place(const QString& text, Project copied, QPointF offset)
{
    const Occupancy taken = occupancyOf(m_presenter.places());
    const auto isCovered = [&](const Activity& a) {
        return !taken.isFree(QPointF(a.position->x, a.position->y) + offset);
    };
    while (std::ranges::any_of(copied.activities, isCovered))
        offset.ry() += rowPitch;
    std::vector<std::string> ids;
    if (!edit(text, [&](Project& project) { ids = dynpert::paste(project, copied, toPosition(offset)); }))
        return;
    m_presenter.select({ids.begin(), ids.end()});
    emit wantsSelectionSeen();
}

void Editor::arrange()
{
    m_layout.start(m_document.snapshot(), [](const Project& project, const Control& control, const auto&) {
        return arrangementOf(project, control);
    });
}

void Editor::adoptArrangement()
{
    if (m_layout.isRunning() || !m_layout.isCurrent() || !m_layout.result())
        return;
    const auto arrangement = m_layout.result();
    m_layout.clear();
    m_document.edit(tr("Arrange"), [&](Project& project) { setPlaces(project, arrangement->places); });
    emit arranged();
}

} // namespace dynpert::ui::canvas
