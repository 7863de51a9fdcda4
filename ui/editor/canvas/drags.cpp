#include "ui/editor/canvas/drags.h"

#include "core/io/wording.h"
#include "core/model/flow_edits.h"

#include <QCoreApplication>
#include <QGraphicsPathItem>

namespace dynpert::ui::canvas {
namespace {

/// An outline that lies over the scene while a drag lasts.
std::unique_ptr<QGraphicsPathItem> addSketch(NetworkScene& scene)
{
    QColor colour = scene.appearance().theme.current;
    const QPen pen(colour, 0, Qt::DashLine);
    colour.setAlphaF(0.1F);
    return std::unique_ptr<QGraphicsPathItem>(scene.addPath({}, pen, colour));
}

class SceneDrag : public Drag {
public:
    explicit SceneDrag(Editor& editor) : m_editor(editor) {}
    ~SceneDrag() override { scene().clearEmphasis(); }

protected:
    Editor& editor() const { return m_editor; }
    NetworkScene& scene() const { return m_editor.presenter().scene(); }
    const Project& project() const { return m_editor.document().project(); }
    QString labelOf(const std::string& id) const { return scene().node(id)->look().label; }

    /// `id`, and all that come before it (Side::In) or after it.
    Ids withRelatives(const std::string& id, Side side) const
    {
        const std::vector<Activity>& activities = project().activities;
        const AdjacencyLists predecessors = predecessorsOf(activities);
        const std::vector<bool> reached =
            reachableFrom(side == Side::In ? predecessors : reversed(predecessors), indexIn(project(), id));
        Ids ids;
        for (std::size_t a = 0; a < activities.size(); ++a) {
            if (reached[a])
                ids.insert(activities[a].id);
        }
        return ids;
    }

private:
    Editor& m_editor;
};

class BandDrag final : public SceneDrag {
public:
    BandDrag(Editor& editor, QPointF corner) : SceneDrag(editor), m_corner(corner), m_band(addSketch(scene()))
    {
    }
    ~BandDrag() override { editor().presenter().showSelection(); }

    Advice follow(const Pointer& pointer) override
    {
        const QRectF band = QRectF(m_corner, pointer.point).normalized();
        QPainterPath outline;
        outline.addRect(band);
        m_band->setPath(outline);
        m_caught = editor().document().selection();
        m_caught.merge(scene().nodesIn(band));
        scene().showSelection(m_caught, {});
        return {};
    }

    void drop() override { editor().presenter().select(m_caught); }

private:
    QPointF m_corner;
    std::unique_ptr<QGraphicsPathItem> m_band;
    Ids m_caught;
};

class MoveDrag final : public SceneDrag {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::canvas::MoveDrag)

public:
    MoveDrag(Editor& editor, const NodeLook& held, QPointF grip)
        : SceneDrag(editor), m_ids(editor.document().selection()), m_start(held.centre), m_grip(grip),
          m_before(withRelatives(held.id, Side::In)), m_after(withRelatives(held.id, Side::Out))
    {
        m_ids.insert(held.id);
    }
    ~MoveDrag() override { scene().displace({}, {}); }

    Advice follow(const Pointer& pointer) override
    {
        const QPointF centre = m_start + pointer.point - m_grip;
        m_offset =
            (pointer.modifiers.testFlag(Qt::ControlModifier) ? centre : editor().aligned(centre)) - m_start;
        scene().displace(m_ids, m_offset);
        if (LinkItem* was = m_into ? scene().link(*m_into) : nullptr)
            was->setEmphasis(Emphasis::None);
        m_into.reset();
        if (m_ids.size() > 1)
            return {};

        const double reach = std::max(pointer.slack, nodeSize.height() / 3);
        LinkItem* under = scene().linkAt(pointer.point, reach, *m_ids.begin());
        if (!under)
            under = scene().linkAt(centre, reach, *m_ids.begin());
        if (!under || under->look().rework)
            return {};
        const Link link = under->look().link;
        if (m_after.contains(link.from) || m_before.contains(link.to))
            return {};
        // Tidying a drawing must not change the network, so an activity that has links needs a key too.
        if (m_before.size() + m_after.size() > 2 && !pointer.modifiers.testFlag(Qt::ShiftModifier))
            return {tr("Hold Shift to insert it between “%1” and “%2”.")
                        .arg(labelOf(link.from), labelOf(link.to))};
        m_into = link;
        under->setEmphasis(Emphasis::Target);
        return {tr("Release to insert it between “%1” and “%2”.").arg(labelOf(link.from), labelOf(link.to))};
    }

    void drop() override { editor().move(m_ids, m_offset, m_into); }

private:
    Ids m_ids;
    QPointF m_start;
    QPointF m_grip;
    Ids m_before;
    Ids m_after;
    QPointF m_offset;
    std::optional<Link> m_into;
};

/// Draws a link out of one port of `anchor`: a new one, or in place of `replaced`.
class LinkDrag final : public SceneDrag {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::canvas::LinkDrag)

public:
    LinkDrag(Editor& editor, std::string anchor, Side side, std::optional<Link> replaced = {})
        : SceneDrag(editor), m_anchor(std::move(anchor)), m_side(side), m_replaced(std::move(replaced)),
          m_closingCycle(withRelatives(m_anchor, opposite(side))), m_newNodeSketch(addSketch(scene()))
    {
        scene().clearEmphasis();
        for (const std::string& id : m_closingCycle)
            resetEmphasis(id);
        if (m_replaced)
            scene().link(*m_replaced)->setEmphasis(Emphasis::Faded);
    }

