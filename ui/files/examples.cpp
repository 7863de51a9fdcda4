#include "ui/files/examples.h"

#include "core/io/project_file.h"

namespace dynpert::ui {

Project Example::project() const
{
    return loadProject(QStringLiteral(":/examples/%1.dynpert").arg(key)).project;
}

std::vector<Example> examples()
{
    return {
        {"engine-overhaul", Example::tr("&Engine Overhaul"),
         Example::tr("Share 30 crews among seven workshops. Drag a goal's slider, and watch the proposal.")},
        {"engine-overhaul-disrupted", Example::tr("Engine Overhaul, &Disrupted"),
         Example::tr("A step was added and another dropped since the plan was pinned. What should move?")},
        {"house-building", Example::tr("&House Building"),
         Example::tr("Eleven trades and a milestone, with crews as the resource.")},
        {"product-certification", Example::tr("&Product Certification"),
         Example::tr("The laboratories are fixed, and money makes them faster.")},
        {"table-1", Example::tr("The Paper's Table &1"),
         Example::tr("Six single-server stations, whose chain has the 17 states of Table 1.")},
        {"table-7", Example::tr("The Paper's Table &7"),
         Example::tr(
             "Its budget allows only one allocation. Choose the Euler scheme for the printed figures.")},
    };
}

} // namespace dynpert::ui
