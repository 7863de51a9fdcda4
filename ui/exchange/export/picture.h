#pragma once

#include "ui/editor/canvas/network_look.h"
#include "ui/widgets/diagram/diagram.h"
#include "ui/widgets/plot/chart.h"

namespace dynpert::ui {

/// Pictures and pages are measured in the pixels of an ordinary screen.
constexpr int paperUnitsPerInch = 96;
/// The width of a thin line on paper, which is about half a point.
constexpr double paperRuleWidth = 0.7;

/// A diagram or a plot in the colours of paper, apart from any widget. Any one thread at a time may paint it.
/// It is measured in paperUnitsPerInch.
struct Picture {
    QRectF bounds;
    /// Draws at least what reaches into the area.
    std::function<void(QPainter&, const QRectF& area)> paint;
};

/// The light palette, whichever the window has.
QPalette paperPalette();
/// A font without hinting, so that text keeps its width at every scale.
QFont paperFont(int pixels, bool bold = false);

Picture pictureOf(const canvas::NetworkLook& network);
Picture pictureOf(std::shared_ptr<const Diagram> diagram, Diagram::Lights lights = {});
/// Only the window's thread may call this one, since a widget lays the chart out.
Picture pictureOf(const Chart& chart, QSize size = {800, 450});
/// `picture` with the plain text of `caption` beneath it, unless that is empty.
Picture captioned(Picture picture, const QString& caption);

} // namespace dynpert::ui
