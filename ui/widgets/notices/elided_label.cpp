#include "ui/widgets/notices/elided_label.h"

#include <QStylePainter>

namespace dynpert::ui {

ElidedLabel::ElidedLabel()
{
    setIndent(0);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    const QRect room = contentsRect().adjusted(indent(), 0, -indent(), 0);
    QStylePainter(this).drawItemText(
        room, static_cast<int>(QStyle::visualAlignment(layoutDirection(), alignment())), palette(),
        isEnabled(), fontMetrics().elidedText(text(), Qt::ElideRight, room.width()), foregroundRole());
}

} // namespace dynpert::ui
