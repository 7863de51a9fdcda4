#pragma once

#include "core/model/progress.h"
#include "ui/document/document.h"

namespace dynpert::ui {

/// Of the document's marked project; empty while there is none.
std::optional<Progress> markedProgress(const Document& document);

/// Each is one undo step for the marked project, and does nothing without one.
void setMarkedStage(Document& document, const std::string& activity, Stage stage);
/// From to do to in hand, to done, and round again.
void cycleMarkedStage(Document& document, const std::string& activity);

} // namespace dynpert::ui
