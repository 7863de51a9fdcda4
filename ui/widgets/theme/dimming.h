#pragma once

class QWidget;

namespace dynpert::ui {

/// Shows `widget` as an outdated result, or as a current one.
void setDimmed(QWidget& widget, bool dimmed);

} // namespace dynpert::ui
