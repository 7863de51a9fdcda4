#pragma once

#include "ui/canvas/link_item.h"
#include "ui/canvas/node_item.h"

#include <QGraphicsScene>

namespace dynpert::ui::canvas {

using LinkSet = std::set<Link>;

/// What lies under the pointer: a node, one of its ports, a link, or nothing.
struct Hit {
    NodeItem* node = nullptr;
    std::optional<Side> port;
    LinkItem* link = nullptr;
};

/// Draws a NetworkLook. It knows no document, so it serves an export as well as the editor.
class NetworkScene final : public QGraphicsScene {
public:
    explicit NetworkScene(QObject* parent = nullptr);

    void setAppearance(const QPalette& palette, const QFont& font);
    const Style& appearance() const { return m_style; }

    /// Repaints only the items that differ. Pointers to items last until the next call.
    void present(const NetworkLook& network);
    void showSelection(const Ids& activities, const LinkSet& links);
    /// Shows `ids` moved by `offset`, in place of any that were moved before.
    void displace(const Ids& ids, QPointF offset);
    void clearEmphasis();
    /// Marks `hit`, in place of the one before.
    void hover(const Hit& hit);

    const std::map<std::string, NodeItem*>& nodes() const { return m_nodes; }
    const std::map<Link, LinkItem*>& links() const { return m_links; }
    /// Null when there is none.
    NodeItem* node(const std::string& id) const;
    LinkItem* link(const Link& link) const;
    /// Null when there is none.
    NodeItem* ghostAt(QPointF point) const;

    /// Ghosts are found by none of these. `slack` is how far off the pointer may be.
    Hit hitAt(QPointF point, double slack) const;
    NodeItem* nodeAt(QPointF point, double slack) const;
    Ids nodesIn(const QRectF& area) const;
    /// The nearest link, but for those of the activity `except`.
    LinkItem* linkAt(QPointF point, double slack, const std::string& except = {}) const;

private:
    void place(NodeItem& item);
    void route(LinkItem& item);

    Style m_style;
    std::map<std::string, NodeItem*> m_nodes;
    std::map<Link, LinkItem*> m_links;
    LinkSet m_chosenLinks;
    Hit m_hovered;
    Ids m_displaced;
    QPointF m_offset;
};

} // namespace dynpert::ui::canvas
