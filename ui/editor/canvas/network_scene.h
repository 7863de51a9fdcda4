#pragma once

#include "ui/editor/canvas/link_item.h"
#include "ui/editor/canvas/node_item.h"

#include <QGraphicsScene>

#include <deque>
#include <unordered_map>

namespace dynpert::ui::canvas {

/// What lies under the pointer: a node, one of its ports, a link, or nothing.
struct Hit {
    NodeItem* node = nullptr;
    std::optional<Side> port;
    LinkItem* link = nullptr;
    bool operator==(const Hit&) const = default;
};

/// Draws a NetworkLook. It knows no document, so it serves an export as well as the editor: render() draws it
/// in full detail. Nodes and links are not QGraphicsItems, since keeping ten thousand of those up to date
/// takes longer than a frame. So whoever changes an item must call update().
class NetworkScene final : public QGraphicsScene {
public:
    explicit NetworkScene(QObject* parent = nullptr);

    void setAppearance(const QPalette& palette, const QFont& font);
    const Style& appearance() const { return m_style; }

    /// Pointers to items last until the next call, which ends every emphasis too.
    void present(const NetworkLook& network);
    /// The same nodes in the same places, with other marks.
    void annotate(const std::vector<NodeLook>& nodes);
    /// Draws the links in `lit` strongly and fades the others. Null puts the lights out.
    void lightLinks(const LinkSet* lit);
    void setShowsPorts(bool shows) { m_style.showsPorts = shows; }
    void showSelection(const Ids& activities, const LinkSet& links);
    /// Shows `ids` moved by `offset`, and all others in their places.
    void displace(const Ids& ids, QPointF offset);
    /// Moves the nodes to `places`, ahead of the next present().
    void moveNodesTo(const Places& places);
    /// Marks `hit`, in place of the one before.
    void hover(const Hit& hit);
    /// The link that is being drawn, which lies over all else.
    LinkItem& draftLink();
    /// Takes the draft link away too.
    void clearEmphasis();

    /// In the project's order, and then the ghosts.
    const std::deque<NodeItem>& nodes() const { return m_nodes; }
    const std::deque<LinkItem>& links() const { return m_links; }
    /// Null when there is none.
    const NodeItem* node(const std::string& id) const;
    NodeItem* node(const std::string& id);
    const LinkItem* link(const Link& link) const;
    LinkItem* link(const Link& link);
    /// Around all that is drawn.
    QRectF bounds() const;

    /// Only ghostAt() finds ghosts. `slack` is how far off the pointer may be.
    Hit hitAt(QPointF point, double slack);
    NodeItem* nodeAt(QPointF point, double slack);
    /// The nearest link, but for those of the activity `except`.
    LinkItem* linkAt(QPointF point, double slack, const std::string& except = {});
    Ids nodesIn(const QRectF& area) const;
    const NodeItem* ghostAt(QPointF point) const;

    /// Draws what reaches into `area`.
    void paint(QPainter& painter, const QRectF& area, Medium medium);

protected:
    void drawBackground(QPainter* painter, const QRectF& rect) override;

private:
    Style m_style;
    std::deque<NodeItem> m_nodes;
    std::deque<LinkItem> m_links;
    std::unordered_map<std::string, std::size_t> m_indexOf;
    std::optional<LinkItem> m_draftLink;
    Hit m_hovered;
};

} // namespace dynpert::ui::canvas
