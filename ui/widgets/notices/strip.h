#pragma once

class QWidget;

namespace dynpert::ui {

/// The room that paintStrip() needs for its icon, on the side where lines begin.
constexpr int stripIconRoom = 28;

/// Paints the tint and the icon of a message across all of `strip`.
void paintStrip(QWidget& strip, bool warns);

} // namespace dynpert::ui
