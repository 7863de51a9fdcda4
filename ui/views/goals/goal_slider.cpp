#include "ui/views/goals/goal_slider.h"

#include "ui/widgets/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QStyleOptionSlider>

namespace dynpert::ui {

GoalSlider::GoalSlider(QWidget* parent) : QSlider(Qt::Horizontal, parent)
{
    setRange(0, SliderScale::steps);
    setSingleStep(2);
    setPageStep(20);
    constexpr int leastWidth = 80;
    constexpr int roomForMarks = 8;
    setMinimumSize(leastWidth, sizeHint().height() + roomForMarks);
    setFocusPolicy(Qt::StrongFocus);
    connect(this, &QSlider::valueChanged, this, [this](int position) {
        m_number = m_scale.valueAt(position);
        const bool continued = m_continuesGesture;
        m_continuesGesture = true;
        emit edited(m_number, continued);
    });
}

void GoalSlider::setScale(const SliderScale& scale)
{
    if (isSliderDown()) {
        m_scaleAfterDrag = scale;
        return;
    }
    m_scale = scale;
    setNumber(m_number);
    update();
}

void GoalSlider::setNumber(double number)
{
    m_number = number;
    if (isSliderDown())
        return;
    m_scale = m_scale.including(number);
    const QSignalBlocker quiet(this);
    setValue(m_scale.positionOf(number));
}

void GoalSlider::setMarks(const Marks& marks)
{
    m_marks = marks;
    update();
}

QRect GoalSlider::handleAt(int position) const
{
    QStyleOptionSlider option;
    initStyleOption(&option);
    option.sliderPosition = position;
    return style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
}

QPointF GoalSlider::pointAt(double share) const
{
    const QPointF first = QRectF(handleAt(minimum())).center();
    return first + share * (QRectF(handleAt(maximum())).center() - first);
}

void GoalSlider::mousePressEvent(QMouseEvent* event)
{
    m_continuesGesture = false;
    if (event->button() != Qt::LeftButton || handleAt(value()).contains(event->pos())) {
        QSlider::mousePressEvent(event);
        return;
    }
    // The handle jumps to the pointer, and the drag goes on from there.
    const double share = (event->position().x() - pointAt(0).x()) / (pointAt(1).x() - pointAt(0).x());
    setValue(qRound(share * maximum()));
    QMouseEvent onHandle(event->type(), handleAt(value()).center(), event->globalPosition(), event->button(),
                         event->buttons(), event->modifiers());
    QSlider::mousePressEvent(&onHandle);
}

void GoalSlider::mouseReleaseEvent(QMouseEvent* event)
{
    QSlider::mouseReleaseEvent(event);
    m_continuesGesture = false;
    setScale(std::exchange(m_scaleAfterDrag, {}).value_or(m_scale));
}

void GoalSlider::wheelEvent(QWheelEvent* event)
{
    // Scrolling past a slider must not edit the project.
    if (hasFocus())
        QSlider::wheelEvent(event);
    else
        event->ignore();
}

void GoalSlider::focusOutEvent(QFocusEvent* event)
{
    m_continuesGesture = false;
    QSlider::focusOutEvent(event);
}

void GoalSlider::paintEvent(QPaintEvent* event)
{
    QSlider::paintEvent(event);
    const Theme theme = themeFor(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(m_marks.outdated ? outdatedOpacity : 1);
    const auto mark = [&](std::optional<double> figure, const QColor& line, const QBrush& fill) {
        if (!figure)
            return;
        const QPointF base(pointAt(std::clamp(m_scale.shareOf(*figure), 0.0, 1.0)).x(), height() - 1);
        painter.setPen(QPen(line, 1.2));
        painter.setBrush(fill);
        painter.drawPolygon(
            QPolygonF({base + QPointF(-4, 0), base + QPointF(4, 0), base + QPointF(0, -6.5)}));
    };
    mark(m_marks.current, theme.current, Qt::NoBrush);
    mark(m_marks.proposed, theme.proposal, theme.proposal);
}

} // namespace dynpert::ui
