#pragma once

#include "ui/editor/canvas/placement.h"

#include <QPixmap>
#include <QWidget>

namespace dynpert::ui::canvas {

class PlaneView;

/// Shows in a corner of `view` where it is in a network that is far larger than it. A click or drag goes
/// there.
class Minimap final : public QWidget {
    Q_OBJECT

public:
    Minimap(PlaneView& view, const Places& places);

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
    const Places& m_places;
    QPixmap m_nodes; ///< drawn when first needed
};

} // namespace dynpert::ui::canvas
