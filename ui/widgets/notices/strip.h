#pragma once

class QWidget;

namespace dynpert::ui {

/// The room that paintStrip() needs for its icon, on the side where lines begin.
constexpr int stripIconRoom = 28;
/// The margin at both ends of a strip.
constexpr int stripMargin = 4;

/// Paints the tint and the icon of a message across all of `strip`, which is a banner or a notice.
void paintStrip(QWidget& strip, bool warns);

} // namespace dynpert::ui
