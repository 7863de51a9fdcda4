#pragma once

#include "ui/views/goals/slider_scale.h"

#include <QSlider>

namespace dynpert::ui {

/// A slider for a real number. Its scale never changes under the pointer.
class GoalSlider : public QSlider {
    Q_OBJECT

public:
    explicit GoalSlider(QWidget* parent = nullptr);

    const SliderScale& scale() const { return m_scale; }
    /// During a drag, it waits for the release.
    void setScale(const SliderScale& scale);
    /// Never signals. Stretches the scale where it must.
    void setNumber(double number);

    /// Figures to point at from below the groove.
    struct Marks {
        std::optional<double> current;  ///< a hollow triangle
        std::optional<double> proposed; ///< a filled one
        bool outdated = false;
    };
    void setMarks(const Marks& marks);

    /// Where the middle of the handle is at `share` of its way.
    QPointF pointAt(double share) const;

signals:
    /// The user moved the handle. Begin a new undo gesture unless `continued`.
    void edited(double number, bool continued);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QRect handleAt(int position) const;

    SliderScale m_scale;
    std::optional<SliderScale> m_scaleAfterDrag;
    double m_number = 0;
    Marks m_marks;
    bool m_continuesGesture = false;
};

} // namespace dynpert::ui
