#pragma once

#include <QSize>

#include <functional>

class QPaintDevice;
class QPainter;

namespace dynpert::ui {

/// Records the shapes and text that `draw` paints on a device of `size`. Any thread may call the result to
/// paint them again. QPicture would do, but it replays all text from left to right, and rescales by the
/// device's resolution.
std::function<void(QPainter&)> recorded(QSize size, const std::function<void(QPaintDevice&)>& draw);

} // namespace dynpert::ui