    Advice follow(const Pointer& pointer) override
    {
        NodeItem* over = scene().nodeAt(pointer.point, 2 * pointer.slack);
        if (m_target && (!over || over->look().id != *m_target))
            resetEmphasis(*m_target);
        m_target.reset();
        m_spot.reset();
        m_obstacle.clear();
        m_offersRework = false;
        m_newNodeSketch->setPath({});
        if (!over)
            return followInOpen(pointer.point);

        m_target = over->look().id;
        if (m_target == m_anchor) {
            draw(pointer.point, Emphasis::Hovered);
            return {};
        }
        if (link() != m_replaced) {
            if (const std::optional<Message> obstacle = linkObstacle(project(), link()))
                m_obstacle = translated(*obstacle);
        }
        if (!m_replaced && m_closingCycle.contains(*m_target)) {
            const std::optional<Message> obstacle = reworkObstacle(project(), link());
            m_offersRework = !obstacle;
            m_obstacle = obstacle ? m_obstacle + u' ' + translated(*obstacle) : QString();
        }
        const Emphasis verdict = m_obstacle.isEmpty() ? Emphasis::Target : Emphasis::Refused;
        over->setEmphasis(verdict);
        draw(m_obstacle.isEmpty() ? portOf(over->box(), opposite(m_side)) : pointer.point, verdict);
        if (m_offersRework)
            return {tr("A link would close a cycle here. Release to make it rework.")};
        return {m_obstacle, true};
    }

    void drop() override
    {
        if (!m_obstacle.isEmpty())
            emit editor().refused(m_obstacle);
        else if (m_offersRework)
            emit editor().reworkOffered(link());
        else if (m_spot)
            editor().add(*m_spot, m_side == Side::Out ? Ids{m_anchor} : Ids(),
                         m_side == Side::In ? Ids{m_anchor} : Ids());
        else if (!m_target && m_replaced)
            editor().unlink(*m_replaced);
        else if (m_target && m_target != m_anchor && m_replaced)
            editor().relink(*m_replaced, link());
        else if (m_target && m_target != m_anchor)
            editor().link(link());
    }

private:
    Link link() const { return m_side == Side::Out ? Link{m_anchor, *m_target} : Link{*m_target, m_anchor}; }
    QPointF origin() const { return portOf(scene().node(m_anchor)->box(), m_side); }

    void resetEmphasis(const std::string& id) const
    {
        const Emphasis barred = id == m_anchor ? Emphasis::Hovered : Emphasis::Faded;
        scene().node(id)->setEmphasis(m_closingCycle.contains(id) ? barred : Emphasis::None);
    }

    void draw(QPointF end, Emphasis emphasis)
    {
        scene().draftLink().setEmphasis(emphasis);
        scene().draftLink().route(m_side == Side::Out ? origin() : end, m_side == Side::Out ? end : origin());
    }

    Advice followInOpen(QPointF point)
    {
        if (m_replaced || QLineF(origin(), point).length() < 1.5 * gridStep) {
            draw(point, Emphasis::Hovered);
            return {m_replaced ? tr("Release here to delete the link, or press Esc to keep it.") : QString()};
        }
        m_spot = editor().aligned(point - portOf(boxAround({}), opposite(m_side)));
        QPainterPath outline;
        outline.addRoundedRect(boxAround(*m_spot), cornerRadius, cornerRadius);
        m_newNodeSketch->setPath(outline);
        draw(point, Emphasis::Hovered);
        return {m_side == Side::Out ? tr("Release on an activity to link it, or here to add a successor.")
                                    : tr("Release on an activity to link it, or here to add a predecessor.")};
    }

    std::string m_anchor;
    Side m_side;
    std::optional<Link> m_replaced;
    Ids m_closingCycle; ///< a link to any of these would close a cycle
    std::unique_ptr<QGraphicsPathItem> m_newNodeSketch;
    std::optional<std::string> m_target;
    QString m_obstacle;
    bool m_offersRework = false;
    std::optional<QPointF> m_spot; ///< for a new activity
};

} // namespace

std::unique_ptr<Drag> beginDrag(Editor& editor, const Hit& hit, const Pointer& press)
{
    if (hit.port)
        return std::make_unique<LinkDrag>(editor, hit.node->look().id, *hit.port);
    if (hit.node)
        return std::make_unique<MoveDrag>(editor, hit.node->look(), press.point);
    if (!hit.link || hit.link->look().rework)
        return std::make_unique<BandDrag>(editor, press.point);
    const Link link = hit.link->look().link;
    if (QLineF(press.point, hit.link->to()).length() <= QLineF(press.point, hit.link->from()).length())
        return std::make_unique<LinkDrag>(editor, link.from, Side::Out, link);
    return std::make_unique<LinkDrag>(editor, link.to, Side::In, link);
}

} // namespace dynpert::ui::canvas
