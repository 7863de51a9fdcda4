#include "ui/widgets/fields/number_box.h"

#include "core/support/rounding.h"

#include <QKeyEvent>

#include <algorithm>
#include <cmath>

namespace dynpert::ui {
namespace {

/// A unit of the second significant digit, but 1 from 1 to 100. Down from 1 it is 0.01, as up from 0.99.
double naturalStep(double from, int direction)
{
    const double size = std::abs(from + direction * std::abs(from) * 1e-9);
    if (size == 0 || (size > 1 && size < 100 && from == std::round(from)))
        return 1;
    return std::pow(10, magnitudeOf(size) - 1);
}

} // namespace

NumberBox::NumberBox(const NumberRule& rule, QWidget* parent) : EntryBox(parent), m_rule(rule)
{
    setInputMethodHints(Qt::ImhFormattedNumbersOnly);
    connect(this, &QLineEdit::textEdited, this, &NumberBox::take);
}

void NumberBox::setValue(std::optional<double> value)
{
    if (std::exchange(m_value, value) != value)
        revert();
}

void NumberBox::revert()
{
    m_beforeRun = m_value;
    display(NumberText::write(m_value, locale()));
}

void NumberBox::take(const QString& text)
{
    const NumberText::Reading reading = NumberText::read(text, m_rule, locale());
    setRefusal(reading.error);
    const std::optional<double> value = reading.error.isEmpty() ? reading.value : m_beforeRun;
    if (std::exchange(m_value, value) != value)
        emit edited(value, continueRun());
}

void NumberBox::stepBy(int steps)
{
    const double from = m_value.value_or(m_start);
    double step = m_step > 0 ? m_step : naturalStep(from, steps > 0 ? 1 : -1);
    if (m_rule.whole)
        step = std::max(1.0, std::round(step));
    const double grid = steps > 0 ? std::floor(from / step + 1e-9) : std::ceil(from / step - 1e-9);
    const QString next =
        NumberText::write(std::clamp((grid + steps) * step, m_rule.low, m_rule.high), locale());
    if (!NumberText::read(next, m_rule, locale()).value)
        return;
    setText(next);
    selectAll();
    take(next);
}

void NumberBox::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const int steps = key == Qt::Key_Up ? 1 : key == Qt::Key_Down ? -1 : 0;
    const int leaps = key == Qt::Key_PageUp ? 10 : key == Qt::Key_PageDown ? -10 : 0;
    if (steps + leaps != 0 && !isReadOnly())
        stepBy(steps + leaps);
    else
        EntryBox::keyPressEvent(event);
}

void NumberBox::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::LocaleChange)
        revert();
    EntryBox::changeEvent(event);
}

} // namespace dynpert::ui
