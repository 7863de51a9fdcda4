#include "ui/exchange/export/shop_text.h"

#include "core/model/kinds.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/text/time_unit.h"

namespace dynpert::ui {

Sheet ShopText::teams(bool withProposal) const
{
    const bool isProposed = withProposal && project.mode == Mode::Servers;
    Sheet sheet{.columns = {{tr("Team")}, {isProposed ? tr("Current") : ResourceText::title(project.units)}},
                .textColumns = 1};
    if (isProposed)
        sheet.columns.push_back({tr("Proposed")});
    sheet.columns.insert(
        sheet.columns.end(),
        {{tr("Load")},
         {Text::withUnit(tr("Time in the queue"), Text::unit(Objective::Mean, project.units))},
         {Text::withUnit(Text::name(Objective::Cost), Text::unit(Objective::Cost, project.units))}});
    for (std::size_t t = 0; t < project.teams.size(); ++t) {
        const TeamForecast& team = plan.teams[t];
        const double now = isProposed ? current[project.activities.size() + t] : team.station.servers;
        std::vector<Sheet::Cell> row{{QString::fromStdString(project.teams[t].label())}, {Text::number(now)}};
        if (isProposed)
            row.push_back({.text = Text::valueWithChange(now, team.station.servers),
                           .strong = now != team.station.servers});
        row.insert(row.end(), {{Text::load(team.station.load())},
                               {Text::significant(team.wait, reportDigits)},
                               {Text::number(team.cost)}});
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

Sheet ShopText::kinds() const
{
    constexpr double promisedShare = 0.8;
    const QString time = Text::unit(Objective::Mean, project.units);
    Sheet sheet{.columns = {{tr("Kind")},
                            {tr("Of arrivals")},
                            {tr("Priority")},
                            {Text::withUnit(tr("Deadline"), time)},
                            {Text::withUnit(Text::name(Objective::Mean), time)},
                            {Text::withUnit(tr("80% done within"), time)},
                            {Text::name(Objective::OnTime)}},
                .textColumns = 1};
    const std::vector<Kind> kinds = kindsInUse(project);
    for (std::size_t k = 0; k < kinds.size(); ++k) {
        const Forecast& found = plan.kinds[k];
        std::vector<Sheet::Cell> row{{QString::fromStdString(kinds[k].label())},
                                     {Text::wholePercent(kinds[k].share)},
                                     {Text::number(kinds[k].priority)},
                                     {Text::number(*kinds[k].deadline)}};
        if (found.projects > 0)
            row.insert(row.end(), {{Text::figure(Objective::Mean, found, {})},
                                   {Text::significant(found.quantile(promisedShare), reportDigits)},
                                   {Text::figure(Objective::OnTime, found, {})}});
        row.resize(sheet.columns.size(), {QStringLiteral("–")});
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

Sheet ShopText::timeUses() const
{
    Sheet sheet{.columns = {{tr("Spent in")},
                            {Text::withUnit(tr("Time"), Text::unit(Objective::Mean, project.units))},
                            {tr("Share")}},
                .textColumns = 1};
    for (const TimeUse use : allTimeUses) {
        if (plan.timeShares[use].value > 0)
            sheet.rows.push_back({{Text::name(use)},
                                  {Text::estimate(plan.timeSpent(use), reportDigits)},
                                  {Text::wholePercent(plan.timeShares[use].value)}});
    }
    return sheet;
}

QString ShopText::arrivals() const
{
    const QString unit = TimeUnitText::singular(project.units.time);
    QString form = tr("Projects arrive at random (a Poisson stream), on average %1 per %2.");
    if (project.arrivalCv == 0)
        form = tr("Projects arrive at regular intervals, %1 per %2.");
    else if (project.arrivalCv != 1)
        form = tr("Projects arrive on average %1 per %2, and the gaps between them have a cv of %3.")
                   .replace("%3", Text::number(project.arrivalCv));
    return form.arg(Text::number(project.arrivalRate), unit.isEmpty() ? tr("unit of time") : unit) + u' ' +
           tr("The figures hold in the long run, once the queues have settled.");
}

QStringList ShopText::chancesAndRework() const
{
    constexpr qsizetype mostListed = 12;
    QStringList lines;
    for (const Activity& activity : project.activities) {
        const QString name = QString::fromStdString(activity.label());
        if (activity.chance != 1)
            lines << tr("%1 of projects need “%2”.").arg(Text::wholePercent(activity.chance), name);
        if (!activity.rework)
            continue;
        const Activity* start = findById(project.activities, activity.rework->from);
        lines << tr("In %1 of cases “%2” sends a project back to “%3”.")
                     .arg(Text::wholePercent(activity.rework->chance), name,
                          start ? QString::fromStdString(start->label()) : name);
    }
    if (lines.size() > mostListed)
        return lines.first(mostListed) << tr("The network shows the other chances.");
    return lines;
}

QStringList ShopText::assumptions() const
{
    QStringList lines{arrivals()};
    const bool hasOwnStations = std::ranges::all_of(project.activities, &Activity::hasOwnServers);
    lines << (hasOwnStations ? tr("An activity starts when all before it are done, and has its own station.")
                             : tr("An activity starts when all before it are done. A team has one queue for "
                                  "all its activities, and a wait needs nobody."));
    const bool hasPriorities = std::ranges::any_of(
        project.kinds, [&](const Kind& kind) { return kind.priority != project.kinds.front().priority; });
    lines << (hasPriorities ? tr("A higher priority goes first in every queue. Otherwise: %1")
                                  .arg(Text::meaning(project.rule))
                            : Text::meaning(project.rule));
    constexpr int capDigits = 7; // so that a count is never rounded
    if (project.cap)
        lines
            << tr("At most %1 projects are in process. The others wait outside, which counts in their time.")
                   .arg(Text::number(*project.cap, capDigits));
    const QStringList optional = chancesAndRework();
    if (optional.isEmpty() && project.kinds.empty())
        lines << tr("Every project goes through all the activities.");
    return lines + optional;
}

} // namespace dynpert::ui
