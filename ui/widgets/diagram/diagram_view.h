#pragma once

#include "ui/widgets/diagram/diagram.h"

#include <QGraphicsView>

#include <memory>
#include <optional>

namespace dynpert::ui {

/// Shows a Diagram. The wheel, a double click and its actions() zoom, and a drag pans. Until the user zooms,
/// it keeps the diagram fitted as far as the text stays legible.
class DiagramView : public QGraphicsView {
    Q_OBJECT

public:
    DiagramView(const QString& objectName, const QString& accessibleName, QWidget* parent = nullptr);

    /// May be null.
    const std::shared_ptr<const Diagram>& diagram() const { return m_diagram; }
    void setDiagram(std::shared_ptr<const Diagram> diagram);

    const Diagram::Lights& lights() const { return m_lights; }
    /// Scrolls to what is newly lit.
    void setLights(Diagram::Lights lights);
    /// Gives up the user's zoom.
    void refit();
    /// Keeps the diagram fitted even where its text can then not be read.
    void setAlwaysShowsAll(bool always) { m_alwaysShowsAll = always; }

signals:
    /// -1 for each that is not there.
    void clicked(int node, int edge, Qt::KeyboardModifiers modifiers);

protected:
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    bool viewportEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    double fittingScale() const;
    void zoomTo(double scale);

    std::shared_ptr<const Diagram> m_diagram;
    Diagram::Lights m_lights;
    std::optional<QPoint> m_pressedAt;
    bool m_isZoomed = false;
    bool m_alwaysShowsAll = false;
};

} // namespace dynpert::ui
