#pragma once

#include <QPixmap>
#include <QWidget>

namespace dynpert::ui::canvas {

class PlaneView;
class Presenter;

/// Shows in a corner of `view` where it is in a network that is far larger than it. A click or drag goes
/// there.
class Minimap final : public QWidget {
    Q_OBJECT

public:
    Minimap(PlaneView& view, const Presenter& presenter);

    /// The places or the palette have changed.
    void redraw();

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void follow();
    /// From the scene to this widget. A long, thin network is stretched in height.
    QTransform projection() const;

    PlaneView& m_view;
    const Presenter& m_presenter;
    QPixmap m_nodes; ///< drawn when first needed
};

} // namespace dynpert::ui::canvas
