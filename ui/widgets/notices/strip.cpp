#include "ui/widgets/notices/strip.h"

#include "ui/widgets/theme/icons.h"

#include <QPainter>
#include <QStyle>
#include <QWidget>

namespace dynpert::ui {

void paintStrip(QWidget& strip, bool warns)
{
    constexpr int iconSize = 16;
    constexpr double groundTint = 0.14;
    constexpr double borderTint = 0.35;
    const auto tone = warns ? &Theme::warning : &Theme::current;
    const QColor base = strip.palette().color(QPalette::Base);
    const QColor tint = themeFor(strip.palette()).*tone;
    QPainter painter(&strip);
    painter.fillRect(strip.rect(), blend(base, tint, groundTint));
    painter.fillRect(0, strip.height() - 1, strip.width(), 1, blend(base, tint, borderTint));
    const QRect box((stripIconRoom - iconSize) / 2, (strip.height() - iconSize) / 2, iconSize, iconSize);
    icon(warns ? "warning" : "info", tone)
        .paint(&painter, QStyle::visualRect(strip.layoutDirection(), strip.rect(), box));
}

} // namespace dynpert::ui
