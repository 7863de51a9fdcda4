#include "ui/widgets/fields/number_box.h"

#include "core/support/rounding.h"

#include <QKeyEvent>

#include <algorithm>
#include <cmath>

namespace dynpert::ui {
namespace {

/// Far above the rounding error of a double, and far below any step.
constexpr double steppingTolerance = 1e-9;
constexpr int stepsPerPageKey = 10;

int stepsForKey(int key)
{
    switch (key) {
    case Qt::Key_Up:
        return 1;
    case Qt::Key_Down:
        return -1;
    case Qt::Key_PageUp:
        return stepsPerPageKey;
    case Qt::Key_PageDown:
        return -stepsPerPageKey;
    default:
        return 0;
    }
}

/// One unit of the second significant digit, except that whole numbers from 1 to 100 step by 1.
double naturalStep(double from, int direction)
{
    // The size is taken just beyond `from`, so that the step down from 1 is 0.01, like the step up from 0.99.
    const double size = std::abs(from + direction * std::abs(from) * steppingTolerance);
    const bool isSmallWholeNumber = size > 1 && size < 100 && from == std::round(from);
    if (size == 0 || isSmallWholeNumber)
        return 1;
    return std::pow(10, magnitudeOf(size) - 1);
}

} // namespace

NumberBox::NumberBox(const NumberRule& rule, QWidget* parent) : EntryBox(parent), m_rule(rule)
{
    setInputMethodHints(Qt::ImhFormattedNumbersOnly);
    connect(this, &QLineEdit::textEdited, this, &NumberBox::readTyped);
}

void NumberBox::setValue(std::optional<double> value)
{
    if (value == m_value)
        return;
    m_value = value;
    revert();
}

void NumberBox::revert()
{
    m_beforeRun = m_value;
    showStored(NumberText::write(m_value, locale()));
}

void NumberBox::readTyped(const QString& text)
{
    const NumberText::Reading reading = NumberText::read(text, m_rule, locale());
    setRefusal(reading.error);
    const std::optional<double> value = reading.error.isEmpty() ? reading.value : m_beforeRun;
    if (value == m_value)
        return;
    m_value = value;
    emit edited(value, continueRun());
}

void NumberBox::stepBy(int steps)
{
    const double from = m_value.value_or(m_start);
    double step = m_step > 0 ? m_step : naturalStep(from, steps > 0 ? 1 : -1);
    if (m_rule.whole)
        step = std::max(1.0, std::round(step));
    // The value moves to a multiple of the step. One that is a multiple but for rounding counts as one.
    const double multiple =
        steps > 0 ? std::floor(from / step + steppingTolerance) : std::ceil(from / step - steppingTolerance);
    const QString next =
        NumberText::write(std::clamp((multiple + steps) * step, m_rule.low, m_rule.high), locale());
    if (!NumberText::read(next, m_rule, locale()).value)
        return;
    setText(next);
    selectAll();
    readTyped(next);
}

void NumberBox::keyPressEvent(QKeyEvent* event)
{
    const int steps = stepsForKey(event->key());
    if (steps != 0 && !isReadOnly())
        stepBy(steps);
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
