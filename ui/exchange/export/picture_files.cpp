#include "ui/exchange/export/picture_files.h"

#include "core/model/problem.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <cmath>

namespace dynpert::ui {
namespace {

QRectF frameOf(const Picture& picture)
{
    constexpr QMarginsF margins(12, 12, 12, 12);
    return picture.bounds.marginsAdded(margins).toAlignedRect();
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

QByteArray svgBytes(const Picture& picture)
{
    const QSize size = frameOf(picture).size().toSize();
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(paperUnitsPerInch);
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
    writer.setResolution(paperUnitsPerInch);
    writer.setPageMargins({});
    write(writer);
    return buffer.data();
}

QByteArray pdfBytes(const Picture& picture)
{
    constexpr double longestPageInches = 200; // PDF viewers refuse a larger page
    const QSizeF inches = frameOf(picture).size() / paperUnitsPerInch;
    const double scale = std::min(1.0, longestPageInches / std::max(inches.width(), inches.height()));
    return pdfBytes([&](QPdfWriter& writer) {
        writer.setPageSize(QPageSize(inches * scale, QPageSize::Inch, {}, QPageSize::ExactMatch));
        paintFramed(picture, writer, scale);
    });
}

QImage imageOf(const Picture& picture)
{
    constexpr double usualScale = 2;
    constexpr double longestSide = 32'000; // many viewers count pixels in 16 bits
    constexpr double mostPixels = 6e7;     // 240 MB in memory
    constexpr double metresPerInch = 0.0254;
    const QSizeF size = frameOf(picture).size();
    const double scale = std::min({usualScale, longestSide / std::max(size.width(), size.height()),
                                   std::sqrt(mostPixels / (size.width() * size.height()))});
    QImage image((size * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::white);
    paintFramed(picture, image, scale);
    const int perMetre = qRound(scale * paperUnitsPerInch / metresPerInch);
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
