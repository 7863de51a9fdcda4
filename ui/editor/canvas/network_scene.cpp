#include "ui/editor/canvas/network_scene.h"

#include <QPainter>

namespace dynpert::ui::canvas {
namespace {

/// Makes `items` show `looks`. An item whose look stays the same keeps what it has laid out.
template <typename Item, typename Look>
void reconcile(std::deque<Item>& items, const std::vector<Look>& looks, const Style& style)
{
    while (items.size() > looks.size())
        items.pop_back();
    while (items.size() < looks.size())
        items.emplace_back(style);
    for (std::size_t i = 0; i < looks.size(); ++i)
        items[i].setLook(looks[i]);
}

} // namespace

NetworkScene::NetworkScene(QObject* parent) : QGraphicsScene(parent)
{
    setItemIndexMethod(NoIndex);
    setAppearance(palette(), font());
}

void NetworkScene::setAppearance(const QPalette& palette, const QFont& font)
{
    m_style = {palette, themeFor(palette), font, m_style.linkInk, m_style.showsPorts};
    for (NodeItem& item : m_nodes)
        item.restyle();
    update();
}

void NetworkScene::present(const NetworkLook& network)
{
    clearEmphasis();
    if (!std::ranges::equal(m_nodes, network.nodes, [](const NodeItem& item, const NodeLook& look) {
            return item.look().id == look.id;
        })) {
        m_indexOf.clear();
        m_indexOf.reserve(network.nodes.size());
        for (std::size_t n = 0; n < network.nodes.size(); ++n)
            m_indexOf.emplace(network.nodes[n].id, n);
    }
    constexpr double clearLinksPerNode = 4;
    constexpr double leastInk = 0.25;
    m_style.linkInk = std::clamp(
        clearLinksPerNode * std::ssize(network.nodes) / (std::ssize(network.links) + 1), leastInk, 1.0);
    annotate(network.nodes);
    reconcile(m_links, network.links, m_style);
    displace({}, {});
}

void NetworkScene::annotate(const std::vector<NodeLook>& nodes)
{
    reconcile(m_nodes, nodes, m_style);
    update();
}

void NetworkScene::lightLinks(const LinkSet* lit)
{
    for (LinkItem& item : m_links) {
        if (!lit || item.look().rework)
            item.setLighting(Lighting::None);
        else
            item.setLighting(lit->contains(item.look().link) ? Lighting::Lit : Lighting::Faded);
    }
    update();
}

void NetworkScene::showSelection(const Ids& activities, const LinkSet& links)
{
    for (NodeItem& item : m_nodes)
        item.setSelected(activities.contains(item.look().id));
    for (LinkItem& item : m_links) {
        const LinkLook& look = item.look();
        item.setSelected(links.contains(look.link),
                         m_nodes[look.tail].isSelected() || m_nodes[look.head].isSelected());
    }
    update();
}

void NetworkScene::displace(const Ids& ids, QPointF offset)
{
    for (NodeItem& item : m_nodes)
        item.setOffset(ids.contains(item.look().id) ? offset : QPointF());
    for (LinkItem& item : m_links)
        item.join(m_nodes[item.look().tail], m_nodes[item.look().head]);
    update();
}

void NetworkScene::moveNodesTo(const Places& places)
{
    for (NodeItem& item : m_nodes) {
        if (const auto found = places.find(item.look().id); found != places.end())
            item.moveTo(found->second);
    }
    displace({}, {});
}

void NetworkScene::hover(const Hit& hit)
{
    const Hit before = std::exchange(m_hovered, hit);
    if (before == hit)
        return;
    if (before.node)
        before.node->setEmphasis(Emphasis::None);
    if (before.link)
        before.link->setEmphasis(Emphasis::None);
    if (hit.node)
        hit.node->setEmphasis(Emphasis::Hovered, hit.port);
    if (hit.link)
        hit.link->setEmphasis(Emphasis::Hovered);
    update();
}

LinkItem& NetworkScene::draftLink()
{
    return m_draftLink ? *m_draftLink : m_draftLink.emplace(m_style);
}

void NetworkScene::clearEmphasis()
{
    m_hovered = {};
    m_draftLink.reset();
    for (NodeItem& item : m_nodes)
        item.setEmphasis(Emphasis::None);
    for (LinkItem& item : m_links)
        item.setEmphasis(Emphasis::None);
    update();
}

const NodeItem* NetworkScene::node(const std::string& id) const
{
    const auto found = m_indexOf.find(id);
    return found == m_indexOf.end() ? nullptr : &m_nodes[found->second];
}

NodeItem* NetworkScene::node(const std::string& id)
{
    return const_cast<NodeItem*>(std::as_const(*this).node(id));
}

const LinkItem* NetworkScene::link(const Link& link) const
{
    const auto found =
        std::ranges::find_if(m_links, [&](const LinkItem& item) { return item.look().link == link; });
    return found == m_links.end() ? nullptr : &*found;
}

LinkItem* NetworkScene::link(const Link& link)
{
    return const_cast<LinkItem*>(std::as_const(*this).link(link));
}

QRectF NetworkScene::bounds() const
{
    QRectF all;
    for (const NodeItem& item : m_nodes)
        all |= item.bounds();
    for (const LinkItem& item : m_links)
        all |= item.bounds();
    return all;
}

const NodeItem* NetworkScene::ghostAt(QPointF point) const
{
    const auto found = std::ranges::find_if(
        m_nodes, [&](const NodeItem& item) { return item.look().isGhost() && item.box().contains(point); });
    return found == m_nodes.end() ? nullptr : &*found;
}

Ids NetworkScene::nodesIn(const QRectF& area) const
{
    Ids ids;
    for (const NodeItem& item : m_nodes) {
        if (!item.look().isGhost() && item.box().intersects(area))
            ids.insert(item.look().id);
    }
    return ids;
}

NodeItem* NetworkScene::nodeAt(QPointF point, double slack)
{
    // Of two that overlap, the nearer centre wins, so each can be picked up.
    NodeItem* nearest = nullptr;
    for (NodeItem& item : m_nodes) {
        const NodeLook& look = item.look();
        const bool isOn = item.box().adjusted(-slack, -slack, slack, slack).contains(point) ||
                          (look.isMilestone && NodeFace::nameBox(look).contains(point - item.centre()));
        if (isOn && !look.isGhost() &&
            (!nearest ||
             (item.centre() - point).manhattanLength() <= (nearest->centre() - point).manhattanLength()))
            nearest = &item;
    }
    return nearest;
}

LinkItem* NetworkScene::linkAt(QPointF point, double slack, const std::string& except)
{
    LinkItem* nearest = nullptr;
    for (LinkItem& item : m_links) {
        const std::optional<double> distance = item.distance(point, slack);
        const LinkLook& look = item.look();
        if (distance && !look.isGhost() && look.link.from != except && look.link.to != except) {
            nearest = &item;
            slack = *distance;
        }
    }
    return nearest;
}

Hit NetworkScene::hitAt(QPointF point, double slack)
{
    // Where several links share a port, selecting one is the way to take hold of it.
    for (LinkItem& item : m_links) {
        if (item.isSelected() && item.distance(point, slack))
            return {.link = &item};
    }
    constexpr double leastPortReach = 10;
    constexpr double mostPortReach = 18;
    const double portReach = std::clamp(2 * slack, leastPortReach, mostPortReach);
    LinkItem* passing = linkAt(point, slack);
    if (NodeItem* item = nodeAt(point, portReach)) {
        const QRectF box = item->box();
        // Just outside the In port lie the arrowheads, by which links are re-attached.
        const bool onArrowhead = passing && point.x() < box.left() - portRadius;
        for (const Side side : {Side::Out, Side::In}) {
            if (m_style.showsPorts && !onArrowhead &&
                QLineF(point, portOf(box, side)).length() <= std::min(portReach, box.width() / 4))
                return {item, side};
        }
    }
    if (NodeItem* item = nodeAt(point, 0))
        return {item};
    return {.link = passing};
}

void NetworkScene::paint(QPainter& painter, const QRectF& area, Medium medium)
{
    const auto paintLinks = [&](auto isInLayer) {
        for (const LinkItem& item : m_links) {
            if (isInLayer(item) && item.bounds().intersects(area))
                item.paint(painter, medium);
        }
    };
    const auto paintNodes = [&](auto isInLayer) {
        for (NodeItem& item : m_nodes) {
            if (isInLayer(item) && item.bounds().intersects(area))
                item.paint(painter, medium);
        }
    };
    painter.save();
    paintLinks([](const LinkItem& item) { return item.look().isGhost(); });
    paintNodes([](const NodeItem& item) { return item.look().isGhost(); });
    paintLinks([](const LinkItem& item) { return !item.look().isGhost() && !item.standsOut(); });
    paintLinks([](const LinkItem& item) { return !item.look().isGhost() && item.standsOut(); });
    paintNodes([](const NodeItem& item) { return !item.look().isGhost() && !item.isSelected(); });
    paintNodes([](const NodeItem& item) { return !item.look().isGhost() && item.isSelected(); });
    if (m_draftLink)
        m_draftLink->paint(painter, medium);
    painter.restore();
}

void NetworkScene::drawBackground(QPainter* painter, const QRectF& rect)
{
    paint(*painter, rect, Medium::Export);
}

} // namespace dynpert::ui::canvas
