#pragma once

#include "ui/exchange/export/picture.h"

#include <QImage>

class QPdfWriter;

namespace dynpert::ui {

// Each has the whole picture on white, with a margin.
QByteArray svgBytes(const Picture& picture);
QByteArray pdfBytes(const Picture& picture);
/// An image has two pixels for each unit, or fewer if viewers could not open one so large.
QImage imageOf(const Picture& picture);
QByteArray pngBytes(const Picture& picture);

/// The PDF file that `write` paints, with no margins and at paperUnitsPerInch.
QByteArray pdfBytes(const std::function<void(QPdfWriter&)>& write);

} // namespace dynpert::ui
