#pragma once

#include "ui/editor/canvas/editor.h"

namespace dynpert::ui::canvas {

/// Where the pointer is, in the scene.
struct Pointer {
    QPointF point;
    double slack = 0; ///< how far off it may be
    Qt::KeyboardModifiers modifiers;
};

/// What a drop would do, or why it would be refused.
struct Advice {
    QString text;
    bool isRefusal = false;
};

/// One drag of the pointer. Until drop() it changes only the scene, which it puts back when it is destroyed;
/// so destroying it cancels it. It must not outlive an edit by another.
class Drag {
public:
    virtual ~Drag() = default;
    virtual Advice follow(const Pointer& pointer) = 0;
    /// Where follow() was last.
    virtual void drop() = 0;
};

/// The drag that begins with a press on `hit`: it moves nodes, draws or re-attaches a link, or is a rubber
/// band.
std::unique_ptr<Drag> beginDrag(Editor& editor, const Hit& hit, const Pointer& press);

} // namespace dynpert::ui::canvas
