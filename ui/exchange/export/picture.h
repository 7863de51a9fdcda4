#pragma once

#include "ui/editor/canvas/network_look.h"
#include "ui/widgets/diagram/diagram.h"
#include "ui/widgets/plot/chart.h"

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

} // namespace dynpert::ui
