#pragma once

#include "ui/canvas/network_look.h"
#include "ui/diagram/diagram.h"
#include "ui/plot/chart.h"

#include <QImage>

class QPdfWriter;

namespace dynpert::ui {

/// A diagram or a plot in the colours of paper, apart from any widget. Any one thread at a time may paint it.
/// Its unit is 1/96 inch.
struct Picture {
    QRectF bounds;
    /// Draws at least what reaches into the area.
    std::function<void(QPainter&, const QRectF& area)> paint;
};

/// Light, whatever the window's palette.
QPalette paperPalette();
/// Unhinted, so that text keeps its width at every scale.
QFont paperFont(int pixels, bool bold = false);

Picture pictureOf(const canvas::NetworkLook& network);
Picture pictureOf(std::shared_ptr<const Diagram> diagram, Diagram::Lights lights = {});
/// Only the window's thread may call this one, since a widget lays the chart out.
Picture pictureOf(const Chart& chart, QSize size = {800, 450});
/// With plain text beneath, unless that is empty.
Picture captioned(Picture picture, const QString& caption);

// Each has the whole picture on white, with a margin.
QByteArray svgBytes(const Picture& picture);
QByteArray pdfBytes(const Picture& picture);
/// At twice the size, or as large as viewers can open.
QImage imageOf(const Picture& picture);
QByteArray pngBytes(const Picture& picture);

/// The PDF file that `write` paints, with no margins and at 96 units to the inch.
QByteArray pdfBytes(const std::function<void(QPdfWriter&)>& write);

} // namespace dynpert::ui
