#pragma once

#include "ui/widgets/theme/theme.h"

#include <QIcon>

namespace dynpert::ui {

/// resources/icons/<name>.svg, sharp at any size. Its `currentColor` is the text colour of the application's
/// palette at the moment of painting or, with a `tint` such as &Theme::error, that colour of its theme.
QIcon icon(const QString& name, ThemeColour tint = nullptr);

/// A dot of teamColour(), in the palette of the moment of painting.
QIcon teamIcon(std::size_t index);

} // namespace dynpert::ui
