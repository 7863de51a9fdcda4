#include "ui/views/today/outlook_report.h"

#include "core/model/kinds.h"
#include "ui/widgets/text/text.h"
#include "ui/views/today/finish_bars.h"

#include <numeric>

namespace dynpert::ui {
namespace {

constexpr std::array shownPercents{50, 80, 95};

Sheet::Cell chanceCell(const TimeLeft& left)
{
    return {Text::significantChance(left.onTime), Text::chance(left.onTime), left.isLikelyLate()};
}

FinishBars::Bar barOf(const TimeLeft& left)
{
    return {left.percentile(50).value, left.percentile(80).value, left.percentile(95).value};
}

QString percentileTitle(int percent)
{
    return OutlookReport::tr("P%1").arg(Text::number(percent));
}

} // namespace

std::vector<std::size_t> OutlookReport::order() const
{
    if (current)
        return current->byDanger();
    std::vector<std::size_t> places(project.today.underWay.size());
    std::iota(places.begin(), places.end(), 0);
    return places;
}

QString OutlookReport::waitingText(std::size_t activity) const
{
    const Activity& ready = project.activities[activity];
    QString name = QString::fromStdString(ready.label());
    if (ready.isWait)
        return name;
    const Team* team = findById(project.teams, ready.team);
    return team ? tr("%1, for %2").arg(QString::fromStdString(team->label()), name)
                : tr("its turn at %1").arg(name);
}

Sheet::Cell OutlookReport::whereabouts(const Progress& progress, bool isOutside) const
{
    QStringList parts;
    for (const std::size_t a : progress.activitiesAt(Stage::Ready))
        parts << waitingText(a);
    for (const auto& [a, spent] : progress.spent) {
        const Activity& inHand = project.activities[a];
        const QString name = QString::fromStdString(inHand.label());
        parts << (inHand.isWait ? name : tr("%1, in hand").arg(name));
    }
    if (isOutside)
        parts = QStringList{tr("room under the cap")};
    if (progress.isFinished())
        parts = QStringList{tr("nothing: all is done")};
    return {parts.join(tr("; ")).simplified(), parts.join(u'\n')};
}

std::vector<std::size_t> OutlookReport::cutForScreen(std::vector<std::size_t> places) const
{
    places.resize(std::min(places.size(), mostOnScreen));
    if (marked && std::ranges::count(places, *marked) == 0)
        places.push_back(*marked);
    return places;
}

QStringList OutlookReport::withCutNoted(QStringList sentences) const
{
    if (project.today.underWay.size() > mostOnScreen)
        sentences << tr("The first %L1 are listed, and an export has all.").arg(mostOnScreen);
    return sentences;
}

Sheet::Cell OutlookReport::nameCell(std::size_t place) const
{
    const ProjectUnderWay& underWay = project.today.underWay[place];
    const Kind* kind = findById(project.kinds, underWay.kind);
    QStringList lines{QString::fromStdString(underWay.name)};
    if (kind)
        lines << QString::fromStdString(kind->label());
    lines << tr("Age: %1").arg(Text::figure(Objective::Mean, underWay.age, project.units));
    return {lines.front().simplified(), lines.join(u'\n'), false, qulonglong{place}};
}

QString OutlookReport::tip(const Dates& dates, const TimeLeft& left) const
{
    QStringList lines;
    for (const int percent : shownPercents)
        lines << tr("%1: %2").arg(percentileTitle(percent), dates.full(left.percentile(percent)));
    if (left.mean.value != unlimited)
        lines << tr("Mean time left: %1").arg(Text::figure(Objective::Mean, left.mean, project.units));
    return (lines << tr("Simulated, in %L1 runs.").arg(left.runs)).join(u'\n');
}

void OutlookReport::addChanceTitles(Sheet& sheet) const
{
    sheet.columns.push_back({tr("On time"), tr("The chance of being on time, with the current allocation")});
    if (proposed)
        sheet.columns.push_back(
            {tr("Proposed"), tr("The chance of being on time, were the proposal applied today")});
}

void OutlookReport::addChances(std::vector<Sheet::Cell>& row, std::size_t place) const
{
    row.push_back(current ? chanceCell(current->projects[place]) : Sheet::Cell());
    if (proposed)
        row.push_back(chanceCell(proposed->projects[place]));
}

Sheet OutlookReport::list() const
{
    Sheet sheet{
        .columns = {{tr("Project")},
                    {tr("Waits for")},
                    {tr("P50, P80, P95"),
                     tr("Each bar runs from today to the P50, P80 and P95 finish, in ever lighter shades. "
                        "The upright line is the deadline. A thin second bar is the proposal's.")},
                    {tr("P80"), tr("It is done by then in 80% of the runs")}},
        .textColumns = 3};
    addChanceTitles(sheet);
    const Dates dates(project);
    const std::vector<Progress> progress = progressOf(project);
    const std::vector<bool> isOutside = heldOutside(project, progress);
    for (const std::size_t place : cutForScreen(order())) {
        FinishBars bars{.due = timeUntilDue(project, project.today.underWay[place])};
        QString barTip = tr("Due: %1").arg(dates.full({bars.due}));
        Sheet::Cell finish;
        if (current) {
            bars.current = barOf(current->projects[place]);
            finish = {dates.brief(current->projects[place].percentile(80)),
                      tip(dates, current->projects[place])};
            barTip += u'\n' + finish.tip;
        }
        if (proposed) {
            bars.proposed = barOf(proposed->projects[place]);
            barTip += "\n\n" + tr("Proposed") + u'\n' + tip(dates, proposed->projects[place]);
        }
        sheet.rows.push_back({nameCell(place),
                              whereabouts(progress[place], isOutside[place]),
                              {{}, barTip, false, QVariant::fromValue(bars)},
                              finish});
        addChances(sheet.rows.back(), place);
    }
    return sheet;
}

Sheet OutlookReport::datedList() const
{
    Sheet sheet{.columns = {{tr("Project")}, {tr("Due")}}, .textColumns = 1};
    for (const int percent : shownPercents)
        sheet.columns.push_back({percentileTitle(percent)});
    addChanceTitles(sheet);
    const Dates dates(project);
    for (const std::size_t place : order()) {
        std::vector<Sheet::Cell> row{nameCell(place),
                                     {dates.brief({timeUntilDue(project, project.today.underWay[place])})}};
        for (const int percent : shownPercents)
            row.push_back({dates.brief(current->projects[place].percentile(percent))});
        addChances(row, place);
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

Sheet OutlookReport::promises(int percent) const
{
    const std::vector<Kind> kinds = kindsInUse(project);
    const Dates dates(project);
    Sheet sheet{.columns = {{tr("Kind")}, {tr("Due")}}, .textColumns = 1};
    for (const Kind& kind : kinds)
        sheet.rows.push_back(
            {{project.kinds.empty() ? tr("New project") : QString::fromStdString(kind.label())},
             {dates.brief({*kind.deadline}), dates.full({*kind.deadline})}});
    const auto addPlan = [&](const Outlook* outlook, const QString& title) {
        if (!outlook || outlook->newcomers.size() != kinds.size())
            return;
        sheet.columns.push_back({title});
        sheet.columns.push_back({tr("On time")});
        for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
            const TimeLeft& left = outlook->newcomers[kind];
            const Estimate time = left.percentile(percent);
            sheet.rows[kind].push_back(
                {dates.brief(time), dates.full(time) + "\n\n" + tip(dates, left), true});
            sheet.rows[kind].push_back(chanceCell(left));
        }
    };
    addPlan(current, tr("Can be promised"));
    addPlan(proposed, tr("With the proposal"));
    return sheet;
}

QString OutlookReport::summary() const
{
    const auto late = [](const Outlook& outlook) {
        return Text::number(
            static_cast<double>(std::ranges::count_if(outlook.projects, &TimeLeft::isLikelyLate)), 6);
    };
    if (!current || current->projects.empty())
        return {};
    const QString all = Text::number(static_cast<double>(current->projects.size()), 6);
    return proposed ? tr("Likely late: %1 of %2, and %3 with the proposal.")
                          .arg(late(*current), all, late(*proposed))
                    : tr("Likely late: %1 of %2.").arg(late(*current), all);
}

QString OutlookReport::listSummary() const
{
    return withCutNoted({summary(), tr("Simulated from today.")}).join(u' ');
}

QString OutlookReport::method()
{
    return tr("The real queues, simulated from today while new projects keep arriving.");
}

Fate OutlookReport::fateAt(const Outlook& pinned, std::size_t place) const
{
    return fateOf(pinned.projects[place], current->projects[place],
                  proposed ? &proposed->projects[place] : nullptr);
}

Sheet OutlookReport::fates(const Outlook& pinned) const
{
    const std::array words{tr("becomes late"),
                           tr("late under the reactive plan"),
                           tr("saved by the reactive plan"),
                           tr("late before too"),
                           tr("no longer late"),
                           tr("stays on time")};
    const QString meaning = tr("The chance of being on time");
    Sheet sheet{
        .columns = {{tr("Project")}, {tr("Effect")}, {tr("Baseline"), meaning}, {tr("As it is"), meaning}},
        .textColumns = 2};
    if (proposed)
        sheet.columns.push_back({tr("Reactive"), meaning});
    sheet.columns.push_back({tr("P80 moves by"), Text::withUnit(tr("From the baseline to as it is"),
                                                                Text::unit(Objective::Mean, project.units))});
    std::vector<std::size_t> places = order();
    std::ranges::stable_sort(places, {}, [&](std::size_t place) { return fateAt(pinned, place); });
    for (const std::size_t place : cutForScreen(places)) {
        const Fate fate = fateAt(pinned, place);
        std::vector<Sheet::Cell> row{nameCell(place),
                                     {words[static_cast<std::size_t>(fate)], {}, fate <= Fate::Saved},
                                     chanceCell(pinned.projects[place])};
        addChances(row, place);
        const std::optional<Estimate> delay =
            current->projects[place].delayAgainst(pinned.projects[place], 80);
        row.push_back(
            {delay ? (Text::difference(*delay) + u' ' + Text::unit(Objective::Mean, project.units)).trimmed()
                   : QString()});
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

QString OutlookReport::fateSummary(const Outlook& pinned) const
{
    int becomeLate = 0;
    int saved = 0;
    for (std::size_t place = 0; place < pinned.projects.size(); ++place) {
        becomeLate +=
            !pinned.projects[place].isLikelyLate() && current->projects[place].isLikelyLate() ? 1 : 0;
        saved += fateAt(pinned, place) == Fate::Saved ? 1 : 0;
    }
    QStringList sentences{tr("Projects that become late: %L1.").arg(becomeLate)};
    if (proposed)
        sentences << tr("Late ones that the reactive plan saves: %L1.").arg(saved);
    return withCutNoted(sentences << tr("Late means more likely late than not.")).join(u' ');
}

} // namespace dynpert::ui
