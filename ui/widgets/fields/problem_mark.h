#pragma once

class QPainter;
class QPalette;
class QRectF;

namespace dynpert::ui {

/// Paints an error as a disc with a cross, or a warning as a triangle with an exclamation mark.
void paintProblemMark(QPainter& painter, const QRectF& box, bool isError, const QPalette& palette);

} // namespace dynpert::ui
