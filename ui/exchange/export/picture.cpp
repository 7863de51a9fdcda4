#include "ui/exchange/export/picture.h"

#include "ui/editor/canvas/link_item.h"
#include "ui/editor/canvas/node_item.h"
#include "ui/exchange/export/recording.h"
#include "ui/widgets/plot/chart_drawing.h"
#include "ui/widgets/theme/theme.h"

#include <QPainter>

#include <deque>

namespace dynpert::ui {
namespace {

// The sizes of the fonts.
constexpr int nodeTextPixels = 13;
constexpr int chartTextPixels = 12;

/// The nodes and links of a network, without a scene. A scene belongs to the window's thread, and these do
/// not.
struct NetworkItems {
    canvas::Style style{paperPalette(), themeFor(paperPalette()), paperFont(nodeTextPixels)};
    std::deque<canvas::NodeItem> nodes;
    std::deque<canvas::LinkItem> links;

    void paint(QPainter& painter, const QRectF& area)
    {
        const auto paintLayer = [&](auto& items, bool ghosts) {
            for (auto& item : items) {
                if (item.look().isGhost() == ghosts && item.bounds().intersects(area))
                    item.paint(painter, canvas::Medium::Export);
            }
        };
        painter.save();
        for (const bool ghosts : {true, false}) {
            paintLayer(links, ghosts);
            paintLayer(nodes, ghosts);
        }
        painter.restore();
    }
};

} // namespace

QPalette paperPalette()
{
    return ownPalette(Scheme::Light);
}

QFont paperFont(int pixels, bool bold)
{
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

Picture pictureOf(const canvas::NetworkLook& network)
{
    const auto items = std::make_shared<NetworkItems>();
    QRectF bounds;
    for (const canvas::NodeLook& look : network.nodes) {
        canvas::NodeItem& node = items->nodes.emplace_back(items->style);
        node.setLook(look);
        bounds |= node.bounds();
    }
    for (const canvas::LinkLook& look : network.links) {
        canvas::LinkItem& link = items->links.emplace_back(items->style);
        link.setLook(look);
        link.join(items->nodes[look.tail], items->nodes[look.head]);
        bounds |= link.bounds();
    }
    return {bounds, [items](QPainter& painter, const QRectF& area) { items->paint(painter, area); }};
}

Picture pictureOf(std::shared_ptr<const Diagram> diagram, Diagram::Lights lights)
{
    const QRectF bounds = diagram->bounds;
    return {bounds, [diagram = std::move(diagram), lights = std::move(lights)](QPainter& painter,
                                                                               const QRectF& area) {
                diagram->paint(painter, paperPalette(), lights, area);
            }};
}

Picture pictureOf(const Chart& chart, QSize size)
{
    const auto draw = [&](QPaintDevice& device) {
        paintChart(device, chart, paperPalette(), paperFont(chartTextPixels));
    };
    return {QRectF({}, size),
            [replay = recorded(size, draw)](QPainter& painter, const QRectF&) { replay(painter); }};
}

Picture captioned(Picture picture, const QString& caption)
{
    if (caption.isEmpty())
        return picture;
    constexpr int flags = int{Qt::AlignLeft} | int{Qt::TextWordWrap} | int{Qt::TextDontClip};
    constexpr double gap = 8;
    constexpr double leastWidth = 360; // under a narrow picture, a caption would take too many lines
    QRectF box(picture.bounds.bottomLeft() + QPointF(0, gap),
               QSizeF(std::max(picture.bounds.width(), leastWidth), 0));
    box.setHeight(QFontMetricsF(paperFont(chartTextPixels)).boundingRect(box, flags, caption).height());
    return {picture.bounds | box,
            [paint = std::move(picture.paint), box, caption](QPainter& painter, const QRectF& area) {
                paint(painter, area);
                painter.setFont(paperFont(chartTextPixels));
                painter.setPen(themeFor(paperPalette()).faintText);
                painter.drawText(box, flags, caption);
            }};
}

} // namespace dynpert::ui
