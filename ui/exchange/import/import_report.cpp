#include "ui/exchange/import/import_report.h"

#include "core/io/wording.h"
#include "ui/widgets/text/list_text.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/text/time_unit.h"

namespace dynpert::ui {
namespace {

/// A plain number in the user's locale, and any other formula as it is.
QString importedFormula(const std::string& typed)
{
    constexpr int shownDigits = 6;
    const QString text = QString::fromStdString(typed);
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return isNumber ? Text::number(number, shownDigits) : text;
}

QString importedAmount(std::optional<double> value)
{
    return value ? Text::number(*value) : QString();
}

} // namespace

QString ImportReport::formatName(importing::SourceFormat format)
{
    // In the order of SourceFormat.
    const QStringList names{tr("a table"),
                            tr("a workbook"),
                            tr("MS Project XML"),
                            tr("a GanttProject file"),
                            tr("a Primavera file"),
                            tr("a PSPLIB benchmark"),
                            tr("a Patterson benchmark")};
    return names[static_cast<int>(format)];
}

QString ImportReport::counts(const Project& project)
{
    const QString network =
        tr("Activities: %L1 · Links: %L2").arg(project.activities.size()).arg(importing::linkCount(project));
    return project.teams.empty() ? network : tr("%1 · Teams: %L2").arg(network).arg(project.teams.size());
}

QString ImportReport::rateUnit(const Project& project)
{
    const QString unit =
        project.units.time.empty() ? tr("unit of time") : TimeUnitText::singular(project.units.time);
    return tr("projects per %1. The file has no rate, so enter yours.").arg(unit);
}

QString ImportReport::shortName(const Activity& activity, int longest)
{
    // A wait is known by its place, and the name of a lag would only repeat that.
    if (activity.isWait)
        return u'+' + Text::number(importing::plannedTime(activity), timeDigits);
    return Text::abridged(QString::fromStdString(activity.label()).simplified(), longest);
}

QString ImportReport::longestPath(const importing::ProjectDraft& draft)
{
    constexpr qsizetype namedAtEachEnd = 3;
    constexpr int longestName = 20;
    QStringList names;
    for (const int a : draft.longestPath.activities)
        names.append(shortName(draft.project.activities[a], longestName));
    if (names.size() > 2 * namedAtEachEnd + 1)
        names = names.first(namedAtEachEnd)
                << tr("%L1 more").arg(names.size() - 2 * namedAtEachEnd) << names.last(namedAtEachEnd);
    return ListText::path(names);
}

Sheet ImportReport::activities(const Project& project)
{
    constexpr std::size_t mostPredecessorsNamed = 6;
    Sheet sheet{.columns = {{tr("ID")},
                            {tr("Name")},
                            {tr("Predecessors")},
                            {tr("Done by")},
                            {Text::withUnit(tr("Mean time"), Text::unit(Objective::Mean, project.units))},
                            {tr("CV")},
                            {tr("Cost")},
                            {project.mode == Mode::Servers ? tr("Servers") : tr("Allocation")},
                            {tr("Min")},
                            {tr("Max")}},
                .textColumns = 4};
    for (const Activity& activity : project.activities) {
        const Terms& terms = activity.terms;
        const bool isMilestone = importing::takesNoTime(activity);
        QString doer = activity.isWait ? tr("nobody: a wait") : tr("its own servers");
        if (const Team* team = findById(project.teams, activity.team))
            doer = QString::fromStdString(team->label());
        sheet.rows.push_back({{QString::fromStdString(activity.id)},
                              {QString::fromStdString(activity.name)},
                              {ListText::names(activity.after, mostPredecessorsNamed)},
                              {isMilestone ? QString() : doer},
                              {isMilestone ? tr("milestone") : importedFormula(terms.meanTime)},
                              {isMilestone ? QString() : Text::number(activity.cv)},
                              {importedFormula(terms.cost)},
                              {importedAmount(terms.allocation)},
                              {importedAmount(terms.min)},
                              {importedAmount(terms.max)}});
    }
    return sheet;
}

Sheet ImportReport::teams(const Project& project)
{
    constexpr std::size_t mostActivitiesNamed = 4;
    Sheet sheet{.columns = {{tr("Team")},
                            {tr("Its activities")},
                            {Text::withUnit(tr("Cost"), Text::unit(Objective::Cost, project.units))},
                            {tr("Servers")},
                            {tr("Min")},
                            {tr("Max")}},
                .textColumns = 2};
    std::map<std::string, std::vector<std::string>> members;
    for (const Activity& activity : project.activities)
        members[activity.team].push_back(activity.label());
    for (const Team& team : project.teams) {
        const TeamTerms& terms = team.terms;
        sheet.rows.push_back(
            {{QString::fromStdString(team.label())},
             {ListText::names(members[team.id], mostActivitiesNamed)},
             {importedFormula(terms.cost)},
             {importedAmount(project.mode == Mode::Servers ? terms.allocation : team.servers)},
             {importedAmount(terms.min)},
             {importedAmount(terms.max)}});
    }
    return sheet;
}

} // namespace dynpert::ui
