#pragma once

#include <QPushButton>

namespace dynpert::ui {

/// A push button that triggers `action`, and follows its short text, tooltip and availability. Its object
/// name is the action's, followed by "Button".
QPushButton* actionButton(QAction* action, QWidget* parent = nullptr);

} // namespace dynpert::ui
