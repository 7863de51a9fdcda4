#include "outlook_output.h"

#include "command.h"
#include "core/io/date_text.h"
#include "core/io/time_units.h"
#include "core/model/kinds.h"
#include "core/model/progress.h"
#include "shop_output.h"
#include "terminal.h"
#include "ui/widgets/text/dates.h"
#include "ui/widgets/text/text.h"

#include <cmath>

namespace dynpert::app {
namespace {

using ui::Text;

constexpr std::array printedPercents{50, 80, 95};

/// `timeline` is the project's.
QJsonObject timeLeftJson(const Project& project, const std::optional<Timeline>& timeline,
                         const TimeLeft& left, double untilDue)
{
    QJsonObject remaining{{"mean", left.mean.value}, {"mean_error", left.mean.error}};
    QJsonObject dates;
    const auto addDate = [&](const QString& key, double time) {
        if (const std::optional<DateTime> date = dateIn(project, timeline, time))
            dates[key] = isoMinutes(*date);
    };
    for (const int percent : confidenceLevels) {
        const QString key = 'p' + QString::number(percent);
        const auto [time, error] = left.percentile(percent);
        remaining[key] = time;
        remaining[key + "_error"] = error;
        addDate(key, time);
    }
    addDate("due", untilDue);
    QJsonObject json{{"on_time", left.onTime.value},
                     {"on_time_error", left.onTime.error},
                     {"due_in", untilDue},
                     {"remaining", remaining},
                     {"runs", static_cast<qint64>(left.runs)}};
    if (!dates.isEmpty())
        json["dates"] = dates;
    return json;
}

/// The columns of finishRow(). The times are dates where the project has them, and else counted from today.
TextTable finishTable(const QString& firstTitle, const Units& units, const ui::Dates& dates)
{
    const auto timeColumn = [&](const QString& label) {
        return dates.areShown() ? TextTable::Column{label, TextTable::Alignment::Right}
                                : TextTable::Column{timeTitle(label, units)};
    };
    TextTable table{{{firstTitle, TextTable::Alignment::Left},
                     timeColumn(dates.areShown() ? Cli::tr("Due") : Cli::tr("Due in")),
                     {Text::name(Objective::OnTime)},
                     {timeTitle(Cli::tr("Mean time left"), units)}}};
    for (const int percent : printedPercents)
        table.columns.push_back(timeColumn(Cli::tr("P%1").arg(Text::number(percent))));
    return table;
}

QStringList finishRow(const QString& name, const TimeLeft& left, double untilDue, const ui::Dates& dates)
{
    const auto duration = [](Estimate time) {
        return std::isfinite(time.value) ? Text::estimate(time, Text::tableDigits) : Cli::tr("not known");
    };
    const auto moment = [&](Estimate time) { return dates.areShown() ? dates.brief(time) : duration(time); };
    QStringList row{name, moment({untilDue}), Text::chance(left.onTime), duration(left.mean)};
    for (const int percent : printedPercents)
        row << moment(left.percentile(percent));
    return row;
}

} // namespace

QJsonObject outlookJson(const Project& project, const Outlook& outlook)
{
    const std::optional<Timeline> timeline = timelineOf(project);
    QJsonArray projects;
    for (std::size_t place = 0; place < outlook.projects.size(); ++place) {
        const ProjectUnderWay& underWay = project.today.underWay[place];
        QJsonObject each =
            timeLeftJson(project, timeline, outlook.projects[place], timeUntilDue(project, underWay));
        each["name"] = QString::fromStdString(underWay.name);
        projects.append(each);
    }
    QJsonArray newcomers;
    const std::vector<Kind> kinds = kindsInUse(project);
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
        QJsonObject each = timeLeftJson(project, timeline, outlook.newcomers[kind], *kinds[kind].deadline);
        each["kind"] = QString::fromStdString(kinds[kind].id);
        newcomers.append(each);
    }
    QJsonObject all{{"method", "simulated"},
                    {"projects", projects},
                    {"one_more", newcomers},
                    {"warnings", sentencesForJson(outlook.warnings)}};
    if (project.today.date)
        all["today"] = isoText(*project.today.date);
    return all;
}

QString outlookText(const Project& project, const Outlook& outlook)
{
    const ui::Dates dates(project);
    LabelledValues heading{
        {Cli::tr("Method"), Cli::tr("the real queues, simulated from today; ± gives 95% intervals")}};
    if (project.today.date)
        heading.append({Cli::tr("Today"), dates.todayInFull()});
    heading.append({Cli::tr("Projects under way"), Text::count(outlook.projects.size())});

    TextTable underWay = finishTable(Cli::tr("Under way"), project.units, dates);
    for (const std::size_t place : outlook.byRiskOfLateness()) {
        const ProjectUnderWay& each = project.today.underWay[place];
        underWay.rows.push_back(finishRow(QString::fromStdString(each.name), outlook.projects[place],
                                          timeUntilDue(project, each), dates));
    }
    TextTable newcomers = finishTable(Cli::tr("Arriving now"), project.units, dates);
    const std::vector<Kind> kinds = kindsInUse(project);
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
        const QString name =
            project.kinds.empty() ? Cli::tr("New project") : QString::fromStdString(kinds[kind].label());
        newcomers.rows.push_back(finishRow(name, outlook.newcomers[kind], *kinds[kind].deadline, dates));
    }
    const QString legend =
        Cli::tr("A project is done by its P80 with a chance of 80%, and likewise for P50 and P95.");
    return asParagraphs({laidOut(heading), laidOut(underWay), laidOut(newcomers), asLines({legend})});
}

} // namespace dynpert::app
