#include "ui/document/progress_commands.h"

#include "core/model/today_edits.h"

namespace dynpert::ui {

std::optional<Progress> markedProgress(const Document& document)
{
    if (!document.markedProject())
        return std::nullopt;
    const Project& project = document.project();
    return ProgressRules(project).progressOf(project.today.underWay[*document.markedProject()]);
}

void setMarkedStage(Document& document, const std::string& activity, Stage stage)
{
    if (const std::optional<std::size_t> place = document.markedProject())
        document.edit(Document::tr("Set a project's progress"),
                      [&](Project& project) { setStage(project, *place, activity, stage); });
}

void cycleMarkedStage(Document& document, const std::string& activity)
{
    const std::optional<Progress> progress = markedProgress(document);
    const std::optional<std::size_t> place = findHolder(document.project(), activity);
    if (!progress || !place)
        return;
    const Stage stage = progress->stages[*place];
    Stage next = Stage::InHand;
    if (stage == Stage::InHand)
        next = Stage::Done;
    else if (stage == Stage::Done || stage == Stage::Waived)
        next = Stage::Ahead;
    setMarkedStage(document, activity, next);
}

} // namespace dynpert::ui
