#include "ui/export/picture.h"

#include "ui/canvas/link_item.h"
#include "ui/canvas/node_item.h"
#include "ui/export/recording.h"
#include "ui/plot/chart_drawing.h"
#include "ui/window/appearance.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <cmath>
#include <deque>

namespace dynpert::ui {
namespace {

constexpr int unitsPerInch = 96;

/// A NetworkScene belongs to the window's thread; its items do not.
struct NetworkItems {
    canvas::Style style{paperPalette(), themeFor(paperPalette()), paperFont(13)};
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

QRectF frameOf(const Picture& picture)
{
    return picture.bounds.adjusted(-12, -12, 12, 12).toAlignedRect();
}

void paintFramed(const Picture& picture, QPaintDevice& device, double scale)
{
    const QRectF frame = frameOf(picture);
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.translate(-frame.topLeft());
    painter.fillRect(frame, Qt::white);
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.setRenderHint(QPainter::Antialiasing);
    picture.paint(painter, frame);
}

} // namespace

QPalette paperPalette()
{
    return paletteOf(Appearance::Light);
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
    using canvas::Side;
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
        link.route(portOf(network.nodes[look.tail].box(), Side::Out),
                   portOf(network.nodes[look.head].box(), Side::In), look.lane);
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
    const auto draw = [&](QPaintDevice& device) { paintChart(device, chart, paperPalette(), paperFont(12)); };
    return {QRectF({}, size),
            [replay = recorded(size, draw)](QPainter& painter, const QRectF&) { replay(painter); }};
}

Picture captioned(Picture picture, const QString& caption)
{
    if (caption.isEmpty())
        return picture;
    constexpr int flags = int{Qt::AlignLeft} | int{Qt::TextWordWrap} | int{Qt::TextDontClip};
    QRectF box(picture.bounds.bottomLeft() + QPointF(0, 8),
               QSizeF(std::max(picture.bounds.width(), 360.0), 0));
    box.setHeight(QFontMetricsF(paperFont(12)).boundingRect(box, flags, caption).height());
    return {picture.bounds | box,
            [paint = std::move(picture.paint), box, caption](QPainter& painter, const QRectF& area) {
                paint(painter, area);
                painter.setFont(paperFont(12));
                painter.setPen(themeFor(paperPalette()).faintText);
                painter.drawText(box, flags, caption);
            }};
}

QByteArray svgBytes(const Picture& picture)
{
    const QSize size = frameOf(picture).size().toSize();
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(unitsPerInch);
    generator.setSize(size);
    generator.setViewBox(QRect({}, size));
    generator.setTitle("DynPERT");
    generator.setDescription({});
    paintFramed(picture, generator, 1);
    // Qt passes on the control characters of a name, which XML forbids.
    return QByteArray(buffer.data()).removeIf([](char c) { return c >= 0 && c < ' ' && c != '\n'; });
}

QByteArray pdfBytes(const std::function<void(QPdfWriter&)>& write)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("DynPERT");
    writer.setResolution(unitsPerInch);
    writer.setPageMargins({});
    write(writer);
    return buffer.data();
}

QByteArray pdfBytes(const Picture& picture)
{
    // Readers refuse a page of more than 200 inches.
    const QSizeF inches = frameOf(picture).size() / unitsPerInch;
    const double scale = std::min(1.0, 200 / std::max(inches.width(), inches.height()));
    return pdfBytes([&](QPdfWriter& writer) {
        writer.setPageSize(QPageSize(inches * scale, QPageSize::Inch, {}, QPageSize::ExactMatch));
        paintFramed(picture, writer, scale);
    });
}

QImage imageOf(const Picture& picture)
{
    constexpr double longestSide = 32'000;
    constexpr double mostPixels = 6e7;
    const QSizeF size = frameOf(picture).size();
    const double scale = std::min({2.0, longestSide / std::max(size.width(), size.height()),
                                   std::sqrt(mostPixels / (size.width() * size.height()))});
    QImage image((size * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::white);
    paintFramed(picture, image, scale);
    const int perMetre = qRound(scale * unitsPerInch / 0.0254);
    image.setDotsPerMeterX(perMetre);
    image.setDotsPerMeterY(perMetre);
    return image;
}

QByteArray pngBytes(const Picture& picture)
{
    QBuffer buffer;
    if (!imageOf(picture).save(&buffer, "PNG"))
        throw Refusal(Message::tr("The picture cannot be saved as PNG. Export it as SVG."));
    return buffer.data();
}

} // namespace dynpert::ui
