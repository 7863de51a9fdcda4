#include "ui/widgets/fields/callout.h"

#include "ui/widgets/theme/theme.h"

#include <QEvent>
#include <QPainter>

#include <algorithm>

namespace dynpert::ui {
namespace {

constexpr int calloutPadding = 7;
constexpr int calloutGap = 4;
// In line heights, so that a callout grows with the font.
constexpr int calloutWidthInLines = 14;
constexpr int calloutPictureHeightInLines = 5;
constexpr int calloutTextFlags = int{Qt::AlignLeading} | int{Qt::TextWordWrap};

} // namespace

Callout::Callout(QWidget& field) : QWidget(field.window()), m_field(field)
{
    setObjectName("callout");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    // The field moves on the screen when any of its ancestors does, as in a scroll area.
    for (QWidget* widget = &field; widget; widget = widget->parentWidget())
        widget->installEventFilter(this);
}

void Callout::present(Content content)
{
    m_content = std::move(content);
    setAccessibleName(m_content.text);
    updatePlacement();
    raise();
    update();
}

void Callout::updatePlacement()
{
    const QFontMetrics metrics = fontMetrics();
    const int widest = calloutWidthInLines * metrics.height();
    m_textBox = metrics.boundingRect({0, 0, widest, 0}, calloutTextFlags, m_content.text);
    m_textBox = {calloutPadding, calloutPadding,
                 m_content.picture ? widest : std::min(widest, m_textBox.width()), m_textBox.height()};
    const int pictureHeight = m_content.picture ? calloutPictureHeightInLines * metrics.height() : 0;
    resize(m_textBox.size() + QSize(2 * calloutPadding, 2 * calloutPadding + pictureHeight));

    const QRect field(m_field.mapTo(parentWidget(), QPoint()), m_field.size());
    const QRect room = parentWidget()->rect();
    setVisible(!m_field.visibleRegion().isEmpty());
    // In a form, the field's parent is one row. Beside that row, the callout hides none of the next fields.
    const QWidget& row = *m_field.parentWidget();
    const bool isFormRow = row.height() < 2 * field.height();
    const int rowLeft = row.mapTo(parentWidget(), QPoint()).x();
    const int besideLeft =
        isRightToLeft() ? rowLeft - width() - calloutGap : rowLeft + row.width() + calloutGap;
    const QRect beside({besideLeft, field.top()}, size());
    if (isFormRow && room.contains(beside)) {
        move(beside.topLeft());
        return;
    }
    const int x = isRightToLeft() ? field.right() - width() : field.left();
    const bool fitsBelow = field.bottom() + height() < room.bottom();
    const bool fitsAbove = field.top() >= height();
    move(std::clamp(x, 0, std::max(0, room.width() - width())),
         fitsBelow || !fitsAbove ? field.bottom() + 2 : field.top() - height() - 1);
}

bool Callout::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Move || event->type() == QEvent::Resize)
        updatePlacement();
    return false;
}

void Callout::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = themeFor(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(m_content.isError ? theme.error : theme.line);
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(m_textBox, calloutTextFlags, m_content.text);
    if (m_content.picture) {
        painter.setLayoutDirection(Qt::LeftToRight);
        m_content.picture(painter,
                          QRectF(m_textBox.bottomLeft() + QPoint(0, calloutPadding),
                                 QPoint(m_textBox.right(), height() - calloutPadding)),
                          palette());
    }
}

} // namespace dynpert::ui
