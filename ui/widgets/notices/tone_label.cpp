#include "ui/widgets/notices/tone_label.h"

#include <QEvent>

namespace dynpert::ui {

ToneLabel::ToneLabel(ThemeColour tone, QWidget* parent) : QLabel(parent), m_tone(tone)
{
    setTextFormat(Qt::PlainText);
    setForegroundRole(QPalette::WindowText);
    recolour();
}

void ToneLabel::setTone(ThemeColour tone)
{
    m_tone = tone;
    recolour();
}

void ToneLabel::setDimmed(bool dimmed)
{
    m_dimmed = dimmed;
    recolour();
}

void ToneLabel::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        recolour();
    QLabel::changeEvent(event);
}

void ToneLabel::recolour()
{
    const QColor full =
        m_tone ? themeFor(palette()).*m_tone : palette().color(QPalette::Active, QPalette::Text);
    const QColor colour = m_dimmed ? blend(palette().color(QPalette::Window), full, outdatedOpacity) : full;
    if (colour == palette().color(QPalette::Active, foregroundRole()))
        return;
    // Only this role is set, so all the others are still inherited.
    QPalette own;
    own.setColor(QPalette::WindowText, colour);
    setPalette(own);
}

} // namespace dynpert::ui
