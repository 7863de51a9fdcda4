#pragma once

#include "ui/widgets/plot/chart_labels.h"

#include <QTimer>
#include <QWidget>

class QCustomPlot;
class QFrame;
class QLabel;

namespace dynpert::ui {

/// Shows a Chart in the colours of the palette. The wheel zooms, a drag pans, a double click shows all, and
/// the pointer or the arrow keys give a read-out. Its actions() zoom too.
class Plot : public QWidget {
    Q_OBJECT

public:
    Plot(const QString& objectName, const QString& accessibleName, QWidget* parent = nullptr);

    const Chart& chart() const { return m_chart; }
    /// Keeps the zoom.
    void setChart(Chart chart);
    /// For a chart whose successor is being computed. It is drawn only if that takes more than a moment,
    /// since it would blink at each move of a slider and hold the successor up.
    void setInterimChart(Chart chart);
    /// Lets the user drag the marker to any x above 0. The plot only asks for the move, with markerMoved().
    void setMarkerMovable(bool movable) { m_markerIsMovable = movable; }

    /// The part of the x axis that is in sight.
    Range shown() const;
    void showAll();
    /// Where a point of the chart is in this widget.
    QPointF pixelAt(QPointF point) const;

    /// As they were placed when the plot was last drawn.
    const ChartLabels& labels() const { return m_labels; }

    QSize minimumSizeHint() const override { return {180, 110}; }

signals:
    void markerGrabbed();
    /// `x` has no more digits than a pixel tells apart.
    void markerMoved(double x);
    /// A point with a tip was clicked, or reached with the arrow keys and chosen with Return.
    void pointChosen(int series, int point);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        double pressedAt = 0;          ///< in pixels
        Range shown;                   ///< at the press
        std::optional<double> markerX; ///< at the press; empty if the drag pans the plot
    };

    struct PointIndex {
        int series = 0;
        int point = 0;
        bool operator==(const PointIndex&) const = default;
    };

    void redraw();
    void showPart(Range part);
    void zoom(double factor, double aboutPixel);
    bool isDraggingMarker() const { return m_drag && m_drag->markerX; }
    bool isOnMarker(QPointF pixel) const;
    double xPerPixel() const;
    QPointF pixelOf(PointIndex index) const;
    /// The points in sight that have a tip, from left to right. Bars go from the top down.
    std::vector<PointIndex> pointsWithTips() const;
    std::optional<PointIndex> pointNear(QPointF pixel) const;
    void readOutPoint();
    void readOutAt(std::optional<double> pixel);
    void showReadOut(const QString& text, int x);
    /// What the arrow keys do. `direction` is 1 or -1.
    void stepMarker(int direction, bool startsGesture);
    void stepThroughPoints(int direction);
    void stepReadOut(int direction);

    Chart m_chart;
    ChartLabels m_labels;
    QTimer m_interimDelay;
    QCustomPlot* m_canvas;
    QFrame* m_hairline;
    QLabel* m_readOut;
    std::optional<Range> m_zoomed;
    std::optional<Drag> m_drag;
    std::optional<double> m_readOutPixel;     ///< where along x the curves are read out
    std::optional<PointIndex> m_readOutPoint; ///< the point whose tip is read out
    bool m_markerIsMovable = false;
};

} // namespace dynpert::ui
