#pragma once

#include "core/model/progress.h"
#include "ui/document/document.h"

namespace dynpert::ui {

/// The progress of Document::markedProject(); nothing while no project is marked.
std::optional<Progress> markedProgress(const Document& document);

/// Sets how far the marked project is at `activity`, in one undo step. Does nothing while no project is
/// marked.
void setMarkedStage(Document& document, const std::string& activity, Stage stage);
/// Sets the next stage of the cycle “to do”, “in hand”, “done”.
void cycleMarkedStage(Document& document, const std::string& activity);

} // namespace dynpert::ui
