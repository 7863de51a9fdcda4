#pragma once

#include "ui/editor/canvas/drags.h"

#include <QTimer>

class QMouseEvent;

namespace dynpert::ui::canvas {

class Footnote;
class PlaneView;

/// Turns what the pointer does in a view into selections, drags and edits.
class PointerTool final : public QObject {
    Q_OBJECT

public:
    PointerTool(PlaneView& view, Editor& editor, Footnote& note);

    /// Selects what lies at `point`, unless it is selected already.
    Hit selectAt(QPointF point, Qt::KeyboardModifiers modifiers = {});

signals:
    void pressed();
    void renameRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    NetworkScene& scene() const { return m_editor.presenter().scene(); }
    double slack() const;
    Pointer pointerAt(QPoint position, Qt::KeyboardModifiers modifiers) const;

    bool filterKeys(QEvent& event);
    void press(const QMouseEvent& event);
    void beginPanning();
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    /// Makes what was clicked the whole selection or, with Shift or Ctrl, takes it out.
    void clickOnSelected(const Pointer& click);
    void doubleClick(const QMouseEvent& event);
    /// While a project under way is marked, a click on a node sets its progress, and any other ends the
    /// marking.
    bool setsProgress(Qt::KeyboardModifiers modifiers) const;
    void setProgressAt(const Pointer& click);
    void hover();
    void follow();
    void scrollAtEdge();
    void cancel();

    PlaneView& m_view;
    Editor& m_editor;
    Footnote& m_note;
    QPoint m_position; ///< in the viewport
    Qt::KeyboardModifiers m_modifiers;
    std::optional<Pointer> m_press; ///< while the left button is down, and nothing has cancelled it
    bool m_pressedSelected = false; ///< whether the press was on something already selected
    std::unique_ptr<Drag> m_drag;
    bool m_isPanning = false;
    bool m_spaceIsDown = false;
    QTimer m_edgeScroll;
};

} // namespace dynpert::ui::canvas
