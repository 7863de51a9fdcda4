#pragma once

#include <QColor>
#include <QPalette>

namespace dynpert::ui {

/// The colours that mean the same in every view, legible on the palette's base colour. None may carry its
/// meaning alone: pair it with a shape, a line style or a word.
struct Theme {
    QColor current;     ///< the document's allocation
    QColor proposal;    ///< the optimiser's
    QColor baseline;    ///< the pinned plan, and ghosts of what was deleted
    QColor alternative; ///< a further plan in a comparison
    QColor good;        ///< a goal that is met, an active or inserted activity
    QColor warning;     ///< a warning, a high load, a dormant activity
    QColor error;       ///< an error, an overload, the deadline
    QColor faintText;
    QColor line;
    QColor grid;
};

Theme themeFor(const QPalette& palette);

/// The colour of the `place`th team, legible on the base colour. Colours repeat, so a name must go with it.
QColor teamColour(std::size_t place, const QPalette& palette);

enum class Scheme { Light, Dark };

/// DynPERT's palette, for where the desktop's is not used.
QPalette ownPalette(Scheme scheme);

/// How strongly a result shows while a newer one is computed.
constexpr double outdatedOpacity = 0.45;

/// `share` of the way from `from` to `to`.
QColor blend(const QColor& from, const QColor& to, double share);

} // namespace dynpert::ui
