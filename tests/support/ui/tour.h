#pragma once

#include "support/ui/window_driver.h"

namespace dynpert::test {

/// Opens an example with a baseline, and shows each page of each tab and then each dialog of the window.
/// `visit` gets the window or the dialog while it shows that.
void tour(WindowDriver& window, const std::function<void(QWidget&)>& visit);

} // namespace dynpert::test
