#include "ui/views/today/outlook_report.h"

#include "core/model/kinds.h"
#include "ui/views/today/finish_bars.h"
#include "ui/widgets/text/text.h"

#include <numeric>

namespace dynpert::ui {
namespace {

constexpr std::array shownPercents{50, 80, 95};
/// Enough for any count of projects to be written out in full.
constexpr int projectCountDigits = 6;

Sheet::Cell chanceCell(const TimeLeft& timeLeft)
{
    return {Text::significantChance(timeLeft.onTime), Text::chance(timeLeft.onTime), timeLeft.isLikelyLate()};
}

FinishBars::Bar barOf(const TimeLeft& timeLeft)
{
    return {timeLeft.percentile(50).value, timeLeft.percentile(80).value, timeLeft.percentile(95).value};
}

QString percentileTitle(int percent)
{
    return OutlookReport::tr("P%1").arg(Text::number(percent));
}

} // namespace

std::vector<std::size_t> OutlookReport::rowOrder() const
{
    if (current)
        return current->byRiskOfLateness();
    std::vector<std::size_t> indices(project.today.underWay.size());
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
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

Sheet::Cell OutlookReport::statusCell(const Progress& progress, bool isOutside) const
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

std::vector<std::size_t> OutlookReport::limitedForScreen(std::vector<std::size_t> indices) const
{
    indices.resize(std::min(indices.size(), mostOnScreen));
    if (marked && std::ranges::count(indices, *marked) == 0)
        indices.push_back(*marked);
    return indices;
}

QStringList OutlookReport::withLimitNoted(QStringList sentences) const
{
    if (project.today.underWay.size() > mostOnScreen)
        sentences << tr("The first %L1 are listed, and an export has all.").arg(mostOnScreen);
    return sentences;
}

Sheet::Cell OutlookReport::nameCell(std::size_t index) const
{
    const ProjectUnderWay& underWay = project.today.underWay[index];
    const Kind* kind = findById(project.kinds, underWay.kind);
    QStringList lines{QString::fromStdString(underWay.name)};
    if (kind)
        lines << QString::fromStdString(kind->label());
    lines << tr("Age: %1").arg(Text::figure(Objective::Mean, underWay.age, project.units));
    return {lines.front().simplified(), lines.join(u'\n'), false, qulonglong{index}};
}

QString OutlookReport::tip(const Dates& dates, const TimeLeft& timeLeft) const
{
    QStringList lines;
    for (const int percent : shownPercents)
        lines << tr("%1: %2").arg(percentileTitle(percent), dates.full(timeLeft.percentile(percent)));
    if (timeLeft.mean.value != unlimited)
        lines << tr("Mean time left: %1").arg(Text::figure(Objective::Mean, timeLeft.mean, project.units));
    lines << tr("Simulated, in %L1 runs.").arg(timeLeft.runs);
    return lines.join(u'\n');
}

void OutlookReport::addChanceTitles(Sheet& sheet) const
{
    sheet.columns.push_back({tr("On time"), tr("The chance of being on time, with the current allocation")});
    if (proposed)
        sheet.columns.push_back(
            {tr("Proposed"), tr("The chance of being on time, were the proposal applied today")});
}

void OutlookReport::addChances(std::vector<Sheet::Cell>& row, std::size_t index) const
{
    row.push_back(current ? chanceCell(current->projects[index]) : Sheet::Cell());
    if (proposed)
        row.push_back(chanceCell(proposed->projects[index]));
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
    for (const std::size_t index : limitedForScreen(rowOrder())) {
        FinishBars bars{.due = timeUntilDue(project, project.today.underWay[index])};
        QString barTip = tr("Due: %1").arg(dates.full({bars.due}));
        Sheet::Cell finish;
        if (current) {
            bars.current = barOf(current->projects[index]);
            finish = {dates.brief(current->projects[index].percentile(80)),
                      tip(dates, current->projects[index])};
            barTip += u'\n' + finish.tip;
        }
        if (proposed) {
            bars.proposed = barOf(proposed->projects[index]);
            barTip += "\n\n" + tr("Proposed") + u'\n' + tip(dates, proposed->projects[index]);
        }
        sheet.rows.push_back({nameCell(index),
                              statusCell(progress[index], isOutside[index]),
                              {.tip = barTip, .value = QVariant::fromValue(bars)},
                              finish});
        addChances(sheet.rows.back(), index);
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
    for (const std::size_t index : rowOrder()) {
        std::vector<Sheet::Cell> row{nameCell(index),
                                     {dates.brief({timeUntilDue(project, project.today.underWay[index])})}};
        for (const int percent : shownPercents)
            row.push_back({dates.brief(current->projects[index].percentile(percent))});
        addChances(row, index);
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
    const auto addColumns = [&](const Outlook* outlook, const QString& title) {
        if (!outlook || outlook->newcomers.size() != kinds.size())
            return;
        sheet.columns.push_back({title});
        sheet.columns.push_back({tr("On time")});
        for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
            const TimeLeft& timeLeft = outlook->newcomers[kind];
            const Estimate time = timeLeft.percentile(percent);
            sheet.rows[kind].push_back(
                {dates.brief(time), dates.full(time) + "\n\n" + tip(dates, timeLeft), true});
            sheet.rows[kind].push_back(chanceCell(timeLeft));
        }
    };
    addColumns(current, tr("Can be promised"));
    addColumns(proposed, tr("With the proposal"));
    return sheet;
}

QString OutlookReport::summary() const
{
    const auto lateCount = [](const Outlook& outlook) {
        return Text::number(
            static_cast<double>(std::ranges::count_if(outlook.projects, &TimeLeft::isLikelyLate)),
            projectCountDigits);
    };
    if (!current || current->projects.empty())
        return {};
    const QString all = Text::number(static_cast<double>(current->projects.size()), projectCountDigits);
    return proposed ? tr("Likely late: %1 of %2, and %3 with the proposal.")
                          .arg(lateCount(*current), all, lateCount(*proposed))
                    : tr("Likely late: %1 of %2.").arg(lateCount(*current), all);
}

QString OutlookReport::listSummary() const
{
    return withLimitNoted({summary(), tr("Simulated from today.")}).join(u' ');
}

QString OutlookReport::method()
{
    return tr("The real queues, simulated from today while new projects keep arriving.");
}

Fate OutlookReport::fateOfProject(const Outlook& pinned, std::size_t index) const
{
    return fateOf(pinned.projects[index], current->projects[index],
                  proposed ? &proposed->projects[index] : nullptr);
}

Sheet OutlookReport::fates(const Outlook& pinned) const
{
    // In the order of Fate.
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
    sheet.columns.push_back(
        {tr("P80 moves by"), Text::withUnit(tr("How much later the P80 finish is now than in the baseline"),
                                            Text::unit(Objective::Mean, project.units))});
    std::vector<std::size_t> indices = rowOrder();
    std::ranges::stable_sort(indices, {}, [&](std::size_t index) { return fateOfProject(pinned, index); });
    for (const std::size_t index : limitedForScreen(indices)) {
        const Fate fate = fateOfProject(pinned, index);
        const bool isNews =
            fate == Fate::BecomesLate || fate == Fate::LateIfReallocated || fate == Fate::Saved;
        std::vector<Sheet::Cell> row{nameCell(index),
                                     {.text = words[static_cast<std::size_t>(fate)], .strong = isNews},
                                     chanceCell(pinned.projects[index])};
        addChances(row, index);
        const std::optional<Estimate> delay =
            current->projects[index].delayAgainst(pinned.projects[index], 80);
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
    for (std::size_t index = 0; index < pinned.projects.size(); ++index) {
        if (!pinned.projects[index].isLikelyLate() && current->projects[index].isLikelyLate())
            ++becomeLate;
        if (fateOfProject(pinned, index) == Fate::Saved)
            ++saved;
    }
    QStringList sentences{tr("Projects that become late: %L1.").arg(becomeLate)};
    if (proposed)
        sentences << tr("Late ones that the reactive plan saves: %L1.").arg(saved);
    sentences << tr("Late means more likely late than not.");
    return withLimitNoted(sentences).join(u' ');
}

} // namespace dynpert::ui
