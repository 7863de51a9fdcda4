#include "ui/exchange/files/examples.h"

#include "core/io/project_file.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/time_unit.h"

#include <array>

namespace dynpert::ui {

Project Example::project() const
{
    // The names in the example files. They are listed here only so that lupdate finds them.
    [[maybe_unused]] constexpr std::array names{QT_TR_NOOP("Engine overhaul"),
                                                QT_TR_NOOP("Strip down"),
                                                QT_TR_NOOP("Order parts"),
                                                QT_TR_NOOP("Repair compressor"),
                                                QT_TR_NOOP("Repair turbine"),
                                                QT_TR_NOOP("Service gearbox"),
                                                QT_TR_NOOP("Reassemble"),
                                                QT_TR_NOOP("Test run"),
                                                QT_TR_NOOP("Engine overhaul, disrupted"),
                                                QT_TR_NOOP("Coat blades"),
                                                QT_TR_NOOP("House building"),
                                                QT_TR_NOOP("Groundwork"),
                                                QT_TR_NOOP("Foundation"),
                                                QT_TR_NOOP("Frame"),
                                                QT_TR_NOOP("Roof"),
                                                QT_TR_NOOP("Windows"),
                                                QT_TR_NOOP("Weathertight"),
                                                QT_TR_NOOP("Plumbing"),
                                                QT_TR_NOOP("Wiring"),
                                                QT_TR_NOOP("Plaster"),
                                                QT_TR_NOOP("Facade"),
                                                QT_TR_NOOP("Fit out"),
                                                QT_TR_NOOP("Garden"),
                                                QT_TR_NOOP("Product certification"),
                                                QT_TR_NOOP("Review design"),
                                                QT_TR_NOOP("Safety tests"),
                                                QT_TR_NOOP("Radio tests"),
                                                QT_TR_NOOP("Factory audit"),
                                                QT_TR_NOOP("Write report"),
                                                QT_TR_NOOP("Issue certificate"),
                                                QT_TR_NOOP("Repair shop"),
                                                QT_TR_NOOP("Standard"),
                                                QT_TR_NOOP("Rush"),
                                                QT_TR_NOOP("Inspectors"),
                                                QT_TR_NOOP("Mechanics"),
                                                QT_TR_NOOP("Painters"),
                                                QT_TR_NOOP("Inspect"),
                                                QT_TR_NOOP("Await parts"),
                                                QT_TR_NOOP("Repair"),
                                                QT_TR_NOOP("Paint"),
                                                QT_TR_NOOP("Design office"),
                                                QT_TR_NOOP("New design"),
                                                QT_TR_NOOP("Variant"),
                                                QT_TR_NOOP("Leads"),
                                                QT_TR_NOOP("Designers"),
                                                QT_TR_NOOP("Analysts"),
                                                QT_TR_NOOP("Agree brief"),
                                                QT_TR_NOOP("Draft concept"),
                                                QT_TR_NOOP("Client review"),
                                                QT_TR_NOOP("Calculate loads"),
                                                QT_TR_NOOP("Draw details"),
                                                QT_TR_NOOP("Check drawings"),
                                                QT_TR_NOOP("The paper's Table 1"),
                                                QT_TR_NOOP("The paper's Table 7")};
    const auto translate = [](std::string& name) { name = tr(name.c_str()).toStdString(); };

    Project project = loadProject(QStringLiteral(":/examples/%1.dynpert").arg(key)).project;
    translate(project.name);
    project.units.time = TimeUnitText::singular(project.units.time).toStdString();
    for (Activity& activity : project.activities)
        translate(activity.name);
    if (!project.units.resource.empty())
        project.units.resource = ResourceText::plural(project.units).toStdString();
    for (Team& team : project.teams)
        translate(team.name);
    for (Kind& kind : project.kinds)
        translate(kind.name);
    if (project.baseline) {
        for (Activity& activity : project.baseline->activities)
            translate(activity.name);
    }
    return project;
}

std::vector<Example> examples()
{
    return {
        {"engine-overhaul", Example::tr("&Engine Overhaul"),
         Example::tr("Share 30 crews among seven workshops. Drag a goal's slider, and watch the proposal.")},
        {"engine-overhaul-disrupted", Example::tr("Engine Overhaul, &Disrupted"),
         Example::tr("A step was added and another dropped since the plan was pinned. What should move?")},
        {"repair-shop", Example::tr("&Repair Shop"),
         Example::tr("Three teams, rework and rush jobs. Where should the next person go?")},
        {"design-office", Example::tr("Design &Office"),
         Example::tr("Too many jobs are late. Under What if, find the rule that helps at no cost.")},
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

Example exampleWithRecords()
{
    const std::vector<Example> all = examples();
    return *std::ranges::find(all, QStringLiteral("repair-shop"), &Example::key);
}

QString exampleRecordsPath()
{
    return QStringLiteral(":/examples/repair-shop-generated-records.csv");
}

} // namespace dynpert::ui
