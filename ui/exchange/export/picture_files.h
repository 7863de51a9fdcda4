#pragma once

#include "ui/exchange/export/picture.h"

#include <QImage>

class QPdfWriter;

namespace dynpert::ui {

// Each has the whole picture on white, with a margin.
QByteArray svgBytes(const Picture& picture);
QByteArray pdfBytes(const Picture& picture);
/// At twice the size, or as large as viewers can open.
QImage imageOf(const Picture& picture);
QByteArray pngBytes(const Picture& picture);

/// The PDF file that `write` paints, with no margins and at 96 units to the inch.
QByteArray pdfBytes(const std::function<void(QPdfWriter&)>& write);

} // namespace dynpert::ui
