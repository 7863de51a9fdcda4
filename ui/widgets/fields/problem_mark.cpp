#include "ui/widgets/fields/problem_mark.h"

#include "ui/widgets/theme/theme.h"

#include <QPainter>

namespace dynpert::ui {

void paintProblemMark(QPainter& painter, const QRectF& box, bool isError, const QPalette& palette)
{
    const Theme theme = themeFor(palette);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(box.topLeft());
    constexpr double side = 12; // of the square in which the shapes below are drawn
    painter.scale(box.width() / side, box.height() / side);
    painter.setPen(Qt::NoPen);
    painter.setBrush(isError ? theme.error : theme.warning);
    const QPen sign(palette.color(QPalette::Active, QPalette::Base), 1.5, Qt::SolidLine, Qt::RoundCap);
    if (isError) {
        painter.drawEllipse(QRectF(0, 0, side, side));
        painter.setPen(sign);
        painter.drawLines({QLineF(4, 4, 8, 8), QLineF(8, 4, 4, 8)});
    } else {
        painter.drawPolygon(QPolygonF({{6, 0}, {12.3, 11.5}, {-0.3, 11.5}}));
        painter.setPen(sign);
        painter.drawLine(QLineF(6, 4.2, 6, 7));
        painter.drawPoint(QPointF(6, 9.5));
    }
    painter.restore();
}

} // namespace dynpert::ui
