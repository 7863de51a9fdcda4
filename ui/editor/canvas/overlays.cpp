#include "ui/editor/canvas/overlays.h"

#include "ui/editor/canvas/style.h"

#include <QPainter>

namespace dynpert::ui::canvas {
namespace {

constexpr int overlayPadding = 7;

void paintCard(QPainter& painter, const QWidget& widget, const QColor& outline)
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline);
    painter.setBrush(blend(widget.palette().color(QPalette::Base), outline, 0.08));
    painter.drawRoundedRect(QRectF(widget.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
}

} // namespace

Footnote::Footnote(QWidget* parent) : QLabel(parent)
{
    setObjectName(QStringLiteral("canvasNote"));
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setTextFormat(Qt::PlainText);
    setAlignment(Qt::AlignCenter);
    setWordWrap(true);
    setMargin(overlayPadding);
    setForegroundRole(QPalette::Text);
    hide();
    m_lifetime.setSingleShot(true);
    connect(&m_lifetime, &QTimer::timeout, this, [this] { say({}); });
}

void Footnote::say(const QString& text, bool isRefusal)
{
    m_lifetime.stop();
    if (text == this->text())
        return;
    m_isRefusal = isRefusal;
    setText(text);
    const QSize room = parentWidget()->size() - QSize(2, 1) * overlayPadding;
    const int width = std::min(room.width(), fontMetrics().horizontalAdvance(text) + 4 * overlayPadding);
    const int height = heightForWidth(width);
    setGeometry((parentWidget()->width() - width) / 2, room.height() - height, width, height);
    setVisible(!text.isEmpty());
}

void Footnote::refuse(const QString& text)
{
    say(text, true);
    m_lifetime.start(std::chrono::seconds(6));
}

void Footnote::paintEvent(QPaintEvent* event)
{
    {
        const Theme theme = themeFor(palette());
        QPainter painter(this);
        paintCard(painter, *this, m_isRefusal ? theme.error : theme.line);
    }
    QLabel::paintEvent(event);
}

Legend::Legend(const Style& style, QWidget* parent) : QWidget(parent), m_style(style)
{
    setObjectName(QStringLiteral("canvasLegend"));
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
}

void Legend::setTitle(const QString& title, int top)
{
    setAccessibleName(title);
    const int width = fontMetrics().horizontalAdvance(title) + 2 * overlayPadding + 2;
    setGeometry(overlayPadding, top + overlayPadding / 2,
                std::min(width, parentWidget()->width() - 2 * overlayPadding),
                fontMetrics().height() + overlayPadding + 1);
    setVisible(!title.isEmpty());
    update();
}

void Legend::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintCard(painter, *this, m_style.theme.line);
    const QRect inside =
        rect().adjusted(overlayPadding, overlayPadding / 2, -overlayPadding, -overlayPadding / 2);
    painter.setPen(m_style.text());
    painter.drawText(inside, Qt::AlignVCenter,
                     fontMetrics().elidedText(accessibleName(), Qt::ElideRight, inside.width()));
}

void paintHint(QPainter& painter, const QRect& area, const Style& style, const QString& headline,
               const QString& detail)
{
    const QRect upper = area.adjusted(20, 0, -20, -area.height() / 2 - 12);
    const QRect lower = area.adjusted(20, area.height() / 2 - 4, -20, 0);
    painter.setPen(style.theme.faintText);
    painter.drawText(lower, Qt::AlignHCenter | Qt::AlignTop | Qt::TextWordWrap, detail);
    QFont large = style.font;
    large.setPixelSize(painter.fontInfo().pixelSize() * 4 / 3);
    painter.setFont(large);
    painter.setPen(style.text());
    painter.drawText(upper, Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap, headline);
}

} // namespace dynpert::ui::canvas
