#pragma once

#include "ui/widgets/theme/theme.h"

#include <QFont>
#include <QPen>

namespace dynpert::ui::canvas {

/// What a scene's items are painted with.
struct Style {
    QPalette palette;
    Theme theme;
    QFont font;
    double linkInk = 1;     ///< less where links are so many that they would hide the ones that matter
    bool showsPorts = true; ///< not while the drawing is only for looking at

    QColor base() const { return palette.color(QPalette::Active, QPalette::Base); }
    QColor text() const { return palette.color(QPalette::Active, QPalette::Text); }
    QColor tinted(const QColor& colour, double share) const { return blend(base(), colour, share); }
    /// The fill of a node with that criticality. Text stays legible on the darkest.
    QColor shade(double criticality) const { return tinted(theme.alternative, 0.03 + 0.4 * criticality); }
};

/// How an item answers the pointer.
enum class Emphasis {
    None,
    Hovered,
    Target,  ///< a drop here will be taken
    Refused, ///< a drop here will not
    Faded,   ///< it can take no part in the drag, or is being replaced by it
};

enum class Medium {
    Screen,
    Export, ///< its reader can enlarge it, so no detail is left out
};

/// An export is drawn as at this zoom, at which no line is a hairline: paper would hardly show one.
constexpr double exportZoom = 2;
/// Below this zoom a node shows less, in larger letters.
constexpr double briefZoom = 0.66;
/// Below this zoom items are drawn as blocks and hairlines, and a node shows its name alone.
constexpr double overviewZoom = 0.4;
/// Below this zoom not even a name could be read.
constexpr double textlessZoom = 0.17;
/// For an item that takes no part in a drag, or lies off the critical paths.
constexpr double fadedOpacity = 0.4;

/// A line `width` scene units wide, at `scale` device pixels to the unit. One of about a pixel is drawn as a
/// hairline, which is many times quicker.
inline QPen outlinePen(const QColor& colour, double width, double scale, bool dashed)
{
    constexpr double widestHairline = 1.3;
    QPen pen(colour, width * scale <= widestHairline ? 0 : width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (dashed)
        pen.setDashPattern({4, 3});
    return pen;
}

} // namespace dynpert::ui::canvas
