#pragma once

#include <QGraphicsView>

namespace dynpert::ui::canvas {

/// Looks at an endless dotted plane, and zooms and pans by wheel, touchpad and pinch.
class PlaneView : public QGraphicsView {
    Q_OBJECT

public:
    explicit PlaneView(QWidget* parent = nullptr);

    /// Where there is something to see. The view zooms out no further than it takes to show this.
    const QRectF& content() const { return m_content; }
    void setContent(const QRectF& area) { m_content = area; }

    double zoom() const { return transform().m11(); }
    /// The point under `anchor`, which is in the viewport, stays there. The default is the middle.
    void zoomTo(double zoom, std::optional<QPointF> anchor = {});
    void lookAt(QPointF centre, double zoom);
    /// Moves the scene by `pixels`.
    void pan(QPoint pixels);
    /// Shows all of `area`, at 100% or less.
    void fit(const QRectF& area);
    /// Scrolls no more than is needed to show `area`, or its middle if it is too large.
    void reveal(const QRectF& area);
    QRectF visibleArea() const;

signals:
    void viewMoved();
    void resized();

protected:
    double zoomFitting(const QRectF& area) const;
    /// The pixels at the top that an overlay takes, and that fit() leaves free.
    void setCoveredTop(int pixels) { m_coveredTop = pixels; }

    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// The point of the scene that stays under `anchor`, in the viewport, through a run of zooms. It is kept
    /// because scroll positions are whole pixels: found anew at each step, it would drift.
    struct FixedPoint {
        QPointF anchor;
        QPointF point;
    };
    void hold(const FixedPoint& fixed, double zoom);

    QRectF m_content;
    int m_coveredTop = 0;
    std::optional<FixedPoint> m_fixedPoint;
};

} // namespace dynpert::ui::canvas
