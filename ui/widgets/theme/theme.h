#pragma once

#include <QColor>
#include <QPalette>

namespace dynpert::ui {

/// The colours that mean the same in every view, legible on the palette's base colour. None may carry its
/// meaning alone: pair it with a shape, a line style or a word.
struct Theme {
    QColor current;     ///< the document's allocation
    QColor proposal;    ///< the optimiser's
    QColor baseline;    ///< the pinned allocation, and ghosts of what was deleted
    QColor alternative; ///< a further allocation or model in a comparison
    QColor good;        ///< a goal that is met, an active or inserted activity
    QColor warning;     ///< a warning, a high load, a dormant activity
    QColor error;       ///< an error, an overload, the deadline
    QColor faintText;
    QColor line;
    QColor grid;
};

/// One of the theme's colours, such as &Theme::error, whatever the palette.
using ThemeColour = QColor Theme::*;

Theme themeFor(const QPalette& palette);

/// The colour of the team with this index, legible on the base colour. Colours repeat, so a name must go with
/// it.
QColor teamColour(std::size_t index, const QPalette& palette);

enum class Scheme { Light, Dark };

/// DynPERT's palette, for where the desktop's is not used.
QPalette ownPalette(Scheme scheme);

/// The opacity of a result while a newer one is computed.
constexpr double outdatedOpacity = 0.45;

/// `share` of the way from `from` to `to`.
QColor blend(const QColor& from, const QColor& to, double share);

} // namespace dynpert::ui
