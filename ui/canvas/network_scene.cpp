#include "ui/canvas/network_scene.h"

namespace dynpert::ui::canvas {
namespace {

enum Layer { GhostLinkLayer, GhostLayer, LinkLayer, NodeLayer, LiftedLayer };

/// Makes `items` hold one item for each of `looks`, and keeps those that it has.
template <typename Key, typename Item, typename Look>
void reconcile(NetworkScene& scene, std::map<Key, Item*>& items, const std::vector<Look>& looks,
               Key Look::*key)
{
    std::map<Key, Item*> old = std::exchange(items, {});
    for (const Look& look : looks) {
        auto entry = old.extract(look.*key);
        Item*& item = entry ? items.insert(std::move(entry)).position->second : items[look.*key];
        if (!item) {
            item = new Item(scene.appearance());
            scene.addItem(item);
        }
        item->setLook(look);
    }
    for (const auto& [gone, item] : old)
        delete item;
}

} // namespace

NetworkScene::NetworkScene(QObject* parent) : QGraphicsScene(parent)
{
    // An index would be rebuilt throughout a drag, and costs more than it saves.
    setItemIndexMethod(NoIndex);
    setAppearance(palette(), font());
}

void NetworkScene::setAppearance(const QPalette& palette, const QFont& font)
{
    m_style = {palette, themeFor(palette), font};
    for (const auto& [id, item] : m_nodes)
        item->restyle();
    update();
}

void NetworkScene::present(const NetworkLook& network)
{
    reconcile(*this, m_nodes, network.nodes, &NodeLook::id);
    reconcile(*this, m_links, network.links, &LinkLook::link);
    const auto isKept = [](const auto& items, const auto* item) {
        return std::ranges::any_of(items, [&](const auto& entry) { return entry.second == item; });
    };
    if (!isKept(m_nodes, m_hovered.node) && !isKept(m_links, m_hovered.link))
        m_hovered = {};
    for (const auto& [id, item] : m_nodes)
        place(*item);
    for (const auto& [ends, item] : m_links)
        route(*item);
}

void NetworkScene::place(NodeItem& item)
{
    const bool isLifted = m_displaced.contains(item.look().id);
    item.setPos(item.look().centre + (isLifted ? m_offset : QPointF()));
    item.setZValue(isLifted ? LiftedLayer : item.look().isGhost() ? GhostLayer : NodeLayer);
}

void NetworkScene::route(LinkItem& item)
{
    const Link& ends = item.look().link;
    const bool tailMoves = m_displaced.contains(ends.from);
    const bool headMoves = m_displaced.contains(ends.to);
    std::optional<double> lane = tailMoves == headMoves ? item.look().lane : std::nullopt;
    if (lane && tailMoves)
        *lane += m_offset.y();
    item.route(portOf(m_nodes.at(ends.from)->box(), Side::Out), portOf(m_nodes.at(ends.to)->box(), Side::In),
               lane);
    item.setZValue(item.look().isGhost() ? GhostLinkLayer : LinkLayer);
}

void NetworkScene::showSelection(const Ids& activities, const LinkSet& links)
{
    m_chosenLinks = links;
    for (const auto& [id, item] : m_nodes)
        item->setChosen(activities.contains(id));
    for (const auto& [ends, item] : m_links)
        item->setChosen(links.contains(ends), activities.contains(ends.from) || activities.contains(ends.to));
}

void NetworkScene::displace(const Ids& ids, QPointF offset)
{
    Ids affected = std::exchange(m_displaced, ids);
    affected.insert(ids.begin(), ids.end());
    m_offset = offset;
    for (const std::string& id : affected) {
        if (NodeItem* item = node(id))
            place(*item);
    }
    for (const auto& [ends, item] : m_links) {
        if (affected.contains(ends.from) || affected.contains(ends.to))
            route(*item);
    }
}

void NetworkScene::hover(const Hit& hit)
{
    const Hit before = std::exchange(m_hovered, hit);
    if (before.node && before.node != hit.node)
        before.node->setEmphasis(Emphasis::None);
    if (before.link && before.link != hit.link)
        before.link->setEmphasis(Emphasis::None);
    if (hit.node)
        hit.node->setEmphasis(Emphasis::Hovered, hit.port);
    if (hit.link)
        hit.link->setEmphasis(Emphasis::Hovered);
}

void NetworkScene::clearEmphasis()
{
    m_hovered = {};
    for (const auto& [id, item] : m_nodes)
        item->setEmphasis(Emphasis::None);
    for (const auto& [ends, item] : m_links)
        item->setEmphasis(Emphasis::None);
}

NodeItem* NetworkScene::node(const std::string& id) const
{
    const auto found = m_nodes.find(id);
    return found == m_nodes.end() ? nullptr : found->second;
}

LinkItem* NetworkScene::link(const Link& link) const
{
    const auto found = m_links.find(link);
    return found == m_links.end() ? nullptr : found->second;
}

NodeItem* NetworkScene::ghostAt(QPointF point) const
{
    for (const auto& [id, item] : m_nodes) {
        if (item->look().isGhost() && item->box().contains(point))
            return item;
    }
    return nullptr;
}

Ids NetworkScene::nodesIn(const QRectF& area) const
{
    Ids ids;
    for (const auto& [id, item] : m_nodes) {
        if (!item->look().isGhost() && item->box().intersects(area))
            ids.insert(ids.end(), id);
    }
    return ids;
}

NodeItem* NetworkScene::nodeAt(QPointF point, double slack) const
{
    // Of two that overlap, the nearer centre wins, so each can be picked up.
    NodeItem* nearest = nullptr;
    for (const auto& [id, item] : m_nodes) {
        const NodeLook& look = item->look();
        const bool isOn = item->box().adjusted(-slack, -slack, slack, slack).contains(point) ||
                          (look.isMilestone && NodeFace::nameBox(look).contains(point - item->pos()));
        if (isOn && !look.isGhost() &&
            (!nearest ||
             (item->pos() - point).manhattanLength() <= (nearest->pos() - point).manhattanLength()))
            nearest = item;
    }
    return nearest;
}

LinkItem* NetworkScene::linkAt(QPointF point, double slack, const std::string& except) const
{
    LinkItem* nearest = nullptr;
    for (const auto& [ends, item] : m_links) {
        const std::optional<double> distance = item->distance(point, slack);
        if (distance && !item->look().isGhost() && ends.from != except && ends.to != except) {
            nearest = item;
            slack = *distance;
        }
    }
    return nearest;
}

Hit NetworkScene::hitAt(QPointF point, double slack) const
{
    // Where several links share a port, selecting one is the way to take hold of it.
    for (const Link& ends : m_chosenLinks) {
        if (LinkItem* item = link(ends); item && item->distance(point, slack))
            return {.link = item};
    }
    const double portReach = std::clamp(2 * slack, 10.0, 18.0);
    LinkItem* passing = linkAt(point, slack);
    if (NodeItem* item = nodeAt(point, portReach)) {
        const QRectF box = item->box();
        // Just outside the In port lie the arrowheads, by which links are re-attached.
        const bool onArrowhead = passing && point.x() < box.left() - portRadius;
        for (const Side side : {Side::Out, Side::In}) {
            if (!onArrowhead &&
                QLineF(point, portOf(box, side)).length() <= std::min(portReach, box.width() / 4))
                return {item, side};
        }
    }
    if (NodeItem* item = nodeAt(point, 0))
        return {item};
    return {.link = passing};
}

} // namespace dynpert::ui::canvas
